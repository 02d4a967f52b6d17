import { divideExactly } from "../../integers/integers.ts";
import { collect, type Monomial } from "../../polynomials/multivariate.ts";
import { content } from "../../polynomials/polynomial.ts";
import { digitsOf, type Series } from "../../polynomials/sparse/packed.ts";

/**
 * How monomials become keys. Some exponents of a walk's weight follow linearly from its length and
 * the other exponents, so only those others get a digit.
 */
export interface Packing {
  radix: number;
  /** The variables with a digit, the lowest digit first. */
  free: number[];
  /**
   * For t and then each free variable, the exponents of t, x1, x2, … in a product of weights, or of
   * their powers, in which it appears and the others do not.
   */
  basis: bigint[][];
}

function pivotOf(vector: readonly bigint[]): number {
  return vector.findIndex((entry) => entry !== 0n);
}

/** The vector less a multiple of `by`, with a zero at the pivot of `by`. */
function eliminate(vector: bigint[], by: bigint[]): bigint[] {
  const pivot = pivotOf(by);
  const rest = vector.map((entry, at) => entry * by[pivot] - by[at] * vector[pivot]);
  const common = content(rest) || 1n;
  return rest.map((entry) => entry / common);
}

/** The packing for products of these weights in which no exponent reaches `radix`. */
export function findPacking(weights: readonly number[][], radix: number): Packing {
  let basis: bigint[][] = [];
  for (const powers of weights) {
    const rest = basis.reduce(eliminate, [1n, ...powers.map(BigInt)]);
    if (pivotOf(rest) >= 0) basis = [...basis.map((vector) => eliminate(vector, rest)), rest];
  }
  basis.sort((a, b) => pivotOf(a) - pivotOf(b));
  return { radix, free: basis.slice(1).map((vector) => pivotOf(vector) - 1), basis };
}

/** The key of a weight. */
export function keyOf({ radix, free }: Packing, powers: readonly number[]): number {
  return free.reduceRight((key, variable) => key * radix + powers[variable], 0);
}

/** The monomials in t, x1, x2, … that a series of keys stands for. */
export function unpack({ radix, free, basis }: Packing, series: Series): Monomial[] {
  const pivots = basis.map((vector) => vector[pivotOf(vector)]);
  const scale = pivots.reduce((product, pivot) => product * pivot);
  const scaled = basis.map((vector, at) => vector.map((entry) => entry * scale / pivots[at]));
  return collect(series.flatMap(({ keys, values }, power) =>
    keys.map((key, at) => {
      const amounts = [power, ...digitsOf(key, free.map(() => radix))].map(BigInt);
      const powers = scaled[0].map((_, variable) => {
        const sum = amounts.reduce(
          (sum, amount, part) => sum + amount * scaled[part][variable],
          0n,
        );
        return Number(divideExactly(sum, scale));
      });
      return { coefficient: values[at], powers };
    })
  ));
}
