import type { Cost } from "../../../jobs/method.ts";
import { factorial, roughBinomial } from "../../../math/integers/factorials.ts";
import { divideExactly } from "../../../math/integers/integers.ts";
import { within } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { TIMINGS } from "../timings.ts";
import { operatorCost, operatorSize, type OperatorTerm, operatorTerms } from "./operator.ts";

/** Applies the operator to a state: how many columns have each kind, one character for each. */
function* successors(state: string, terms: OperatorTerm[]): Generator<[string, number]> {
  const columns = Array.from(state, (character) => character.charCodeAt(0));
  for (const { coefficient, taken, left } of terms) {
    if (taken.some((kind) => columns[kind] === 0)) continue;
    const next = [...columns];
    let ways = coefficient;
    for (const kind of taken) ways *= Math.max(0, next[kind]--);
    for (const kind of left) if (kind !== 0) next[kind]++;
    // At most n^rows ways, far below 2^53 for any n whose states fit in memory.
    if (ways > 0) yield [String.fromCharCode(...next), ways];
  }
}

/**
 * The rectangles for n = 0…last by the partial recurrence, one symbol at a time.
 *
 * Ekhad and Zeilberger's method. Time: the histograms of column kinds times the operator's terms,
 * of which there are up to 2^(rows·(rows − 1)).
 */
export const byOperator: Task<{ rows: number; last: number }, bigint[]> = defineTask(
  import.meta.url,
  function* ({ rows, last }) {
    const terms = yield* within(operatorTerms(rows), 0, 0);
    const emptyColumns = (n: number): string => String.fromCharCode(n).padStart(2 ** rows, "\0");

    // First down, to find the states that are needed with each number of symbols; then up.
    const needed = Array.from({ length: last + 1 }, (_, n) => new Set([emptyColumns(n)]));
    for (let symbols = last; symbols > 0; symbols--) {
      for (const state of needed[symbols]) {
        for (const [next] of successors(state, terms)) needed[symbols - 1].add(next);
        yield (last - symbols) / last / 2;
      }
    }
    const counts = [1n];
    let values = new Map([[emptyColumns(0), 1n]]);
    for (let symbols = 1; symbols <= last; symbols++) {
      const fewer = values;
      values = new Map();
      for (const state of needed[symbols]) {
        let value = 0n;
        for (const [next, ways] of successors(state, terms)) {
          value += BigInt(ways) * fewer.get(next)!;
        }
        values.set(state, value);
        yield (last + symbols - 1) / last / 2;
      }
      counts.push(divideExactly(values.get(emptyColumns(symbols))!, factorial(symbols)));
    }
    return counts;
  },
);

/** What {@link byOperator} takes. */
export function byOperatorCost(rows: number, last: number): Cost {
  const free = 2 ** rows - rows;
  const states = last + roughBinomial(0.55 * last + free, free);
  const { seconds, bytes } = operatorCost(rows);
  return {
    seconds: seconds +
      states * operatorSize(rows) * (TIMINGS.operatorStep + TIMINGS.operatorStepColumn * last),
    // A count is one character, so it must stay below the surrogates.
    bytes: last < 0xd800 ? bytes + states * (100 + 2 ** rows) + rows * last ** 2 : Infinity,
  };
}
