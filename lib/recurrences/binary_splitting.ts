import { integerRootsFrom } from "../math/polynomials/integer_roots.ts";
import { evaluate } from "../math/polynomials/polynomial.ts";
import { paced } from "../runtime/steps.ts";
import type { Operator } from "./operator.ts";
import { contradiction, nextTerm, type Rule, unroll } from "./unroll.ts";

type Matrix = bigint[][];

/** The window of terms at one n is `matrix` times the window at an earlier n, over `divisor`. */
interface Leap {
  matrix: Matrix;
  divisor: bigint;
}

const LEAF_STEPS = 16;

function times(left: Matrix, right: Matrix): Matrix {
  return left.map((row) =>
    right[0].map((_, column) => row.reduce((sum, entry, at) => sum + entry * right[at][column], 0n))
  );
}

function stepByStep(operator: Operator, from: number, to: number): Leap {
  const order = operator.length - 1;
  const places = [...Array(order).keys()];
  let matrix: Matrix = places.map((row) => places.map((column) => row === column ? 1n : 0n));
  let divisor = 1n;
  for (let n = from; n < to; n++) {
    const values = operator.map((polynomial) => evaluate(polynomial, BigInt(n)));
    const leading = values.pop()!;
    const [newest] = times([values.map((value) => -value)], matrix);
    matrix = [...matrix.slice(1).map((row) => row.map((entry) => entry * leading)), newest];
    divisor *= leading;
  }
  return { matrix, divisor };
}

function* leap(operator: Operator, from: number, to: number): Generator<number, Leap> {
  if (to - from <= LEAF_STEPS) return stepByStep(operator, from, to);
  const middle = Math.floor((from + to) / 2);
  const early = yield* leap(operator, from, middle);
  const late = yield* leap(operator, middle, to);
  yield to;
  return { matrix: times(late.matrix, early.matrix), divisor: late.divisor * early.divisor };
}

/** Moves a window from n = `from` to n = `to`, across no root of the leading coefficient. */
function* advance(
  operator: Operator,
  window: bigint[],
  from: number,
  to: number,
): Generator<number, bigint[]> {
  // Applying a leap to the window takes order² products where joining two takes order³, so the
  // top of the tree is left out.
  const width = Math.max(LEAF_STEPS, Math.ceil((to - from) / (2 * window.length)));
  for (let n = from; n < to; n += width) {
    const end = Math.min(to, n + width);
    const { matrix, divisor } = yield* leap(operator, n, end);
    window = times(matrix, window.map((term) => [term])).map(([sum], step) => {
      const term = sum / divisor;
      if (term * divisor !== sum) throw contradiction(end + step);
      return term;
    });
  }
  return window;
}

/** One term, by a balanced product of the recurrence's companion matrices. */
export function* splitTerm(rule: Rule, index: number): Generator<number, bigint> {
  const { coefficients, validFrom, initial } = rule;
  const order = coefficients.length - 1;
  if (order === 0 || index < validFrom + order) return (yield* unroll(rule, index, index))[0];
  const roots = integerRootsFrom(coefficients[order], BigInt(validFrom)).map(Number);
  const stops = new Set([...roots, ...[...initial.keys()].map((at) => at - order), index - order]);
  let window = yield* unroll(rule, validFrom, validFrom + order - 1);
  let n = validFrom;
  for (const stop of [...stops].sort((a, b) => a - b)) {
    if (stop < validFrom || stop > index - order) continue;
    const steps = advance(coefficients, window, n, stop);
    const reached = yield* paced(steps, (at) => (at - validFrom) / (index - validFrom));
    window = [...reached.slice(1), nextTerm(rule, stop + order, reached)];
    n = stop + 1;
  }
  return window[order - 1];
}
