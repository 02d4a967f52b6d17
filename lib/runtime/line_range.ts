import { InputError } from "./errors.ts";

/** The lines that the `lines` option keeps: "4", "4-9", "4-" or "-9". */
function lineRange(lines: string | number | undefined): [first: number, last: number] {
  if (lines === undefined) return [1, Infinity];
  const [, from, dash, to] = /^(\d*)(-|\.\.|:)?(\d*)$/.exec(`${lines}`.trim().slice(0, 40)) ?? [];
  const [first, last] = [Number(from || 1), dash ? Number(to || Infinity) : Number(from)];
  if ((from || to) && first >= 1 && last >= first) return [first, last];
  throw new InputError(`Cannot use "${lines}" for \`lines\`: give a range, such as 4-9 or 4-.`);
}

/** A text with its other lines emptied, so that each keeps its number, and words for the report. */
export function keepLines(
  text: string,
  lines: string | number | undefined,
): { text: string; skipped: string[] } {
  if (lines === undefined) return { text, skipped: [] };
  const [first, last] = lineRange(lines), all = text.split("\n");
  const kept = all.slice(first - 1, last);
  return {
    text: "\n".repeat(Math.min(first - 1, all.length)) + kept.join("\n"),
    skipped: [`all but ${first === last ? "line" : "lines"} ${lines}`],
  };
}

/** The option that keeps some lines, for a message. */
export function linesOption(first: number, last?: number): string {
  return `\`lines: "${first === last ? first : `${first}-${last ?? ""}`}"\``;
}
