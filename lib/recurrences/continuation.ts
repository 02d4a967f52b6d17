/**
 * Past a root of the leading coefficient, where the equation leaves a term open. If the root is only
 * apparent, every solution for n + ε has a limit there as ε goes to 0, and that limit is the term
 * which a recurrence of higher order without the root would give.
 *
 * @module
 */
import { integerRootsFrom } from "../math/polynomials/integer_roots.ts";
import {
  add,
  multiply,
  type Polynomial,
  scale,
  shift,
  trim,
} from "../math/polynomials/polynomial.ts";
import { unrollingSeconds } from "./far_terms.ts";
import { type Rule, unroll } from "./unroll.ts";

const MOST_SECONDS = 5;

/** The limit of the term `index`, for the solution that has this window of series in ε at `start`. */
function limitFrom(
  rule: Rule,
  start: number,
  window: Polynomial[],
  index: number,
): bigint | undefined {
  const { coefficients } = rule;
  const order = coefficients.length - 1;
  const steps = Array.from(
    { length: index - order - start + 1 },
    (_, at) => coefficients.map((part) => shift(part, BigInt(start + at))),
  );
  // The common denominator starts at this power of ε, so no higher power is needed.
  const lowest = steps.reduce((sum, step) => sum + step[order].findIndex(Boolean), 0);
  const times = (a: Polynomial, b: Polynomial): Polynomial =>
    trim(multiply(a, b.slice(0, lowest + 1)).slice(0, lowest + 1));
  let denominator: Polynomial = [1n];
  for (const step of steps) {
    const newest = window.map((term, at) => times(term, step[at])).reduce(add, []);
    window = [...window.slice(1).map((term) => times(term, step[order])), scale(newest, -1n)];
    denominator = times(denominator, step[order]);
  }
  const [numerator, divisor] = [window[order - 1], denominator[lowest]];
  if (numerator.slice(0, lowest).some(Boolean) || (numerator[lowest] ?? 0n) % divisor !== 0n) {
    return undefined;
  }
  return (numerator[lowest] ?? 0n) / divisor;
}

/** The limit at a root, if it does not depend on how the earlier terms are moved with ε. */
function* continuedTerm(rule: Rule, index: number): Generator<number, bigint | undefined> {
  const order = rule.coefficients.length - 1;
  // The first coefficient has a matching root a little earlier, which the start must come before.
  const start = Math.max(rule.validFrom, index - 5 * order - 16);
  const window = yield* unroll(rule, start, start + order - 1);
  const [still, moved] = [0n, 1n].map((speed) =>
    limitFrom(
      rule,
      start,
      window.map((term, at) => trim([term, speed * 1_000_003n ** BigInt(at)])),
      index,
    )
  );
  return still === moved ? still : undefined;
}

/** The rule with the open terms filled in, as far as each is near enough and has such a limit. */
export function* continued(
  { coefficients, offset, validFrom, initial }: Rule,
): Generator<number, Rule> {
  const order = coefficients.length - 1;
  const rule = { coefficients, offset, validFrom, initial: new Map(initial) };
  for (const root of order === 0 ? [] : integerRootsFrom(coefficients[order], BigInt(validFrom))) {
    const index = Number(root) + order;
    if (initial.has(index)) continue;
    const term = unrollingSeconds(rule, index) <= MOST_SECONDS
      ? yield* continuedTerm(rule, index)
      : undefined;
    if (term === undefined) break;
    rule.initial.set(index, term);
  }
  return rule;
}

/** The first index that the equation leaves open and that has no initial value, or `Infinity`. */
export function firstMissing({ coefficients, validFrom, initial }: Rule): number {
  const order = coefficients.length - 1;
  const open = integerRootsFrom(coefficients[order], BigInt(validFrom)).map((root) =>
    Number(root) + order
  );
  return open.find((index) => !initial.has(index)) ?? Infinity;
}
