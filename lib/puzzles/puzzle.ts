import { DISPLAY, type MediaBundle, withDisplay } from "../display/bundle.ts";
import { WORK_OPTIONS, type WorkOptions } from "../jobs/options.ts";
import { runSteps } from "../jobs/run_steps.ts";
import { InputError } from "../runtime/errors.ts";
import { warnOfUnknown } from "../runtime/unknown_options.ts";
import { type Board, describe } from "./board.ts";
import { drawBoard } from "./draw/svg.ts";
import { readBoard } from "./text/read.ts";
import { cellRows, textLines } from "./text/write.ts";
import type {
  NewPuzzleOptions,
  PuzzleHint,
  PuzzleLevel,
  PuzzleParseOptions,
  PuzzleRules,
  PuzzleSolveOptions,
  PuzzleStep,
} from "./types.ts";

/** The solutions of a board. */
export interface PuzzleSolutions {
  /** How many there are or, if not `exact`, how many at least. */
  count: bigint;
  /** False if counting stopped at its limit. */
  exact: boolean;
  /** The first of them. */
  solutions: Puzzle[];
  /** The level of the hardest rule that the board needs, if it has exactly one solution. */
  level?: PuzzleLevel;
}

/**
 * A board of Not Alone, Takuzu, Unruly or Triangulum: a puzzle, a game under way or a solution. It never
 * changes.
 *
 * @example
 * ```ts
 * import { Puzzle } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const puzzle = Puzzle.parse(".....0/...00./....../01..../..0.../...0..");
 * const { count, solutions } = await puzzle.solve();
 * assert.equal(count, 1n);
 * assert.equal(solutions[0].rows[0], "100110");
 * assert.equal((await puzzle.hint()).step?.level, "easy");
 *
 * const fresh = await Puzzle.create({ rules: "takuzu", size: 6, level: "medium", seed: 1 });
 * assert.equal((await fresh.solve()).level, "medium");
 * ```
 */
export class Puzzle {
  readonly #board: Board;

  private constructor(board: unknown) {
    this.#board = board as Board;
  }

  /**
   * Reads a board as people type it. With no `rules`, a triangle is Triangulum, and a rectangle is
   * Not Alone unless its title names another. A text that could mean two things is an `InputError`.
   */
  static parse(text: string, options: PuzzleParseOptions = {}): Puzzle {
    warnOfUnknown("Puzzle.parse", options, ["rules", "lines", "blank", "marks", "onNote"]);
    return new Puzzle(readBoard(text, options));
  }

  /** A puzzle with one solution, which needs a rule of its level, and has no clue to spare there. */
  static async create(options: NewPuzzleOptions = {}): Promise<Puzzle> {
    warnOfUnknown("Puzzle.create", options, ["rules", "size", "level", "seed", ...WORK_OPTIONS]);
    const { createBoard } = await import("./create.ts");
    return new Puzzle(await runSteps("create a puzzle", createBoard(options), options));
  }

  /** Which puzzle this is. */
  get rules(): PuzzleRules {
    return this.#board.rules;
  }

  /** Its name and size: "Not Alone, 6 × 8". */
  get name(): string {
    return describe(this.#board);
  }

  /** Each row as one character a cell, with `.` for a blank. Triangulum's sums are left out. */
  get rows(): string[] {
    return cellRows(this.#board);
  }

  /** The number of filled cells and sums. */
  get clues(): number {
    const { cells, sums } = this.#board;
    return cells.filter((value) => value >= 0).length + sums.filter((sum) => sum > 0).length;
  }

  /** Counts the solutions, gives the first of them, and grades a board that has just one. */
  async solve(options: PuzzleSolveOptions = {}): Promise<PuzzleSolutions> {
    warnOfUnknown("solve", options, ["method", "limit", "show", ...WORK_OPTIONS]);
    const { solveBoard } = await import("./solve/count.ts");
    const { count, exact, solutions, level } = await runSteps(
      "solve the board",
      solveBoard(this.#board, options),
      options,
    );
    const found = {
      count: BigInt(count),
      exact,
      solutions: solutions.map((cells) => new Puzzle({ ...this.#board, cells })),
      ...level && { level },
    };
    return withDisplay(
      found,
      async () =>
        (await import("./draw/notebook.ts")).showSolutions(
          this.#board,
          found.solutions.map((solution) => solution.#board),
          found,
        ),
    );
  }

  /**
   * The easiest next step and its reason, or the cells in conflict. Given the `clues` that the
   * game began with, it names the very entries that are wrong.
   */
  async hint(options: { clues?: Puzzle } & WorkOptions = {}): Promise<PuzzleHint> {
    warnOfUnknown("hint", options, ["clues", ...WORK_OPTIONS]);
    const { hintFor } = await import("./solve/hint.ts");
    const steps = hintFor(this.#board, options.clues && options.clues.#board);
    return await runSteps("find a hint", steps, options);
  }

  /** Every step to the solution, easiest first. With several solutions, as far as the rules go. */
  async steps(options: WorkOptions = {}): Promise<PuzzleStep[]> {
    warnOfUnknown("steps", options, WORK_OPTIONS);
    const { stepsFor } = await import("./solve/hint.ts");
    return await runSteps("find the steps", stepsFor(this.#board), options);
  }

  /** The board as text, which {@link Puzzle.parse} reads. */
  toString(): string {
    return textLines(this.#board).join("\n");
  }

  /** The rules, and the lines of the text. {@link Puzzle.parse} reads this as JSON too. */
  toJSON(): { rules: PuzzleRules; puzzle: string[] } {
    return { rules: this.rules, puzzle: textLines(this.#board) };
  }

  /** @internal */
  async [DISPLAY](): Promise<MediaBundle> {
    return (await import("./draw/notebook.ts")).showBoard(this.#board);
  }

  /** A black and white sheet to print. With a `solution`, the answer sheet, with the clues shaded. */
  toSVG(options: { title?: string; solution?: Puzzle } = {}): string {
    warnOfUnknown("toSVG", options, ["title", "solution"]);
    const { title, solution } = options;
    if (solution && solution.name !== this.name) {
      throw new InputError(
        `Cannot draw ${solution.name} on ${this.name}: give one of its solutions.`,
      );
    }
    return drawBoard(this.#board, title, solution && solution.#board);
  }

  /** One self-contained page to play on. The board must have exactly one solution. */
  async toHTML(options: { title?: string } & WorkOptions = {}): Promise<string> {
    warnOfUnknown("toHTML", options, ["title", ...WORK_OPTIONS]);
    const { title, maxSeconds, signal, onProgress } = options;
    const { count, exact, solutions } = await this.solve({
      limit: 2,
      maxSeconds,
      signal,
      onProgress,
    });
    if (exact && count === 1n) {
      return (await import("./page/html.ts")).drawPage(
        this.#board,
        solutions[0].#board.cells,
        title,
      );
    }
    const reason = count > 1n ? "several solutions" : exact ? "no solution" : "not been settled";
    throw new InputError(
      `Cannot make a page to play on: the board has ${reason}. Change its clues until it has one.`,
    );
  }
}
