// Counts the solutions of Not Alone, Takuzu and Unruly: all that single lines force, then both
// cases of one cell. Lines that break often are branched on first (Boussemart and others' dom/wdeg), and
// a search that meets only dead ends starts afresh with what it has learnt.
import type { Random } from "../../math/integers/random.ts";
import { lowestBit } from "../logic/common.ts";
import {
  addLines,
  blanksOf,
  type LineGame,
  linesOf,
  lookUp,
  setBit,
  setCells,
  twinOf,
  waysOf,
} from "../logic/lines.ts";
import { type Budget, record, type Search, STEPS_AT_ONCE, type Tally, usedOf } from "./tally.ts";

/** The cells of a finished board, from the ones of each row. */
export function cellsOfRows(
  { rows, columns }: LineGame,
  onesOf: (row: number) => number,
): number[] {
  const cells = new Array<number>(rows * columns);
  for (let row = 0; row < rows; row++) {
    const ones = onesOf(row);
    for (let column = 0; column < columns; column++) {
      cells[row * columns + column] = ones >> column & 1;
    }
  }
  return cells;
}

/** Whether Takuzu needs more different lines than there are. */
export function lacksLines({ distinct, rows, columns, tables }: LineGame): boolean {
  return distinct && (tables[0].legal.length < rows || tables[rows].legal.length < columns);
}

/** With `random`, the cases are tried in a random order. */
export function* searchLines(
  game: LineGame,
  cells: readonly number[],
  budget: Budget,
  random?: Random,
): Search {
  const { rows, columns, tables, distinct } = game, size = tables.length;
  const changed = new Int32Array(2);
  const weights = new Float64Array(size).fill(1), urgency = new Float64Array(size);
  const stack: Int32Array[] = [linesOf(game, cells)];
  let tally: Tally = { count: 0, exact: true, solutions: [] }, best = tally;
  let deadEnds = 0, patience = 100, giveUpAt = 0;

  /** Fills in all that the changed lines force, and empties that set. Gives false at a dead end. */
  function propagate(lines: Int32Array): boolean {
    while ((changed[0] | changed[1]) !== 0) {
      const side = changed[0] !== 0 ? 0 : 1, index = side * rows + lowestBit(changed[side]);
      const table = tables[index], slot = lookUp(table, lines[2 * index], lines[2 * index + 1]);
      const zeros = table.cache[slot], ones = table.cache[slot + 1], ways = table.cache[slot + 2];
      if (ways === 0 || distinct && ways === 1 && twinOf(game, lines, index, ones) >= 0) {
        weights[index]++;
        changed.fill(0);
        return false;
      }
      const blanks = blanksOf(game, lines, index);
      changed[side] &= changed[side] - 1;
      changed[1 - side] |= blanks & (zeros | ones);
      setCells(game, lines, index, 0, blanks & zeros);
      setCells(game, lines, index, 1, blanks & ones);
    }
    return true;
  }

  /** The blank line to branch on, or −1 if the board is full. */
  function urgentLine(lines: Int32Array): number {
    let index = -1;
    for (let at = 0; at < size; at++) {
      if (blanksOf(game, lines, at) === 0) continue;
      urgency[at] = weights[at] / waysOf(game, lines, at);
      if (index < 0 || urgency[at] > urgency[index]) index = at;
    }
    return index;
  }

  /** The bit of that line to try first. */
  function firstBit(lines: Int32Array, index: number): number {
    const offset = index < rows ? rows : 0;
    let bit = -1;
    for (let blanks = blanksOf(game, lines, index); blanks !== 0; blanks &= blanks - 1) {
      const at = lowestBit(blanks);
      if (bit < 0 || urgency[offset + at] > urgency[offset + bit]) bit = at;
    }
    return bit + 32 * (random ? random.below(2) : roomierValue(lines, index, bit));
  }

  /** Goes through the cases, depth first. Gives true if it stopped before their end. */
  function* explore(): Search<boolean> {
    /** The second cases that are still to be tried: a depth, a line and a bit for each. */
    const waiting: number[] = [];
    for (let depth = 0, steps = 1;; steps++) {
      if (steps % STEPS_AT_ONCE === 0) yield usedOf(budget, tally, deadEnds);
      const lines = stack[depth], isAlive = propagate(lines);
      let index = isAlive ? urgentLine(lines) : -1, bit: number;
      if (index >= 0) {
        bit = firstBit(lines, index);
        waiting.push(depth, index, bit ^ 32);
      } else {
        if (isAlive) giveUpAt = Math.min(deadEnds + patience + 10 * tally.count, budget.deadEnds);
        if (isAlive ? recordBoard(lines) : ++deadEnds >= giveUpAt) return true;
        if (waiting.length === 0) return false;
        bit = waiting.pop()!, index = waiting.pop()!, depth = waiting.pop()!;
      }
      const next = stack[depth + 1] ??= new Int32Array(2 * size);
      next.set(stack[depth++]);
      setBit(game, next, index, bit);
      addLines(game, changed, index, bit);
    }
  }

  function recordBoard(lines: Int32Array): boolean {
    return record(tally, budget, () => cellsOfRows(game, (row) => lines[2 * row + 1]));
  }

  /** The value of a cell that leaves its two lines the most completions. */
  function roomierValue(lines: Int32Array, index: number, bit: number): number {
    const crossing = index < rows ? rows + bit : bit,
      position = index < rows ? index : index - rows;
    const ways = (at: number, added: number) => waysOf(game, lines, at, added);
    return +(ways(index, bit + 32) * ways(crossing, position + 32) >
      ways(index, bit) * ways(crossing, position));
  }

  if (lacksLines(game)) return tally;
  for (;; patience = Math.ceil(patience * 1.3)) {
    // Each start counts from nothing, so no solution is counted twice.
    tally = { count: 0, exact: true, solutions: [] };
    giveUpAt = Math.min(deadEnds + patience, budget.deadEnds);
    changed.set([(1 << rows) - 1, (1 << columns) - 1]);
    if (!propagate(stack[0]) || !(yield* explore())) return tally;
    if (tally.count > best.count) best = tally;
    if (best.count >= budget.limit || deadEnds >= budget.deadEnds) return { ...best, exact: false };
  }
}
