/** Tables on their way to files or to standard output, a piece at a time. */
import { type Batch, decimalBatches } from "../../lib/formats/decimal/batches.ts";
import { byPace } from "../../lib/jobs/run_steps.ts";
import { usableThreads } from "../../lib/runtime/machine.ts";
import type { Table } from "../../lib/sequence/table.ts";
import { fileError } from "./files.ts";
import { say } from "./output.ts";
import { shownPath } from "./paths.ts";
import { withProgress } from "./progress.ts";
import { type Content, Staging, Unwritable } from "./staging.ts";
import { onStop } from "./watch.ts";

/** A form of a table: what stands before all the terms, around each in ASCII, and after them all. */
export interface Form {
  head: string;
  before(n: number): string;
  after(n: number): string;
  tail: string;
}

/** `n value` lines. */
export const LINES_FORM: Form = { head: "", before: (n) => `${n} `, after: () => "\n", tail: "" };

/** The columns `n` and `a(n)`. No cell needs quotes. */
export const CSV_FORM: Form = {
  head: "n,a(n)\r\n",
  before: (n) => `${n},`,
  after: () => "\r\n",
  tail: "",
};

/** A form, and where its pieces go. A piece holds only until `write` is done with it. */
type Destination = [form: Form, write: (piece: Content) => void | Promise<void>];

const PIECE_BYTES = 2 ** 20;

/** More than any form puts around a term. */
const MARGIN = 1024;

/** Writes one batch in a form, through a buffer that is used again and again. */
async function writeBatch(
  [form, write]: Destination,
  first: number,
  { bytes, ends }: Batch,
  buffer: Uint8Array,
): Promise<void> {
  let filled = 0;
  function put(text: string): void {
    for (let at = 0; at < text.length; at++) buffer[filled++] = text.charCodeAt(at);
  }
  for (let at = 0, from = 0; at < ends.length; at++) {
    put(form.before(first + at));
    do {
      const count = Math.min(ends[at] - from, PIECE_BYTES);
      if (count > 64) buffer.set(bytes.subarray(from, from + count), filled);
      else for (let place = 0; place < count; place++) buffer[filled + place] = bytes[from + place];
      [from, filled] = [from + count, filled + count];
      if (filled < PIECE_BYTES) break;
      await write(buffer.subarray(0, filled));
      filled = 0;
    } while (from < ends[at]);
    put(form.after(first + at));
  }
  await write(buffer.subarray(0, filled));
}

/** Writes a table in several forms at once, so that each term is converted only once. */
export async function streamTable(
  table: Table,
  destinations: readonly Destination[],
  { threads, quiet = false }: { threads?: number; quiet?: boolean } = {},
): Promise<void> {
  await withProgress("Writing", async (onProgress) => {
    const report = byPace(onProgress), buffer = new Uint8Array(2 * PIECE_BYTES + MARGIN);
    for (const [{ head }, write] of destinations) await write(head);
    for await (const batch of decimalBatches(table.terms, usableThreads(threads))) {
      for (const destination of destinations) {
        await writeBatch(destination, table.offset + batch.start, batch, buffer);
      }
      report(batch.fraction);
    }
    for (const [{ tail }, write] of destinations) await write(tail);
  }, { quiet });
}

/** Runs `work` on a staging that it may commit. Whatever stops it, no half-written file stays. */
export async function withStaging<Result>(
  work: (staging: Staging) => Promise<Result>,
): Promise<Result> {
  using staging = new Staging();
  using _cleanUp = onStop(() => staging[Symbol.dispose]());
  try {
    return await work(staging);
  } catch (error) {
    // Deno has no class or code for the system's rarer errors, such as a file too large.
    const fromFiles = error instanceof Error &&
      ("code" in error || error.name === "Error" || error.name === "NotCapable" ||
        error instanceof Unwritable);
    throw fromFiles ? fileError("write", shownPath(staging.latest), error) : error;
  }
}

/** Tells where older terms went. */
export function sayKept(kept: ReadonlyMap<string, string>): void {
  for (const [path, copy] of kept) {
    say(
      `${shownPath(path)} held terms that were not computed again. It is kept as ${
        shownPath(copy)
      }.`,
    );
  }
}
