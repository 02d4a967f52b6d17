/**
 * Creative telescoping under the umbra U, which turns x^j into j!. For f = exp(rate·t)·P/Q it finds
 * Σ c_j(t)·∂ʲf/∂tʲ = g − ∂g/∂x − idle·(g − g₀)/x, with g = exp(rate·t)·Y/Q^order and g₀ for g at
 * x = 0. Times x^idle, the right side has the umbra idle!·g₀. So that is a differential equation
 * for U(x^idle·f). Its order is at most Q's degree in x, or with a rate one more.
 *
 * @module
 */
import {
  collect,
  divideSeries,
  multiplyMultivariate,
  type Multivariate,
} from "../../math/polynomials/multivariate.ts";
import { multiply, type Polynomial, scale } from "../../math/polynomials/polynomial.ts";
import { within } from "../../runtime/steps.ts";
import { backSubstitute, dependencyFit } from "../elimination/dependency.ts";
import { fitExactly, images } from "../elimination/fit.ts";
import { offsetRange, type Row } from "../elimination/relations.ts";
import {
  byPowersOfX,
  differentiate,
  type Quotient,
  rangeOfX,
  type Telescoper,
} from "./telescoper.ts";

/** The function x^idle·exp(rate·t)·P/Q. */
export interface Umbral extends Quotient {
  rate: bigint;
  idle: number;
}

/** The right side for g = x^power/Q^order, over Q^(order + 1), where power ≥ 1. Q·x^power leads it. */
function exactPart({ denominator, idle }: Umbral, order: number, power: number): Row {
  return byPowersOfX(collect(denominator.flatMap(({ coefficient, powers: [t, x] }) => [
    { coefficient, powers: [t, x + power] },
    { coefficient: coefficient * BigInt(order * x - power - idle), powers: [t, x + power - 1] },
  ])));
}

/**
 * A telescoper for which g₀ is a polynomial, with that polynomial. With a rate, it is 0.
 * `onDegree` hears the operator's degree after one prime, and may throw to stop the work.
 */
export function* findUmbral(
  umbral: Umbral,
  onDegree?: (degree: number) => void,
): Generator<number, Telescoper & { side: Polynomial }> {
  const { numerator, denominator, rate } = umbral;
  const grown = (top: Multivariate): Multivariate =>
    top.map(({ coefficient, powers }) => ({ coefficient: rate * coefficient, powers }));
  // The derivatives of f up to the order, over the common denominator `below`, Q^(order + 1).
  let [derivatives, below] = [[numerator], denominator];
  for (let order = 1;; order++) {
    const [last, lower] = [derivatives.at(-1)!, below];
    [below, ...derivatives] = [below, ...derivatives].map((top) =>
      multiplyMultivariate(top, denominator)
    );
    derivatives.push(
      collect([...differentiate(last, denominator, order), ...grown(derivatives.at(-1)!)]),
    );
    // The first row is the constant 1, whose weight is −g₀.
    const rows = (rate === 0n ? [below, ...derivatives] : derivatives).map(byPowersOfX);
    const length = Math.max(...rows.map((row) => offsetRange(row)[1])) - rangeOfX(denominator)[1];
    const exactParts = Array.from({ length }, (_, at) => exactPart(umbral, order, at + 1));
    const fit = dependencyFit([...exactParts.toReversed(), ...rows], length);
    yield 0;
    if (!fit) continue;
    if (onDegree) {
      const [{ coefficients }] = images(fit);
      onDegree(Math.max(...coefficients.map(({ length }) => length - 1)));
    }
    const fitted = yield* within(fitExactly(fit, 2 * order ** 2), 0, 0.8);
    const { weights, parts } = yield* within(
      backSubstitute(rows.map((_, at) => fitted[at] ?? []), rows, exactParts),
      0.8,
      1,
    );
    const side = rate === 0n ? scale(weights.shift()!, -1n) : [];
    const slices = [
      ...[...byPowersOfX(lower)].map(([x, part]) => [parseInt(x), multiply(side, part)] as const),
      ...parts.map((part, at) => [at + 1, part] as const),
    ];
    const monomials = slices.flatMap(([x, part]) =>
      part.map((coefficient, t) => ({ coefficient, powers: [t, x] }))
    );
    return { operator: weights, numerator: collect(monomials), side };
  }
}

/** The coefficients of U(x^idle·P/Q)/idle!, up to t^last. Time: last² times the size of Q. */
export function umbralSeries({ numerator, denominator, idle }: Umbral, last: number): bigint[] {
  const [terms, rising] = [new Array<bigint>(last + 1).fill(0n), [1n]];
  for (const { coefficient, powers: [t, x] } of divideSeries(numerator, denominator, last)!) {
    while (rising.length <= x) rising.push(rising.at(-1)! * BigInt(idle + rising.length));
    terms[t] += coefficient * rising[x];
  }
  return terms;
}
