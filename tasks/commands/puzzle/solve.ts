import type { Flags } from "../../../lib/families/flags.ts";
import { Puzzle, type PuzzleSolutions } from "../../../lib/puzzles/puzzle.ts";
import type { PuzzleStep } from "../../../lib/puzzles/types.ts";
import { InputError } from "../../../lib/runtime/errors.ts";
import type { Command } from "../../cli/command.ts";
import { SEARCH_FLAGS } from "../../cli/limits.ts";
import { say } from "../../cli/output.ts";
import { BOARD_FLAGS, BOARD_HELP, boardOptions, readPuzzle, search } from "./input.ts";
import { OUTPUT_FLAGS, outputFrom, stepText } from "./output.ts";

function verdict({ count, exact, level }: PuzzleSolutions): string {
  if (level) return `One solution (${level}).`;
  if (exact) return count === 0n ? "No solution." : `${count} solutions.`;
  if (count === 0n) return "Undecided: the search stopped at its limit with no solution found.";
  return `At least ${count} solution${count > 1n ? "s" : ""}: counting stopped at its limit.`;
}

async function asText(
  puzzle: Puzzle,
  found: PuzzleSolutions,
  steps: PuzzleStep[],
  flags: Flags,
): Promise<string> {
  const { count, exact, solutions, level } = found;
  const blocks = [
    verdict(found),
    exact && count === 0n
      ? (await search("Finding the conflict", flags, (work) => puzzle.hint(work))).reason
      : "",
    steps.map((step, at) => `${at + 1}. ${stepText(step)}`).join("\n"),
    ...solutions.map((solution, at) =>
      level
        ? `${solution}`
        : `Solution ${at + 1} of ${exact ? "" : "at least "}${count}:\n${solution}`
    ),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

/** The rectangular puzzles look alike, so the wrong --rules would pass for a bad board. */
async function suggestRules(puzzle: Puzzle, flags: Flags): Promise<void> {
  for (const [rules, name] of [["takuzu", "a Takuzu"], ["unruly", "an Unruly"]] as const) {
    if (rules === puzzle.rules) continue;
    const other = Puzzle.parse(`${puzzle}`, { rules });
    const { level } = await search(
      `Solving it as ${name}`,
      flags,
      (work) => other.solve({ ...work, limit: 2 }),
    );
    if (!level) continue;
    return say(`As ${name} it has one solution. If that is what it is, add --rules ${rules}.`);
  }
}

async function run([source, page]: string[], flags: Flags): Promise<number> {
  const { format, write } = outputFrom(flags, page, source), explain = flags.has("steps");
  const drawn = format === "svg" || format === "html", title = flags.text("title");
  if (drawn && explain) throw new InputError(`Cannot put --steps in ${format}: use text or json.`);
  if (flags.has("unsolved") && format !== "svg") {
    throw new InputError("Cannot use --unsolved here: it is for printing. Add --format svg.");
  }
  const options = {
    method: flags.has("method") ? flags.choice("method", ["deduce", "match"] as const) : undefined,
    limit: flags.whole("limit", 2),
    show: drawn ? 1 : flags.whole("show", 0) ?? (format === "text" ? 2 : undefined),
  };
  const puzzle = await readPuzzle(source, boardOptions(flags));
  say(`${puzzle.name}, ${puzzle.clues} clue${puzzle.clues === 1 ? "" : "s"}.`);
  const found = await search("Solving", flags, (work) => puzzle.solve({ ...options, ...work }));
  const steps = explain
    ? await search("Explaining", flags, (work) => puzzle.steps(work))
    : undefined;
  const { count, exact, solutions, level } = found;
  if (format === "text") await write(await asText(puzzle, found, steps ?? [], flags));
  else if (format === "json") {
    const rows = solutions.map((solution) => solution.rows);
    await write(`${JSON.stringify({ count: `${count}`, exact, level, solutions: rows, steps })}\n`);
  } else {
    say(verdict(found));
    if (flags.has("unsolved")) await write(puzzle.toSVG({ title }));
    else if (!level) {
      say(`Nothing is written: the ${format.toUpperCase()} needs exactly one solution.`);
    } else if (format === "html") await write(await puzzle.toHTML({ title }));
    else {await write(
        puzzle.toSVG({ title: title ?? `${puzzle.name}: solution`, solution: solutions[0] }),
      );}
  }
  const doubted = puzzle.rules === "not-alone"
    ? !flags.has("rules")
    : puzzle.rules !== "triangulum";
  if (!level && doubted) await suggestRules(puzzle, flags);
  if (!exact) {
    const stalled = options.method === "match" && count < (options.limit ?? 2)
      ? ", or use --method deduce"
      : "";
    say(`To count further, raise --limit${stalled}.`);
  }
  return level ? 0 : 1;
}

export const command: Command = {
  name: "solve",
  summary: "Say whether a board has no solution, one or several, and how many.",
  details: `${BOARD_HELP}\nThe exit status is 0 for exactly one solution, and 1 otherwise.`,
  arguments: "<board> [page]",
  flags: [
    ...BOARD_FLAGS,
    { name: "steps", help: "Explain every step." },
    { name: "method", value: "M", help: "deduce (by rules) or match (against the legal boards)." },
    { name: "limit", value: "N", help: `Say "at least N" past this many. By default, 100000.` },
    { name: "show", value: "K", help: "How many solutions to give. By default 2, or 100 in JSON." },
    { name: "unsolved", help: "Draw the puzzle in the SVG, and not its solution." },
    ...OUTPUT_FLAGS,
    ...SEARCH_FLAGS,
  ],
  examples: [
    "puzzle solve .....0/...00./....../01..../..0.../...0.. --steps",
    "puzzle solve examples/takuzu.txt --rules takuzu --format json",
    "puzzle solve examples/board.txt --html play.html",
  ],
  run,
};
