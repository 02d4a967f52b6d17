import type { Flag, Flags } from "../../../lib/families/flags.ts";
import type { WorkOptions } from "../../../lib/jobs/options.ts";
import { RULES } from "../../../lib/puzzles/board.ts";
import { Puzzle } from "../../../lib/puzzles/puzzle.ts";
import { LONGEST_TEXT } from "../../../lib/puzzles/text/rows.ts";
import type { PuzzleParseOptions, PuzzleRules } from "../../../lib/puzzles/types.ts";
import { exists, readText } from "../../cli/files.ts";
import { secondsFrom } from "../../cli/limits.ts";
import { say } from "../../cli/output.ts";
import { inputPath } from "../../cli/paths.ts";
import { withProgress } from "../../cli/progress.ts";

export const RULES_FLAG: Flag = {
  name: "rules",
  value: "RULES",
  help: "not-alone (the default), takuzu, unruly or triangulum.",
};

/** The flags of a command that reads a board. */
export const BOARD_FLAGS: readonly Flag[] = [
  RULES_FLAG,
  { name: "lines", value: "RANGE", help: "Read only these lines of the board, as 1-6." },
  { name: "marks", value: "MARKS", help: "The board's marks for 0 and 1, as OX." },
  { name: "blank", value: "MARK", help: "The board's mark for a blank, as 2." },
];

export const BOARD_HELP =
  `A board is lines of 0, 1 and . for a blank. Give its file, - for standard input, or the
board itself with / between its rows. In the answers, r2c3 is row 2, third from the left.`;

export function rulesFrom(flags: Flags): PuzzleRules | undefined {
  return flags.optional("rules", RULES);
}

/** Reads {@link BOARD_FLAGS}. */
export function boardOptions(flags: Flags): PuzzleParseOptions {
  const [lines, marks, blank] = ["lines", "marks", "blank"].map((name) => flags.text(name));
  return { rules: rulesFrom(flags), lines, marks, blank };
}

/** Rows, a game ID or a code with letters for the blanks. */
const TYPED =
  /^[^\p{L}]{16,}$|^[xo.\d/_ -]{16,}$|^\d+(?:x\d+)?[a-z]*[:#]\w+$|#\d+x\d+|^(?=.*[01])[01a-z]{12,}$|\n/iu;

/** Reads a board from a file, from standard input, or from the argument itself. */
export async function readPuzzle(source: string, options: PuzzleParseOptions): Promise<Puzzle> {
  const typed = TYPED.test(source) && !exists(inputPath(source));
  // A character may take four bytes.
  const text = typed ? source : await readText(source, 4 * LONGEST_TEXT);
  return Puzzle.parse(text, { ...options, onNote: say });
}

/** Runs one search, with progress and within --max-time. */
export function search<Result>(
  label: string,
  flags: Flags,
  run: (options: WorkOptions) => Promise<Result>,
): Promise<Result> {
  return withProgress(label, (onProgress) => run({ maxSeconds: secondsFrom(flags), onProgress }));
}
