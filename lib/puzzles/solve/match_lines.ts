// The paper's Ptor: go through the legal boards, and keep those that agree with the clues. Boards
// come in the order of their rows, so all that share a beginning which cannot agree go at once.
import { agrees, type LineGame, linesOf } from "../logic/lines.ts";
import { cellsOfRows, lacksLines } from "./search_lines.ts";
import { type Budget, record, type Search, STEPS_AT_ONCE, type Tally, usedOf } from "./tally.ts";

/** A set of words as a binary tree: node n has the children 2n and 2n + 1, and the root is 1. */
function beginnings(words: number[], length: number): Uint8Array {
  const tree = new Uint8Array(2 << length);
  for (const word of words) {
    for (let at = 0, node = 1; at < length; at++) tree[node = 2 * node + (word >> at & 1)] = 1;
  }
  return tree;
}

export function* matchLines(game: LineGame, cells: readonly number[], budget: Budget): Search {
  const { rows, columns, distinct, tables } = game, clues = linesOf(game, cells);
  const agreeing = tables.map(({ legal }, index) =>
    [...legal].filter((line) => agrees(line, clues[2 * index], clues[2 * index + 1]))
  );
  const trees = agreeing.slice(rows).map((words) => beginnings(words, rows));
  const nodes = Array.from({ length: rows + 1 }, () => new Int32Array(columns).fill(1));
  const tally: Tally = { count: 0, exact: true, solutions: [] }, chosen: number[] = [];
  let deadEnds = 0;

  /** The rows that may come next, the first of them last. */
  function nextRows(row: number): number[] {
    const [above, lines, fitting] = [nodes[row], agreeing[row], [] as number[]];
    let zeros = 0, ones = 0;
    for (let at = 0; at < columns; at++) {
      if (!trees[at][2 * above[at]]) ones |= 1 << at;
      if (!trees[at][2 * above[at] + 1]) zeros |= 1 << at;
    }
    for (let at = lines.length - 1; at >= 0; at--) {
      const line = lines[at];
      if (agrees(line, zeros, ones) && !(distinct && chosen.includes(line))) fitting.push(line);
    }
    return fitting;
  }

  if (lacksLines(game) || agreeing.some((lines) => lines.length === 0)) return tally;
  /** For each row so far, the lines that are still to be tried there. */
  const waiting: number[][] = [];
  for (let steps = 1;; steps++) {
    if (steps % STEPS_AT_ONCE === 0) yield usedOf(budget, tally, deadEnds);
    const isFull = chosen.length === rows, next = isFull ? [] : nextRows(chosen.length);
    const isSolved = isFull && !(distinct && new Set(nodes[rows]).size < columns);
    const stops = isSolved
      ? record(tally, budget, () => cellsOfRows(game, (row) => chosen[row]))
      : next.length === 0 && ++deadEnds >= budget.deadEnds;
    if (stops) return { ...tally, exact: false };
    for (waiting.push(next); waiting.at(-1)?.length === 0; waiting.pop()) chosen.pop();
    if (waiting.length === 0) return tally;
    const row = chosen.length, line = waiting[row].pop()!;
    for (let at = 0; at < columns; at++) nodes[row + 1][at] = 2 * nodes[row][at] + (line >> at & 1);
    chosen.push(line);
  }
}
