import { createHash } from "node:crypto";
import { basename } from "node:path";
import { writeSpans } from "../../lib/display/ranges.ts";
import { bFileComments } from "../../lib/formats/b_file.ts";
import {
  emptyManifest,
  type Manifest,
  parseManifest,
  recordOf,
  type TableRecord,
} from "../../lib/oeis/manifest.ts";
import { type Range, verify } from "../../lib/oeis/verify.ts";
import { formatSeconds } from "../../lib/runtime/units.ts";
import type { Table } from "../../lib/sequence/table.ts";
import { exists, prepareFolder, readText, requireWritable } from "./files.ts";
import { mendFolder, withFolderLock } from "./folder_lock.ts";
import { keepOlderTerms } from "./older_terms.ts";
import type { Content } from "./staging.ts";
import { CSV_FORM, LINES_FORM, sayKept, streamTable, withStaging } from "./write_table.ts";

function pathsOf(folder: string, id: string): [bFile: string, csv: string] {
  return [`${folder}/b${id.slice(1)}.txt`, `${folder}/${id}.csv`];
}

async function readManifest(folder: string): Promise<Manifest> {
  const path = `${folder}/manifest.json`;
  return exists(path) ? parseManifest(await readText(path), path) : emptyManifest();
}

/** Makes sure that these tables can be saved in the folder, before they are computed. */
export async function openTableFolder(folder: string, ids: readonly string[]): Promise<void> {
  prepareFolder(folder);
  await mendFolder(folder);
  for (const path of ids.flatMap((id) => pathsOf(folder, id))) requireWritable(path);
  requireWritable(`${folder}/manifest.json`);
  await readManifest(folder);
}

/**
 * Verifies a table, and only then writes its files and adds it to the folder's manifest, all
 * together. Older files with terms that it lacks are kept under other names.
 */
export async function saveTable(
  folder: string,
  id: string,
  table: Table,
  threads?: number,
): Promise<TableRecord> {
  const verification = await verify(id, table), paths = pathsOf(folder, id), [bFile, csv] = paths;
  return await withStaging(async (staging) => {
    const hash = createHash("sha256");
    staging.append(bFile, bFileComments(table));
    const addLines = (piece: Content): void => {
      hash.update(piece);
      staging.append(bFile, piece);
    };
    await streamTable(table, [[LINES_FORM, addLines], [
      CSV_FORM,
      (piece) => staging.append(csv, piece),
    ]], { threads });
    staging.flush();
    const record = recordOf(table, verification, hash.digest("hex"));
    // Another run may be saving its own table here.
    return await withFolderLock(folder, async (journal) => {
      const manifest = await readManifest(folder),
        kept = await keepOlderTerms(staging, paths, table);
      if (kept.has(bFile) && manifest.tables[id]) {
        manifest.kept = { ...manifest.kept, [basename(kept.get(bFile)!)]: manifest.tables[id] };
      }
      manifest.tables[id] = record;
      staging.append(`${folder}/manifest.json`, `${JSON.stringify(manifest, null, 2)}\n`);
      staging.commit(journal);
      sayKept(kept);
      return record;
    });
  });
}

/** What was computed and how far it is verified, in a few lines. */
export function summarise(id: string, record: TableRecord): string {
  const { title, first, last, method, seconds, verified, notes } = record;
  const part = (ranges: Range[], verdict: string): string[] =>
    ranges.length > 0 ? [`${writeSpans(ranges)} ${verdict}`] : [];
  const verdicts = [
    ...part(verified.matched, `match the published ${verified.digest ? "b-file" : "terms"}`),
    ...part(verified.uncompared, "published, but not compared"),
    ...part(verified.new, "new"),
    ...verified.checks.map((check) => `passed: ${check}`),
  ];
  const head = `${id}  ${title}, n = ${first}..${last}, by ${method} in ${formatSeconds(seconds)}`;
  return `${[head, verdicts.join("; "), ...notes].join("\n         ")}\n`;
}
