import { fileError } from "./files.ts";

const encoder = new TextEncoder();

/** Writes results to standard output. A reader that has gone, like `head`, ends the program. */
export async function print(text: string | Uint8Array): Promise<void> {
  const bytes = typeof text === "string" ? encoder.encode(text) : text;
  try {
    for (let at = 0; at < bytes.length;) at += await Deno.stdout.write(bytes.subarray(at));
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit(0);
    throw fileError("write to", "standard output", error);
  }
}

/** Writes a value as one line of JSON. */
export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value)}\n`);
}

/** Endings that promise a format. Any other, such as .txt, promises none. */
const ENDING = /\.(csv|tsv|jsonl?|xlsx?|ods|pdf|png|jpe?g|svg|html?|tex|docx?|xml|ya?ml|gz|zip)$/i;

/** Warns if a file's name promises another format than the one that it will get. */
export function warnOfEnding(path: string, format: string, formats: readonly string[]): void {
  const ending = ENDING.exec(path)?.[1].toLowerCase().replace(/^htm$/, "html");
  if (ending === undefined || ending === format) return;
  const remedy = formats.includes(ending)
    ? `For ${ending}, add --format ${ending}.`
    : `There is no ${ending}: --format takes ${formats.join(", ")}.`;
  say(`Warning: ${path} will be written in the format "${format}". ${remedy}`);
}

/** Writes a line for the user to standard error, over any progress bar. */
export function say(line: string): void {
  console.error("%s", Deno.stderr.isTerminal() ? `\r\x1b[K${line}` : line);
}

/** A wait is told of after so long, and the next lines of a log come at least as far apart. */
export const LINE_SECONDS = 2;

/** When the next line on a wait is due. Lines thin out, so that a long job's log stays short. */
export function nextLineAfter(seconds: number): number {
  return seconds + Math.min(300, Math.max(LINE_SECONDS, seconds / 4));
}
