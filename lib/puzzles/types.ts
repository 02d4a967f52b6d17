import type { WorkOptions } from "../jobs/options.ts";

/** Which puzzle is played. */
export type PuzzleRules = "not-alone" | "takuzu" | "unruly" | "triangulum";

/** How hard a step or a puzzle is. "expert" is all that the rules of "hard" cannot reach. */
export type PuzzleLevel = "easy" | "medium" | "hard" | "expert";

/** A place on the board. */
export interface PuzzleCell {
  /** From 1, at the top. */
  row: number;
  /** From 1, at the left of its row. */
  column: number;
}

/** One cell that can be filled in, and why. */
export interface PuzzleStep extends PuzzleCell {
  /** What belongs in the cell. */
  value: number;
  /** The name of the rule. */
  rule: string;
  /** The level of the rule. */
  level: PuzzleLevel;
  /** One sentence. */
  reason: string;
  /** The smaller steps behind a long one, in order, a sentence each. */
  working: string[];
  /** The cells to look at. */
  cells: PuzzleCell[];
}

/** What to do next on a board. */
export interface PuzzleHint {
  /** "stuck" means that no rule applies, and the board is not known to have just one solution. */
  kind: "step" | "conflict" | "solved" | "stuck";
  /** The advice, in words. */
  reason: string;
  /** The cells in conflict, or the cells to look at. */
  cells: PuzzleCell[];
  /** The easiest next step, if the kind is "step". */
  step?: PuzzleStep;
}

/** How to read a board where its text could mean two things. */
export interface PuzzleParseOptions {
  /** By default, what the text names or its shape shows, or else "not-alone". */
  rules?: PuzzleRules;
  /** The only lines to read, as "1-6". */
  lines?: string | number;
  /** The mark of a blank cell, such as "2". */
  blank?: string;
  /** The marks of 0 and of 1, as "OX". */
  marks?: string;
  /** Told of any marks that were taken for others, and of all that was passed over. */
  onNote?: (note: string) => void;
}

/** How to solve. */
export interface PuzzleSolveOptions extends WorkOptions {
  /**
   * "match" holds the clues against the legal boards. "deduce" applies the rules, and tries each
   * case where they stall. By default, "match" for Triangulum and "deduce" for the others.
   */
  method?: "match" | "deduce";
  /** Counting may stop at this many solutions. By default, 100000. */
  limit?: number;
  /** How many solutions to give, up to 200000. By default, 100. */
  show?: number;
}

/** What puzzle to create. */
export interface NewPuzzleOptions extends WorkOptions {
  /** By default, "not-alone". */
  rules?: PuzzleRules;
  /** The side, or the numbers of rows and columns. By default 8, or 5 for Triangulum. */
  size?: number | readonly [number, number];
  /** The level of the hardest rule that it needs. By default, "medium". */
  level?: "easy" | "medium" | "hard";
  /** The same seed and options give the same puzzle. */
  seed?: number | string;
}
