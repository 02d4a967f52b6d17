import type { Board } from "../board.ts";
import type { PuzzleCell, PuzzleStep } from "../types.ts";

/** A step, with cells given by their index in the board. */
export interface Deduction extends Omit<PuzzleStep, "row" | "column" | "cells"> {
  cell: number;
  cells: number[];
}

/** Cells that cannot stand together. */
export interface Conflict {
  reason: string;
  cells: number[];
}

/** How many rounds of consequences a trial may follow at the level "hard". */
export const SHORT_TRIAL_ROUNDS = 3;

export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** The positions of the set bits, lowest first. */
export function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (; mask !== 0; mask &= mask - 1) bits.push(lowestBit(mask));
  return bits;
}

export function placeOf(board: Pick<Board, "rules" | "columns">, cell: number): PuzzleCell {
  let row = 1;
  for (;; row++) {
    const width = board.rules === "triangulum" ? row : board.columns;
    if (cell < width) return { row, column: cell + 1 };
    cell -= width;
  }
}

/** "r2c3": row 2, and the third cell in it. */
export function cellName(board: Pick<Board, "rules" | "columns">, cell: number): string {
  const { row, column } = placeOf(board, cell);
  return `r${row}c${column}`;
}

/** "a, b and c". */
export function listed(items: readonly (string | number)[], word: string = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

/** A clause as a sentence. The name of a cell keeps its small letter. */
export function sentence(clause: string): string {
  return `${/^r\d/.test(clause) ? clause : clause[0].toUpperCase() + clause.slice(1)}.`;
}

/** Drops, last first, every item that an argument can do without. */
export function trimmed<Item>(items: Item[], holds: (items: Item[]) => boolean): Item[] {
  const before = items.length;
  for (let at = before - 1; at >= 0; at--) {
    const fewer = items.filter((_, index) => index !== at);
    if (holds(fewer)) items = fewer;
  }
  // Inside a contradiction, dropping an early item can leave a later one with nothing to do.
  return items.length < before ? trimmed(items, holds) : items;
}
