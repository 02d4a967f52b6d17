/** No command destroys terms that it did not compute again. */
import { Buffer } from "node:buffer";
import { extname } from "node:path";
import { InputError, LimitError } from "../../lib/runtime/errors.ts";
import type { Table } from "../../lib/sequence/table.ts";
import { type Staging, statOf } from "./staging.ts";

/** A larger file is not read, since that would take longer than keeping it. */
const LARGEST_READ = 2 ** 24;

function* piecesOf(path: string, size: number): Generator<Uint8Array> {
  using file = Deno.openSync(path);
  for (let left = size; left > 0;) {
    const piece = new Uint8Array(Math.min(left, 2 ** 20));
    for (let at = 0, read; at < piece.length; at += read) {
      read = file.readSync(piece.subarray(at));
      if (!read) return;
    }
    left -= piece.length;
    yield piece;
  }
}

/** Whether a file's bytes are the start of another's. */
function isStartOf(path: string, other: string): boolean {
  const { size } = Deno.statSync(path);
  if (size > Deno.statSync(other).size) return false;
  const theirs = piecesOf(other, size);
  try {
    for (const piece of piecesOf(path, size)) {
      if (Buffer.compare(piece, theirs.next().value ?? new Uint8Array()) !== 0) return false;
    }
    return true;
  } finally {
    theirs.return(undefined);
  }
}

/** What to put in the name of a file's copy, if it holds terms that the new table lacks. */
async function tagOf(path: string, table: Table, replacement: string): Promise<string | undefined> {
  const size = statOf(path)?.size;
  if (!size || isStartOf(path, replacement)) return undefined;
  if (size > LARGEST_READ) return "old";
  const bytes = Deno.readFileSync(path);
  const { readSource } = await import("../../lib/formats/read_source.ts");
  try {
    const { table: old } = await readSource(bytes, { offset: table.offset });
    if (old.last > table.last) return `to${old.last}`;
    const covered = old.terms.every((term, at) =>
      term === table.terms[old.offset + at - table.offset]
    );
    return covered ? undefined : "old";
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    // A damaged table still holds terms.
    return /\d[\s,;"]+-?\d/.test(new TextDecoder().decode(bytes)) ? "old" : undefined;
  }
}

/**
 * Adds to a staging a copy of each file that it would replace, if that holds terms that are not in
 * the table. Gives the copies' paths, by the files' own.
 */
export async function keepOlderTerms(
  staging: Staging,
  paths: readonly string[],
  table: Table,
): Promise<Map<string, string>> {
  const kept = new Map<string, string>();
  for (const path of paths) {
    const tag = await tagOf(path, table, staging.temporaryOf(path));
    if (!tag) continue;
    const ending = extname(path), stem = `${path.slice(0, path.length - ending.length)}.${tag}`;
    let copy = stem + ending;
    for (let count = 2; statOf(copy) && !(statOf(copy)!.isFile && isStartOf(path, copy)); count++) {
      copy = `${stem}-${count}${ending}`;
    }
    if (!statOf(copy)) staging.copy(copy, path);
    kept.set(path, copy);
  }
  return kept;
}
