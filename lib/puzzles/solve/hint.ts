import { InputError } from "../../runtime/errors.ts";
import { within } from "../../runtime/steps.ts";
import { type Board, describe } from "../board.ts";
import { adviserFor, wrongEntries } from "../logic/advice.ts";
import { cellName, type Conflict, type Deduction, listed, placeOf } from "../logic/common.ts";
import { lineGame } from "../logic/lines.ts";
import type { PuzzleHint, PuzzleStep } from "../types.ts";
import { countSolutions, onlySolution } from "./count.ts";
import { lacksLines, searchLines } from "./search_lines.ts";
import type { Search } from "./tally.ts";
import { searchTriangles } from "./triangles.ts";

function firstTwo(board: Board): Search {
  return countSolutions(board, { method: "deduce", limit: 2 });
}

function toStep(board: Board, { cell, cells, ...rest }: Deduction): PuzzleStep {
  return { ...placeOf(board, cell), ...rest, cells: cells.map((at) => placeOf(board, at)) };
}

function toHint(board: Board, kind: PuzzleHint["kind"], { reason, cells }: Conflict): PuzzleHint {
  return { kind, reason, cells: cells.map((at) => placeOf(board, at)) };
}

/** A few filled cells that already leave no solution, on a board that has none. */
function* hiddenConflict(board: Board): Search<Conflict> {
  const game = board.rules === "triangulum" ? undefined : lineGame(board);
  if (game && lacksLines(game)) {
    return { reason: "No such board exists: only 6 different lines of four cells do.", cells: [] };
  }
  const kept = board.cells.slice(), budget = { limit: 1, show: 0, deadEnds: 2000 };
  for (const [cell, value] of board.cells.entries()) {
    if (value < 0) continue;
    kept[cell] = -1;
    const search = game
      ? searchLines(game, kept, budget)
      : searchTriangles({ ...board, cells: kept }, budget);
    const { count, exact } = yield* within(search, cell / kept.length, (cell + 1) / kept.length);
    if (count > 0 || !exact) kept[cell] = value;
    yield cell / kept.length;
  }
  const cells = [...kept.keys()].filter((cell) => kept[cell] >= 0);
  const names = listed(cells.map((cell) => cellName(board, cell)));
  const reason = cells.length === 0
    ? "No filling has all of these sums: one of them is wrong."
    : `No rule is broken yet, but no solution agrees with ${names}` +
      (cells.length > 1 ? " together: at least one of them is wrong." : ".");
  return { reason, cells };
}

/** The player's mistakes: clues that were changed, or else entries unlike the only solution. */
function* mistakes(board: Board, clues: Board): Search<Conflict | undefined> {
  if (describe(board) !== describe(clues) || `${board.sums}` !== `${clues.sums}`) {
    throw new InputError(
      `Cannot compare the board (${describe(board)}) with its clues (${describe(clues)}): their ` +
        `rules, sizes or sums differ. Give the puzzle that the board began as.`,
    );
  }
  const solution = onlySolution(yield* firstTwo(clues));
  const known = solution ?? clues.cells.map((clue, at) => clue < 0 ? board.cells[at] : clue);
  return wrongEntries(board, known);
}

/** The easiest next step, or why there is none. */
export function* hintFor(board: Board, clues?: Board): Search<PuzzleHint> {
  const adviser = adviserFor(board), wrong = clues && (yield* mistakes(board, clues));
  const conflict = adviser.conflict(board) ?? wrong;
  if (conflict) return toHint(board, "conflict", conflict);
  if (!board.cells.includes(-1)) {
    return { kind: "solved", reason: "The board is solved.", cells: [] };
  }
  const tally = yield* firstTwo(board);
  if (tally.exact && tally.count === 0) {
    return toHint(board, "conflict", yield* hiddenConflict(board));
  }
  // With no solution in sight, the board may have none, and then any step would mislead.
  const found = tally.count > 0 && adviser.step(board, onlySolution(tally));
  if (found) {
    const step = toStep(board, found);
    return { kind: "step", reason: step.reason, cells: step.cells, step };
  }
  if (tally.count < 2) {
    const reason = "No step is certain: the search for solutions reached its limit. Add a clue.";
    return { kind: "stuck", reason, cells: [] };
  }
  const [first, second] = tally.solutions,
    cell = first.findIndex((value, at) => value !== second[at]);
  const reason = `No rule applies, and the board has several solutions: ${cellName(board, cell)} ` +
    `can be ${listed([first[cell], second[cell]].sort(), "or")}.`;
  return toHint(board, "stuck", { reason, cells: [cell] });
}

/** Every step that the hints would give, in order. None for a board with no solution. */
export function* stepsFor(start: Board): Search<PuzzleStep[]> {
  const tally = yield* firstTwo(start), adviser = adviserFor(start), steps: PuzzleStep[] = [];
  const board = { ...start, cells: start.cells.slice() };
  for (let step; tally.count > 0 && (step = adviser.step(board, onlySolution(tally)));) {
    steps.push(toStep(board, step));
    board.cells[step.cell] = step.value;
    yield steps.length / board.cells.length;
  }
  return steps;
}
