// The two solvers of Triangulum.
import { countBits } from "../../math/integers/bits.ts";
import type { Board } from "../board.ts";
import { bitsOf, lowestBit } from "../logic/common.ts";
import { narrow, plainMarks, settledValues, triangleGame } from "../logic/marks.ts";
import { type Budget, record, type Search, type Tally, usedOf } from "./tally.ts";

const reduced = new Map<number, Uint8Array[]>();

/** The Latin triangles whose base reads 0, 1, 2, …. Every filling renames the numbers of just one. */
export function reducedTriangles(side: number): Uint8Array[] {
  if (reduced.has(side)) return reduced.get(side)!;
  const found: Uint8Array[] = [], cells = new Uint8Array(side * (side + 1) / 2);
  const taken = new Int32Array(3 * side);
  function fill(row: number, column: number): void {
    if (row < 0) return void found.push(cells.slice());
    if (column > row) return fill(row - 1, 0);
    const left = side + column, right = 2 * side + row - column;
    const allowed = row === side - 1 ? 1 << column : (1 << side) - 1;
    for (let free = allowed & ~(taken[row] | taken[left] | taken[right]); free; free &= free - 1) {
      const bit = free & -free;
      cells[row * (row + 1) / 2 + column] = lowestBit(bit);
      taken[row] ^= bit, taken[left] ^= bit, taken[right] ^= bit;
      fill(row, column + 1);
      taken[row] ^= bit, taken[left] ^= bit, taken[right] ^= bit;
    }
  }
  fill(side - 1, 0);
  reduced.set(side, found);
  return found;
}

/** Holds the clues against every filling. The count is always exact. */
export function* matchTriangles(board: Board, { show }: Budget): Search {
  const side = board.rows, tally: Tally = { count: 0, exact: true, solutions: [] };
  // A filled circle is a sum of one.
  const clues = [
    ...board.cells.flatMap((sum, cell) => sum < 0 ? [] : [{ cells: [cell], sum }]),
    ...triangleGame(board).groups.filter(({ sum }) => sum > 0),
  ];
  const factorials = [1];
  for (let n = 1; n <= side; n++) factorials.push(n * factorials[n - 1]);
  const names = new Int32Array(side);

  /** Counts the ways to name the symbols that have no name yet, so that the clues from `at` hold. */
  function rename(triangle: Uint8Array, at: number, free: number): number {
    let symbol = -1, unnamed = 0, choices = free;
    if (at < clues.length) {
      let rest = clues[at].sum;
      for (const cell of clues[at].cells) {
        rest -= names[triangle[cell]];
        if (names[triangle[cell]] === 0) symbol = triangle[cell], unnamed++;
      }
      if (unnamed === 0) return rest === 0 ? rename(triangle, at + 1, free) : 0;
      if (unnamed === 1) choices &= rest > 0 ? 1 << rest : 0;
    } else {
      if (tally.solutions.length >= show) return factorials[countBits(free)];
      symbol = names.indexOf(0);
      if (symbol < 0) return tally.solutions.push(Array.from(triangle, (own) => names[own])) && 1;
    }
    let count = 0;
    for (; choices !== 0; choices &= choices - 1) {
      names[symbol] = lowestBit(choices);
      count += rename(triangle, at, free & ~(choices & -choices));
    }
    names[symbol] = 0;
    return count;
  }

  const triangles = reducedTriangles(side);
  for (let at = 0; at < triangles.length; at++) {
    tally.count += rename(triangles[at], 0, (2 << side) - 2);
    if (at % 64 === 0) yield at / triangles.length;
  }
  return tally;
}

/** Narrows the pencil marks, and tries each number of the tightest circle where that stalls. */
export function* searchTriangles(board: Board, budget: Budget): Search {
  const game = triangleGame(board), tally: Tally = { count: 0, exact: true, solutions: [] };
  let deadEnds = 0;
  const waiting: [marks: number[], changed: number][] = [[plainMarks(game, board.cells), -1]];
  while (waiting.length > 0 && tally.exact) {
    const [marks, changed] = waiting.pop()!;
    if (!narrow(game, marks, changed, Infinity)) tally.exact = ++deadEnds < budget.deadEnds;
    else {
      const [cell] = [...marks.keys()].filter((at) => countBits(marks[at]) > 1)
        .sort((a, b) => countBits(marks[a]) - countBits(marks[b]));
      if (cell === undefined) tally.exact = !record(tally, budget, () => settledValues(marks));
      else {for (const value of bitsOf(marks[cell]).reverse()) {
          waiting.push([marks.with(cell, 1 << value), 1 << cell]);
        }}
    }
    yield usedOf(budget, tally, deadEnds);
  }
  return tally;
}
