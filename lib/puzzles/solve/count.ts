import { LimitError, requireWhole } from "../../runtime/errors.ts";
import { type Board, LEVELS, requireChoice } from "../board.ts";
import { adviserFor } from "../logic/advice.ts";
import { lineGame } from "../logic/lines.ts";
import type { PuzzleLevel, PuzzleSolveOptions } from "../types.ts";
import { matchLines } from "./match_lines.ts";
import { searchLines } from "./search_lines.ts";
import type { Search, Tally } from "./tally.ts";
import { matchTriangles, searchTriangles } from "./triangles.ts";

const DEFAULT_LIMIT = 100_000;
const MOST_SHOWN = 200_000;

/** The dead ends allowed for each solution of the limit. A dead end of "match" is far cheaper. */
const DEAD_ENDS = { deduce: 20, match: 200 };

/** Counts the solutions of a board. The work is bounded in steps, so the answer never varies. */
export function countSolutions(board: Board, options: PuzzleSolveOptions = {}): Search {
  const triangle = board.rules === "triangulum";
  const { method = triangle ? "match" : "deduce", limit = DEFAULT_LIMIT, show = 100 } = options;
  requireChoice("method", method, ["deduce", "match"]);
  requireWhole("limit", limit, 2);
  requireWhole("show", show, 0);
  if (show > MOST_SHOWN) {
    throw new LimitError(`Cannot keep ${show} solutions in memory: show at most ${MOST_SHOWN}.`);
  }
  // A step of "match" goes through the legal rows, and every two more columns make them 2.5 times as many.
  const dearer = method === "match" && !triangle ? 2.5 ** Math.max(0, board.columns / 2 - 7) : 1;
  const deadEnds = Math.ceil(DEAD_ENDS[method] * Math.max(limit, DEFAULT_LIMIT) / dearer);
  const budget = { limit, show, deadEnds };
  if (triangle) return (method === "match" ? matchTriangles : searchTriangles)(board, budget);
  return (method === "match" ? matchLines : searchLines)(lineGame(board), board.cells, budget);
}

/** The solution, if there is proved to be just one. */
export function onlySolution({ count, exact, solutions }: Tally): number[] | undefined {
  return exact && count === 1 ? solutions[0] : undefined;
}

/** Counts the solutions. A board with just one gets the level of the hardest rule that it needs. */
export function* solveBoard(
  board: Board,
  options: PuzzleSolveOptions,
): Search<Tally & { level?: PuzzleLevel }> {
  const tally = yield* countSolutions(board, options);
  if (!tally.exact || tally.count !== 1) return tally;
  const adviser = adviserFor(board);
  return { ...tally, level: LEVELS.find((level) => adviser.finishes(board, level)) ?? "expert" };
}
