/**
 * Polynomials that are known up to a common factor at each point, found by interpolation modulo
 * primes. The result is likely and not certain, so a checker has to confirm it.
 *
 * @module
 */
import { fitDenominator, interpolate } from "../../math/modular/interpolation.ts";
import { type Image, liftImages } from "../../math/modular/lift.ts";
import { type PrimeField, primeFields } from "../../math/modular/prime_field.ts";
import { valueAt } from "../../math/modular/residue_polynomial.ts";
import { paced } from "../../runtime/steps.ts";

/** A fit must also hold at this many points that it did not need. */
export const SPARE_POINTS = 8;

/** A list of polynomials, by its values. */
export interface Fit {
  /** How many products of residues `samples` sums before it reduces. */
  products: number;
  /** The values at start, start − 1, …, each list scaled to end in 1. It may end at a bad point. */
  samples(field: PrimeField, start: number): Iterable<Float64Array>;
}

/** Where a fit takes its first sample: far from the small integers, which tend to be roots. */
export function startOf(field: PrimeField): number {
  return Math.floor(0.618 * field.prime);
}

/**
 * The polynomials modulo one prime with the last one monic, trying `degree` first. Nothing if the
 * prime is unlucky. Time: twice the degree in samples, and degree² for
 * each polynomial.
 */
function imageAt(fit: Fit, field: PrimeField, degree: number): Image | undefined {
  const start = startOf(field);
  const samples: Float64Array[] = [];
  let wanted = 2 * degree + 1 + SPARE_POINTS;
  for (const sample of fit.samples(field, start)) {
    if (sample.length !== (samples[0] ?? sample).length) return undefined;
    if (samples.push(sample) < wanted) continue;
    // A mixture of all the ratios p_i/p_last has their common denominator.
    const mixture = samples.map((weights) => valueAt(field, weights, start));
    const leading = fitDenominator(field, mixture, start, SPARE_POINTS);
    wanted = Math.ceil(1.3 * wanted);
    if (!leading) continue;
    const scales = samples.map((_, at) => valueAt(field, leading, start - at));
    const through = (values: number[], count: number): number[] =>
      interpolate(
        field,
        values.slice(0, count).map((value, at) => field.reduce(value * scales[at])),
        start,
      );
    // The mixture has the highest degree of them all, so about half the samples are enough.
    const count = through(mixture, samples.length).length + SPARE_POINTS;
    const coefficients = Array.from(
      sample,
      (_, step) => through(samples.map((weights) => weights[step]), count),
    );
    const fits = coefficients.every(({ length }) =>
      length + SPARE_POINTS <= Math.min(count, samples.length)
    );
    return fits ? { field, coefficients } : undefined;
  }
}

/** The polynomials modulo one prime after another, with the last one monic. */
export function* images(fit: Fit): Generator<Image> {
  let degree = 0;
  for (const field of primeFields(fit.products)) {
    const image = imageAt(fit, field, degree);
    if (!image) continue;
    degree = Math.max(...image.coefficients.map(({ length }) => length - 1));
    yield image;
  }
}

/** The polynomials over the integers, with no common factor. `expectedPrimes` paces the progress. */
export function* fitExactly(fit: Fit, expectedPrimes: number): Generator<number, bigint[][]> {
  return yield* paced(liftImages(images(fit)), (primes) => Math.tanh(primes / expectedPrimes));
}
