import { dirname } from "node:path";
import type { Flag, Flags } from "../../../lib/families/flags.ts";
import type { LeftyTrace } from "../../../lib/families/line_sums/lefty/trace.ts";
import { bFileComments } from "../../../lib/formats/b_file.ts";
import { Table } from "../../../lib/sequence/table.ts";
import { requireWritable } from "../../cli/files.ts";
import { keepOlderTerms } from "../../cli/older_terms.ts";
import { print, warnOfEnding } from "../../cli/output.ts";
import {
  CSV_FORM,
  type Form,
  LINES_FORM,
  sayKept,
  streamTable,
  withStaging,
} from "../../cli/write_table.ts";
import type { EstimateRow } from "./estimates.ts";
import { writeTrace } from "./trace.ts";

/** The forms in which terms are written. */
export const FORMATS = ["lines", "csv", "json", "list"] as const;

/** One of {@link FORMATS}. */
export type Format = typeof FORMATS[number];

/** What was asked for beside the terms. */
interface Extras {
  estimates?: EstimateRow[];
  trace?: LeftyTrace;
}

function jsonForm(table: Table, extras: Extras): Form {
  const decimal = (_: string, value: unknown): unknown =>
    typeof value === "bigint" ? `${value}` : value;
  const empty = { ...new Table(table.offset, [], table).toJSON(), ...extras };
  // Inside a string the quotes would be escaped, so this is the field itself.
  const text = JSON.stringify(empty, decimal),
    place = text.indexOf('"terms":[') + '"terms":['.length;
  return {
    head: text.slice(0, place),
    before: (n) => n > table.offset ? ',"' : '"',
    after: () => '"',
    tail: `${text.slice(place)}\n`,
  };
}

function formOf(table: Table, format: Format, single: boolean, extras: Extras): Form {
  if (format === "json") return jsonForm(table, extras);
  const { estimates, trace } = extras;
  if (estimates) {
    const [form, gap] = format === "csv" ? [CSV_FORM, ","] : [LINES_FORM, " "];
    return {
      head: format === "csv" ? "n,a(n),estimate,ratio\r\n" : "",
      before: single && format !== "csv" ? () => "" : form.before,
      after(n): string {
        const { estimate, ratio } = estimates[n - table.offset];
        return `${gap}${estimate}${gap}${ratio.toFixed(6)}${form.after(n)}`;
      },
      tail: "",
    };
  }
  if (format === "csv") return CSV_FORM;
  if (format === "list" || single) {
    return { head: "", before: (n) => n > table.offset ? ", " : "", after: () => "", tail: "\n" };
  }
  return { ...LINES_FORM, head: trace ? writeTrace(trace) : "" };
}

/** The flags that say how terms are written. */
export const WRITE_FLAGS: readonly Flag[] = [
  { name: "format", value: "FORMAT", help: `${FORMATS.join(", ")}.` },
  { name: "out", value: "FILE", help: "Write to this file, whole or not at all." },
];

/** The file of `--out`, proved writable, or nothing for standard output. */
export function outFrom(flags: Flags): string | undefined {
  const out = flags.text("out");
  if (out === undefined || out === "-") return undefined;
  requireWritable(out);
  const format = flags.choice("format", FORMATS);
  warnOfEnding(out, format, FORMATS);
  return out;
}

/** Writes a table to the file `out`, or else to standard output. Its memory is one batch a thread. */
export async function writeTerms(
  table: Table,
  { format, single, out, threads }: {
    format: Format;
    single: boolean;
    out?: string;
    threads?: number;
  },
  extras: Extras = {},
): Promise<void> {
  let form = formOf(table, format, single, extras);
  if (out === undefined) {
    // On a terminal, the terms themselves show the progress.
    return await streamTable(table, [[form, print]], {
      threads,
      quiet: Deno.stdout.isTerminal() && table.terms.length > 1,
    });
  }
  // A file outlives the notes on standard error, so a b-file carries them.
  const bFile = format === "lines" && !single && !extras.estimates && !extras.trace;
  if (bFile) form = { ...form, head: bFileComments(table) };
  await (await import("../../cli/folder_lock.ts")).mendFolder(dirname(out));
  await withStaging(async (staging) => {
    await streamTable(table, [[form, (piece) => staging.append(out, piece)]], { threads });
    const kept = await keepOlderTerms(staging, [out], table);
    staging.commit();
    sayKept(kept);
  });
}
