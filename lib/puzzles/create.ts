import { Random } from "../math/integers/random.ts";
import { InputError, LimitError } from "../runtime/errors.ts";
import { finish } from "../runtime/task.ts";
import { type Board, describe, emptyBoard, LEVELS, requireChoice, RULES } from "./board.ts";
import { type Adviser, adviserFor } from "./logic/advice.ts";
import { lineGame } from "./logic/lines.ts";
import { triangleCorners } from "./logic/marks.ts";
import { lacksLines, searchLines } from "./solve/search_lines.ts";
import type { Search } from "./solve/tally.ts";
import { reducedTriangles } from "./solve/triangles.ts";
import type { NewPuzzleOptions, PuzzleLevel } from "./types.ts";

/** Only makes sure that the search ends. The rarest kind, a hard 4 × 4 Takuzu, takes thousands. */
const ATTEMPTS = 200_000;

/** Lines of working for each circle of the side. About half of the hard triangles stay within it. */
const WORKING_LINES = 10;

/** Why no puzzle of this size and level exists, if none does. */
function obstacle(shape: Board, level: PuzzleLevel): string | undefined {
  if (shape.rules === "triangulum") return;
  if (lacksLines(lineGame(shape))) {
    return "only 6 different lines of four cells exist. Try 4 × 6, or 6 or more each way";
  }
  // In a line of four, the third cell is the opposite of the first, and the fourth of the second.
  // So the board is two long lines that share nothing, and the rule "line" finds all that is forced.
  if (
    shape.rules === "not-alone" && level === "hard" && Math.min(shape.rows, shape.columns) === 4
  ) {
    return "with a side of 4, the medium rules solve every puzzle. Try medium, or a side of 6";
  }
}

/** Draws random finished boards of one shape. */
function solutionSource(shape: Board, random: Random): () => Board {
  if (shape.rules === "triangulum") return () => randomTriangle(shape, random);
  const game = lineGame(shape), budget = { limit: 1, show: 1, deadEnds: Infinity };
  return () => ({
    ...shape,
    cells: finish(searchLines(game, shape.cells, budget, random)).solutions[0],
  });
}

/** A uniformly random filling, with all of its sums. */
function randomTriangle(shape: Board, random: Random): Board {
  const triangles = reducedTriangles(shape.rows);
  const names = random.shuffle(Array.from({ length: shape.rows }, (_, at) => at + 1));
  const cells = Array.from(triangles[random.below(triangles.length)], (symbol) => names[symbol]);
  const sums = triangleCorners(shape.rows).map(([a, b, c]) => cells[a] + cells[b] + cells[c]);
  return { ...shape, cells, sums };
}

/**
 * Takes away, in a random order, each clue that the level can do without. One pass leaves none to
 * spare: the rules are monotone, so a clue that was needed is still needed among fewer.
 */
function* thin(
  board: Board,
  clues: number[],
  blank: number,
  level: PuzzleLevel,
  adviser: Adviser,
  random: Random,
): Search<void> {
  for (const at of random.shuffle([...clues.keys()])) {
    const clue = clues[at];
    clues[at] = blank;
    if (!adviser.finishes(board, level)) clues[at] = clue;
    yield 0;
  }
}

/** Whether a person could follow every step: a hard triangle may take hundreds of notes for one. */
function isReadable(puzzle: Board, adviser: Adviser): boolean {
  const board = { ...puzzle, cells: puzzle.cells.slice() };
  for (let step; board.rules === "triangulum" && (step = adviser.step(board));) {
    if (step.working.length > WORKING_LINES * board.rows) return false;
    board.cells[step.cell] = step.value;
  }
  return true;
}

/** A puzzle that the rules of its level finish, and those of the level below do not. */
export function* createBoard(options: NewPuzzleOptions): Search<Board> {
  const { rules = "not-alone", level = "medium", seed = Math.random() } = options;
  requireChoice("rules", rules, RULES);
  requireChoice("level", level, LEVELS);
  const size = options.size ?? (rules === "triangulum" ? 5 : 8);
  const [rows, columns] = Array.isArray(size) ? size : [size, size];
  const shape = emptyBoard(rules, rows, columns), reason = obstacle(shape, level);
  const job = `Cannot create a puzzle (${describe(shape)}, ${level})`;
  if (reason) throw new InputError(`${job}: ${reason}.`);
  // The options join the seed, so that one seed does not give every level the same solution.
  const random = new Random(`${rules} ${rows} ${columns} ${level} ${seed}`);
  const adviser = adviserFor(shape), easier = LEVELS[LEVELS.indexOf(level) - 1];
  const randomSolution = solutionSource(shape, random);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    yield 0;
    const board = randomSolution();
    // As in the newspaper, a Triangulum gives only sums. An easy one needs some circles to start.
    if (rules === "triangulum" && easier) {
      board.cells.fill(-1);
      if (!adviser.finishes(board, level)) continue;
    } else yield* thin(board, board.cells, -1, level, adviser, random);
    yield* thin(board, board.sums, 0, level, adviser, random);
    if (easier && adviser.finishes(board, easier)) continue;
    if (isReadable(board, adviser)) return board;
  }
  throw new LimitError(`${job}: ${ATTEMPTS} attempts found none. Try another seed, level or size.`);
}
