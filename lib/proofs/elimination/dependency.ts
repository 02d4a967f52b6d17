import { firstDependency } from "../../math/modular/echelon.ts";
import { type PrimeField, primeFields } from "../../math/modular/prime_field.ts";
import { reducePolynomial } from "../../math/modular/residue_polynomial.ts";
import { divide, multiply, type Polynomial, scale } from "../../math/polynomials/polynomial.ts";
import { polynomialGcd } from "../../math/polynomials/polynomial_gcd.ts";
import { type Fit, startOf } from "./fit.ts";
import { offsetRange, type Row, rowFrom, termAt } from "./relations.ts";

function longest(rows: readonly Row[]): number {
  return Math.max(...rows.flatMap((row) => [...row.values()].map(({ length }) => length)));
}

/** The first dependency of the rows at start, start − 1, …, for as long as there is one. */
function* dependencies(
  rows: readonly Row[],
  field: PrimeField,
  start: number,
): Generator<Float64Array> {
  // With the highest offsets first, rows that are shifts of one another are already in echelon form.
  const unknowns = [...new Set(rows.flatMap((row) => [...row.keys()]))].sort((a, b) =>
    parseInt(b) - parseInt(a)
  );
  const reduced = rows.map((row) =>
    unknowns.map((unknown) => reducePolynomial(field, row.get(unknown) ?? []))
  );
  const powers = new Float64Array(longest(rows)).fill(1);
  // With the powers at hand, a value is one sum, and needs one reduction.
  function valueOf(entry: number[]): number {
    let sum = 0;
    for (let power = 0; power < entry.length; power++) sum += entry[power] * powers[power];
    return field.reduce(sum);
  }
  for (let point = start;; point--) {
    for (let at = 1; at < powers.length; at++) powers[at] = field.reduce(powers[at - 1] * point);
    const vectors = reduced.map((row) => new Float64Array(row.map(valueOf)));
    const weights = firstDependency(field, vectors);
    if (!weights) return;
    yield weights;
  }
}

/**
 * The polynomial weights that make the shortest start of the list of rows sum to zero, from the row
 * `first` on, or nothing if the rows are independent.
 */
export function dependencyFit(rows: readonly Row[], first: number = 0): Fit | undefined {
  const products = Math.max(rows.length, longest(rows));
  const [field] = primeFields(products);
  if (dependencies(rows, field, startOf(field)).next().done) return undefined;
  return {
    products,
    *samples(field, start): Generator<Float64Array> {
      for (const weights of dependencies(rows, field, start)) yield weights.subarray(first);
    },
  };
}

function multiple(row: Row, factor: Polynomial): [string, Polynomial][] {
  return [...row].map(([power, entry]) => [power, multiply(factor, entry)]);
}

/** The least factor that makes `dividend` a multiple of `divisor`. */
function missingFactor(dividend: Polynomial, divisor: Polynomial): Polynomial {
  return divide(dividend, divisor) ? [1n] : divide(divisor, polynomialGcd(dividend, divisor))!;
}

/**
 * Writes Σ weights[i]·rows[i] as Σ parts[j]·ladder[j] + rest, where each row of the ladder ends one offset
 * higher than the one before. The weights gain the factors that keep the parts polynomials.
 */
export function* backSubstitute(
  weights: Polynomial[],
  rows: readonly Row[],
  ladder: readonly Row[],
): Generator<number, { weights: Polynomial[]; parts: Polynomial[]; rest: Row }> {
  let rest = rowFrom(weights.flatMap((weight, at) => multiple(rows[at], weight)));
  let parts: Polynomial[] = [];
  for (const rung of ladder.toReversed()) {
    const top = termAt(offsetRange(rung)[1]);
    const factor = missingFactor(rest.get(top) ?? [], rung.get(top)!);
    if (`${factor}` !== "1") {
      [weights, parts] = [weights, parts].map((list) => list.map((part) => multiply(part, factor)));
      rest = new Map(multiple(rest, factor));
    }
    parts.unshift(divide(rest.get(top) ?? [], rung.get(top)!)!);
    rest = rowFrom([...rest, ...multiple(rung, scale(parts[0], -1n))]);
    yield parts.length / ladder.length;
  }
  return { weights, parts, rest };
}
