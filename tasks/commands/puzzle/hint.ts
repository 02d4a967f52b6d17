import type { Flags } from "../../../lib/families/flags.ts";
import type { Puzzle } from "../../../lib/puzzles/puzzle.ts";
import type { PuzzleHint } from "../../../lib/puzzles/types.ts";
import type { Command } from "../../cli/command.ts";
import { SEARCH_FLAGS } from "../../cli/limits.ts";
import { print, printJson, say } from "../../cli/output.ts";
import { BOARD_FLAGS, BOARD_HELP, boardOptions, readPuzzle, search } from "./input.ts";
import { stepText } from "./output.ts";

/** The board, with brackets around the cell to fill or the cells in conflict. */
function pointedAt(puzzle: Puzzle, { step, cells }: PuzzleHint): string {
  const marked = step ? [step] : cells, { rows } = puzzle;
  const lines = rows.map((line, row) => {
    const entries = [...line].map((entry, column) =>
      marked.some((cell) => cell.row === row + 1 && cell.column === column + 1)
        ? `[${step?.value ?? entry}]`
        : ` ${entry} `
    );
    const indent = "  ".repeat(rows.at(-1)!.length - line.length);
    return `r${row + 1}`.padEnd(4) + (indent + entries.join(" ")).trimEnd();
  });
  return marked.length > 0 ? `\n${lines.join("\n")}\n` : "";
}

async function run([source]: string[], flags: Flags): Promise<number> {
  const format = flags.choice("format", ["text", "json"]), start = flags.text("clues");
  const options = boardOptions(flags), puzzle = await readPuzzle(source, options);
  const clues = start === undefined
    ? undefined
    : await readPuzzle(start, { ...options, rules: puzzle.rules, lines: undefined });
  const hint = await search("Finding a hint", flags, (work) => puzzle.hint({ ...work, clues }));
  say(`${puzzle.name}.`);
  if (format === "json") await printJson(hint);
  else await print(`${hint.step ? stepText(hint.step) : hint.reason}\n${pointedAt(puzzle, hint)}`);
  if (hint.step && (await puzzle.solve({ limit: 2 })).count > 1n) {
    say("The board has several solutions. This step holds in all of them.");
  }
  return hint.kind === "step" || hint.kind === "solved" ? 0 : 1;
}

export const command: Command = {
  name: "hint",
  summary: "Give the easiest next step and its reason, or point to a mistake.",
  details: `${BOARD_HELP}\nThe exit status is 1 for a mistake, or if no step is certain.`,
  arguments: "<board>",
  flags: [
    ...BOARD_FLAGS,
    { name: "clues", value: "BOARD", help: "The puzzle as it began, to name the wrong entries." },
    { name: "format", value: "FORMAT", help: "text (the default) or json." },
    ...SEARCH_FLAGS,
  ],
  examples: [
    "puzzle hint examples/board.txt",
    "puzzle hint examples/so-far.txt --clues examples/board.txt",
  ],
  run,
};
