import { sheetText } from "../../../lib/display/html.ts";
import type { Flags } from "../../../lib/families/flags.ts";
import type { LeftyChoice } from "../../../lib/families/line_sums/lefty/choices.ts";
import { leftyCost } from "../../../lib/families/line_sums/lefty/plan.ts";
import type { LeftyRound, LeftyTrace } from "../../../lib/families/line_sums/lefty/trace.ts";
import { runCosted } from "../../../lib/jobs/run_costed.ts";
import { InputError } from "../../../lib/runtime/errors.ts";
import type { Sequence } from "../../../lib/sequence/sequence.ts";
import { countOptions } from "../../cli/limits.ts";
import { withProgress } from "../../cli/progress.ts";

/** The trace that `--trace` and `--follow` ask for. */
export async function traceFrom(
  { definition }: Sequence,
  size: number,
  flags: Flags,
): Promise<LeftyTrace> {
  const { sum, maxEntry, zeroDiagonal } = definition.parameters;
  const lefty = definition.family === "regular" && zeroDiagonal && maxEntry === 1;
  if (!lefty || !flags.has("at") || (flags.text("method") ?? "lefty") !== "lefty") {
    throw new InputError(
      "Cannot trace this count: only Lefty has a trace, for one size of 0-1 matrices with a zero " +
        "diagonal. Try count regular --sum 2 --zero-diagonal --at 6 --method lefty --trace.",
    );
  }
  const start = { sum: sum as number, size, follow: flags.integers("follow") };
  const cost = leftyCost(size, Math.min(start.sum, size), size);
  const { traceTask } = await import("../../../lib/families/line_sums/lefty/trace.ts");
  return withProgress(
    "Tracing Lefty",
    (onProgress) =>
      runCosted(
        "trace Lefty",
        cost,
        { ...countOptions(flags), onProgress },
        "Try a smaller size.",
        (context) => context.run(traceTask, start),
      ),
  );
}

function writeState(state: readonly number[], puck: number): string {
  return `#(${state.join(" ")}); ${puck}`;
}

function cellsOf({ right, left, ways, state, count }: LeftyChoice, puck: number): string[] {
  const binomials = left.map(({ columns, ones }) => `C(${columns},${ones})`).join("·");
  return [
    right.join(", ") || "-",
    left.map(({ ones, value }) => `${ones} under ${value}`).join(", ") || "-",
    binomials ? `${binomials} = ${ways}` : `${ways}`,
    writeState(state, puck + 1),
    `${count}`,
  ];
}

function writeRound({ state, puck, count, choices, followed }: LeftyRound): string {
  const title = `Round ${puck}: ${writeState(state, puck)}, completions: ${count}\n`;
  if (choices.length === 0) return `${title}  There is no way to place the ones.\n`;
  const columns = ["", "columns right", "ones left", "ways", "next state", "completions"];
  const rows = choices.map((
    choice,
    at,
  ) => [`${at + 1 === followed ? ">" : " "} ${at + 1}`, ...cellsOf(choice, puck)]);
  return `${title}${sheetText({ columns: columns.map((name) => ({ name })), rows })}\n`;
}

/** The trace for people: a table of choices for each round, with the one followed marked. */
export function writeTrace({ rounds, matrices, count }: LeftyTrace): string {
  const factors = rounds.map(({ choices, followed }) => followed ? choices[followed - 1].ways : 0n);
  const product = factors.length > 1 ? `${factors.join("·")} = ${matrices}` : matrices;
  const ending = `This string of rounds stands for ${product} of the ${count} matrices.\n\n`;
  return [...rounds.map(writeRound), ending].join("\n");
}
