// Solves Triangulum as a person does. As with the lines of the other puzzles, every rule is monotone.
import { countBits } from "../../math/integers/bits.ts";
import type { PuzzleLevel } from "../types.ts";
import { bitsOf, type Deduction, lowestBit, SHORT_TRIAL_ROUNDS, trimmed } from "./common.ts";
import { replayed, type Single } from "./mark_notes.ts";
import { explainNotes, explainSingle } from "./mark_words.ts";
import {
  keptBy,
  narrow,
  narrowOnce,
  type Note,
  plainMarks,
  settledValues,
  type TriangleGame,
} from "./marks.ts";

function findSingle(game: TriangleGame, cells: readonly number[]): Single | undefined {
  const marks = plainMarks(game, cells);
  const last = marks.findIndex((own, cell) => cells[cell] < 0 && countBits(own) === 1);
  if (last >= 0) return { cell: last, value: lowestBit(marks[last]) };
  const blanks = (group: { cells: number[] }) => group.cells.filter((at) => cells[at] < 0).length;
  const groups = game.groups.slice().sort((a, b) => blanks(a) - blanks(b));
  for (const rule of ["sum", "only-place"] as const) {
    for (const group of groups) {
      // A sum with three blank circles is more than one look.
      if (rule === "sum" && blanks(group) === 3) continue;
      for (const [at, kept] of (keptBy(game, marks, group, rule) ?? []).entries()) {
        const cell = group.cells[at];
        if (cells[cell] > 0 || countBits(kept) !== 1) continue;
        return { cell, value: lowestBit(kept), note: { rule, cell, group } };
      }
    }
  }
}

/** Rules out one mark by a trial, in the circle with the fewest. The marks must be fully narrowed. */
function ruleOut(game: TriangleGame, marks: number[], long: boolean): Note | undefined {
  const open = [...marks.keys()].filter((cell) => countBits(marks[cell]) > 1)
    .sort((a, b) => countBits(marks[a]) - countBits(marks[b]));
  for (const cell of open) {
    for (const value of bitsOf(marks[cell])) {
      const supposed = marks.slice();
      supposed[cell] = 1 << value;
      if (narrow(game, supposed, 1 << cell, long ? Infinity : SHORT_TRIAL_ROUNDS)) continue;
      marks[cell] &= ~(1 << value);
      return { rule: long ? "long-trial" : "trial", cell, value };
    }
  }
}

/** The easiest next step. */
export function nextMarkStep(game: TriangleGame, cells: readonly number[]): Deduction | undefined {
  const single = findSingle(game, cells);
  if (single) return explainSingle(game, cells, single);
  const start = plainMarks(game, cells), marks = start.slice(), notes: Note[] = [];
  for (let changed = -1; !marks.includes(0);) {
    changed = narrowOnce(game, marks, changed, notes);
    if (changed === 0) {
      const trial = ruleOut(game, marks, false) ?? ruleOut(game, marks, true);
      if (!trial) return;
      notes.push(trial);
      changed = 1 << trial.cell;
    }
    const cell = marks.findIndex((own, at) => cells[at] < 0 && countBits(own) === 1);
    if (cell < 0) continue;
    const needed = trimmed(notes, (fewer) => replayed(game, start, fewer)[cell] === marks[cell]);
    return explainNotes(game, start, needed, cell);
  }
}

/** The board with all that the rules up to "hard" reach. It must have a solution. */
export function fillTriangle(
  game: TriangleGame,
  cells: readonly number[],
  level: PuzzleLevel,
): number[] {
  if (level === "easy") {
    const filled = cells.slice();
    for (let single; (single = findSingle(game, filled));) filled[single.cell] = single.value;
    return filled;
  }
  const marks = plainMarks(game, cells);
  narrow(game, marks, -1, Infinity);
  for (let trial; level === "hard" && (trial = ruleOut(game, marks, false));) {
    narrow(game, marks, 1 << trial.cell, Infinity);
  }
  return settledValues(marks);
}
