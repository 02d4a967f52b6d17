import type { Flag, Flags } from "../../lib/families/flags.ts";
import { MAX_TERMS_BYTES, type Reading, readSource } from "../../lib/formats/read_source.ts";
import { LAYOUTS } from "../../lib/formats/terms/source.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { formatBytes } from "../../lib/runtime/units.ts";
import { exists, readText, sourceName } from "./files.ts";
import { say } from "./output.ts";
import { inputPath } from "./paths.ts";

/** The flags of every command that reads someone's terms. */
export const TERM_FLAGS: readonly Flag[] = [
  { name: "offset", value: "N", help: "The index of the first term, for a list without indices." },
  { name: "column", value: "NAME", help: "The CSV column of the terms, by heading or number." },
  { name: "lines", value: "RANGE", help: "Read only these lines of the terms, as 4-9 or 4-." },
  {
    name: "layout",
    value: "NAME",
    help: `How the terms stand, if that is in doubt: ${LAYOUTS.join(", ")}.`,
  },
];

/** So many characters take a second or more. */
const SLOW_TO_READ = 2 ** 23;

/** Whether an argument holds terms, and does not name a file. */
function isPasted(source: string): boolean {
  const listed = /^[\s[({]*[-−+]?[\d/]+n?[,;\s]+[-−+]?\d|\d[,;] ?-?\d+[,;] ?-?\d|\d\n/;
  return listed.test(source.slice(0, 10_000)) && !exists(inputPath(source));
}

/** Reads a file, standard input for "-", or a list that stands where the path would. */
export async function termsFrom(source: string, flags: Flags, offset: number): Promise<Reading> {
  const [given, ...more] = flags.integers("offset");
  if (more.length > 0) throw new InputError("Cannot take several offsets: give one integer.");
  const pasted = isPasted(source), name = pasted ? "the list" : sourceName(source);
  const text = pasted ? source : await readText(source, MAX_TERMS_BYTES);
  if (text.length > SLOW_TO_READ) say(`Reading ${formatBytes(text.length)} of terms.`);
  const reading = await readSource(text, {
    name,
    offset: given ?? offset,
    column: flags.text("column"),
    lines: flags.text("lines"),
    layout: flags.optional("layout", LAYOUTS),
    onNote: say,
  });
  if (given === undefined || given === reading.table.offset) return reading;
  throw new InputError(
    `Cannot use --offset ${given}: ${name} has indices of its own, from ${reading.table.offset}. ` +
      "Leave it out.",
  );
}
