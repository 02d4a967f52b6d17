import type { Polynomial } from "./polynomial.ts";

/** An integer times a power of each variable. */
export interface Monomial {
  /** Never zero in a collected polynomial. */
  readonly coefficient: bigint;
  /** One exponent for each variable. It may be negative. */
  readonly powers: readonly number[];
}

/** A sum of monomials with distinct powers, in lexicographic order. Zero is the empty list. */
export type Multivariate = readonly Monomial[];

function compare(a: Monomial, b: Monomial): number {
  const at = a.powers.findIndex((power, variable) => power !== b.powers[variable]);
  return at < 0 ? 0 : a.powers[at] - b.powers[at];
}

/** The sum of any monomials: like ones joined, zeros dropped, the rest in order. */
export function collect(monomials: Iterable<Monomial>): Monomial[] {
  const sums = new Map<string, { coefficient: bigint; powers: readonly number[] }>();
  for (const { coefficient, powers } of monomials) {
    const key = powers.join();
    const sum = sums.get(key);
    if (sum) sum.coefficient += coefficient;
    else sums.set(key, { coefficient, powers });
  }
  return [...sums.values()].filter(({ coefficient }) => coefficient !== 0n).sort(compare);
}

export function multiplyMonomials(left: Monomial, right: Monomial): Monomial {
  return {
    coefficient: left.coefficient * right.coefficient,
    powers: left.powers.map((power, variable) => power + right.powers[variable]),
  };
}

export function multiplyMultivariate(a: Multivariate, b: Multivariate): Monomial[] {
  return collect(a.flatMap((left) => b.map((right) => multiplyMonomials(left, right))));
}

/** A polynomial in one variable, as monomials. */
export function monomialsOf(polynomial: Polynomial): Monomial[] {
  return polynomial.map((coefficient, power) => ({ coefficient, powers: [power] }))
    .filter(({ coefficient }) => coefficient !== 0n);
}

/** The monomials for each power of the first variable, from 0 to `last`. */
function slices(polynomial: Multivariate, last: number): Monomial[][] {
  const list: Monomial[][] = [];
  for (const term of polynomial) {
    if (term.powers[0] <= last) (list[term.powers[0]] ??= []).push(term);
  }
  return Array.from(list, (slice) => slice ?? []);
}

/**
 * A quotient as a power series in the first variable, up to its power `last`. Gives nothing unless
 * the denominator starts with a constant, by which every coefficient can be divided.
 */
export function divideSeries(
  numerator: Multivariate,
  denominator: Multivariate,
  last: number,
): Monomial[] | undefined {
  if ([...numerator, ...denominator].some(({ powers }) => powers[0] < 0)) return undefined;
  const [above, below] = [slices(numerator, last), slices(denominator, last)];
  if (below[0]?.length !== 1 || below[0][0].powers.some((power) => power !== 0)) return undefined;
  const unit = below[0][0].coefficient;
  const series: Monomial[][] = [];
  function* rest(n: number): Generator<Monomial> {
    yield* above[n] ?? [];
    for (let lag = 1; lag <= n && lag < below.length; lag++) {
      for (const left of below[lag]) {
        const negated = { coefficient: -left.coefficient, powers: left.powers };
        for (const right of series[n - lag]) yield multiplyMonomials(negated, right);
      }
    }
  }
  for (let n = 0; n <= last; n++) {
    const slice = collect(rest(n));
    if (slice.some(({ coefficient }) => coefficient % unit !== 0n)) return undefined;
    series.push(
      slice.map(({ coefficient, powers }) => ({ coefficient: coefficient / unit, powers })),
    );
  }
  return series.flat();
}
