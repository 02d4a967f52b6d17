import type { Flags } from "../../../lib/families/flags.ts";
import { runSteps } from "../../../lib/jobs/run_steps.ts";
import { LEVELS } from "../../../lib/puzzles/board.ts";
import { type BookletItem, drawBooklet } from "../../../lib/puzzles/booklet.ts";
import { Puzzle } from "../../../lib/puzzles/puzzle.ts";
import { InputError } from "../../../lib/runtime/errors.ts";
import type { Command } from "../../cli/command.ts";
import { SEARCH_FLAGS } from "../../cli/limits.ts";
import { say } from "../../cli/output.ts";
import { createMany } from "./booklet.ts";
import { RULES_FLAG, rulesFrom, search } from "./input.ts";
import { OUTPUT_FLAGS, outputFrom } from "./output.ts";

function sizeFrom(flags: Flags): [number, number] | undefined {
  const text = flags.text("size");
  if (text === undefined) return;
  const [, rows, columns = rows] = /^\s*(\d+)\s*(?:[x×*,]\s*(\d+)\s*)?$/i.exec(text) ?? [];
  if (rows) return [Number(rows), Number(columns)];
  throw new InputError(
    `Cannot use --size ${text}: give a side such as 8, or rows and columns as 6x10.`,
  );
}

function recordOf({ puzzle, solution, level, seed }: BookletItem): object {
  return { ...puzzle.toJSON(), level, seed, clues: puzzle.clues, solution: solution.rows };
}

async function run([page]: string[], flags: Flags): Promise<void> {
  const level = flags.has("level") ? flags.choice("level", LEVELS) : "medium";
  const seed = flags.text("seed") ?? `${crypto.getRandomValues(new Uint32Array(1))[0]}`;
  const { format, write } = outputFrom(flags, page);
  const options = { rules: rulesFrom(flags), size: sizeFrom(flags), level, seed };
  const count = flags.whole("count", 1);
  if (count !== undefined) {
    if (format === "svg") {
      throw new InputError(
        "Cannot draw several puzzles as one SVG: write a booklet, with --out book.html.",
      );
    }
    const items = await search(
      "Making puzzles",
      flags,
      (work) => runSteps("make the puzzles", createMany(count, options), work),
    );
    const name = `${items[0].puzzle.name}, ${level}`;
    say(`${count} of ${name}. To repeat this, use --seed ${seed}.`);
    if (format === "html") return write(drawBooklet(flags.text("title") ?? name, items));
    if (format === "json") return write(`${JSON.stringify(items.map(recordOf))}\n`);
    return write(items.map(({ puzzle }) => `${puzzle}\n`).join("\n"));
  }
  const puzzle = await search(
    "Making the puzzle",
    flags,
    (work) => Puzzle.create({ ...options, ...work }),
  );
  const title = flags.text("title") ?? `${puzzle.name}, ${level}`;
  say(`${puzzle.name}, ${level}, ${puzzle.clues} clues. To repeat this, use --seed ${seed}.`);
  if (format === "html") return write(await puzzle.toHTML({ title }));
  if (format === "svg") return write(puzzle.toSVG({ title }));
  if (format === "text") return write(`${puzzle}\n`);
  const { solutions: [solution] } = await puzzle.solve();
  return write(`${JSON.stringify(recordOf({ puzzle, solution, level, seed }))}\n`);
}

export const command: Command = {
  name: "new",
  summary: "Create a puzzle with one solution, no guessing and no clue to spare.",
  arguments: "[page]",
  flags: [
    RULES_FLAG,
    {
      name: "size",
      value: "SIZE",
      help:
        "Even, 4 to 14 (Takuzu and Unruly: 20), as 8 (the default) or 6x10. Triangulum: 5, 6 or 7.",
    },
    { name: "level", value: "LEVEL", help: "easy, medium (the default) or hard." },
    { name: "seed", value: "SEED", help: "The same seed and options give the same puzzle." },
    {
      name: "count",
      value: "N",
      help: "Make N puzzles. As HTML, a booklet to print, with answers.",
    },
    ...OUTPUT_FLAGS,
    ...SEARCH_FLAGS,
  ],
  examples: [
    "puzzle new --size 8 --level hard --seed 1",
    "puzzle new --rules takuzu --size 6x10 --out sheet.svg",
    "puzzle new --count 6 --out book.html",
    "puzzle new --rules triangulum --html play.html",
  ],
  run,
};
