import { warnOfUnknown } from "../runtime/unknown_options.ts";
import type { Table } from "../sequence/table.ts";
import type { ReadOptions } from "./read_source.ts";

/**
 * Reads a b-file, a CSV, an OEIS entry or a program's output, as text or as a file's bytes in any
 * common encoding. Only what cannot be terms is passed over, and `onNote` is told of it. A text that
 * could mean two things, a gap in the indices, or a number that a spreadsheet has rounded is an
 * `InputError` that names the line. Takes time and memory linear in the text, up to 256 MiB and
 * about a million terms.
 *
 * @example
 * ```ts
 * import { readTerms } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual((await readTerms("[1, 6, 90, ...]")).terms, [1n, 6n, 90n]);
 * assert.equal((await readTerms("# 4 rows\n1 6\n2 90\n")).at(2), 90n);
 * await assert.rejects(readTerms("1 6\n2 90\n4 44730\n"), /line 3: index 3 is missing/);
 * ```
 */
export async function readTerms(
  source: string | Uint8Array,
  options: ReadOptions = {},
): Promise<Table> {
  warnOfUnknown("readTerms", options, ["name", "offset", "column", "lines", "layout", "onNote"]);
  const { readSource } = await import("./read_source.ts");
  return (await readSource(source, options)).table;
}
