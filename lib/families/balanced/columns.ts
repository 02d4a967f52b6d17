/**
 * The recursion of Dougherty-Bliss, Koutschan, Ter-Saakov and Zeilberger: add one column at a time,
 * and keep the number of matrices for each sorted list of row sums. It shares no mathematics with
 * the exchange method, which it checks.
 *
 * @module
 */
import { binomial, roughBinomial } from "../../math/integers/factorials.ts";
import { paced } from "../../runtime/steps.ts";
import { defineTask, type Task } from "../../runtime/task.ts";

/** The matrices so far, counted by the rank of their rising row sums a: Σ_i C(a_i + i, i + 1). */
type Layer = Map<number, bigint>;

/** About how many sorted lists of row sums the recursion visits. */
export function columnStates(half: number, last: number): number {
  return roughBinomial(2 * half + last, last) / half + 2 * last;
}

/** About how many ways to add a column lead to different lists, when equal sums come in groups. */
export function columnChoices(half: number, last: number): number {
  const groups = 2 * half * (last + 1) / (2 * half + last);
  const perGroup = 1 + 2 * half / groups;
  return perGroup ** groups / Math.sqrt(Math.PI * groups * (perGroup ** 2 - 1) / 6);
}

/** Entry [row][sum] is what that row adds to the rank. */
function rankTable(rows: number, last: number): number[][] {
  let above = Array.from({ length: last + 1 }, (_, sum) => Number(sum > 0));
  return Array.from({ length: rows }, () => {
    let total = 0;
    return above = above.map((entry) => total += entry);
  });
}

/** Adds a balanced column in every way that keeps the row sums at most `last`. */
function* addColumn(layer: Layer, ranks: number[][], last: number): Generator<void, Layer> {
  const rows = ranks.length;
  const next: Layer = new Map();
  const sums = new Array<number>(rows);
  const choices: bigint[][] = [];

  // Rows with equal sums are alike, so raise the highest of them and count the choices.
  function place(top: number, ones: number, rank: number, count: bigint): void {
    if (ones === 0) return void next.set(rank, (next.get(rank) ?? 0n) + count);
    const sum = sums[top];
    let below = top;
    while (below >= 0 && sums[below] === sum) below--;
    const alike = top - below;
    const most = sum === last ? 0 : Math.min(alike, ones);
    for (let raised = 0; raised <= most; raised++) {
      if (raised > 0) rank += ranks[top + 1 - raised][sum + 1] - ranks[top + 1 - raised][sum];
      if (ones - raised > below + 1) continue;
      const ways = raised === 0 || raised === alike
        ? count
        : count * ((choices[alike] ??= [])[raised] ??= binomial(alike, raised));
      place(below, ones - raised, rank, ways);
    }
  }

  for (const [rank, count] of layer) {
    for (let row = rows - 1, sum = last, rest = rank; row >= 0; row--) {
      while (ranks[row][sum] > rest) sum--;
      rest -= ranks[row][sum];
      sums[row] = sum;
    }
    place(rows - 1, rows / 2, rank, count);
    yield;
  }
  return next;
}

/** The counts of balanced 2·half × 2n matrices, for n from 0 to `last`. */
export const columnsTask: Task<{ half: number; last: number }, bigint[]> = defineTask(
  import.meta.url,
  function* ({ half, last }) {
    const ranks = rankTable(2 * half, last);
    const expected = columnStates(half, last);
    const terms = [1n];
    let layer: Layer = new Map([[0, 1n]]);
    for (let columns = 1, visited = 0; columns <= 2 * last; columns++) {
      layer = yield* paced(
        addColumn(layer, ranks, last),
        () => ++visited % 64 === 0 ? Math.min(1, visited / expected) : undefined,
      );
      if (columns % 2 === 1) continue;
      terms.push(layer.get(ranks.reduce((rank, row) => rank + row[columns / 2], 0))!);
    }
    return terms;
  },
);
