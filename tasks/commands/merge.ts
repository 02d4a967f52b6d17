import { Flags } from "../../lib/families/flags.ts";
import { verify } from "../../lib/oeis/verify.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { joinShards } from "../../lib/sequence/shards/merge.ts";
import { gatherShards } from "../../lib/sequence/shards/shard_file.ts";
import type { Command } from "../cli/command.ts";
import { exists, fileError, readText } from "../cli/files.ts";
import { STORED_HOST } from "../cli/host.ts";
import { countOptions, LIMIT_FLAGS } from "../cli/limits.ts";
import { saySummary } from "../cli/long_run.ts";
import { print, say } from "../cli/output.ts";
import { inputPath } from "../cli/paths.ts";
import { withProgress } from "../cli/progress.ts";
import { succeeds } from "../cli/staging.ts";
import { resolveSubject } from "../cli/subject.ts";
import { openTableFolder, saveTable, summarise } from "../cli/table_folder.ts";
import { FORMATS, outFrom, WRITE_FLAGS, writeTerms } from "./count/write.ts";
import { PART_FILE } from "./shard/request.ts";

/** A file's own path, or the paths of the parts in a folder. */
function pathsIn(given: string): string[] {
  const path = inputPath(given);
  if (!exists(path) || !Deno.statSync(path).isDirectory) return [path];
  let names: string[];
  try {
    names = [...Deno.readDirSync(path)].map(({ name }) => name);
  } catch (error) {
    throw fileError("read", path, error);
  }
  const parts = names.filter((name) => PART_FILE.test(name)).sort();
  if (parts.length > 0) return parts.map((name) => `${path.replace(/\/+$/, "")}/${name}`);
  throw new InputError(
    `Cannot merge ${path}: it has no file like part-1-of-8.json. Name the folder that shard wrote to.`,
  );
}

async function readParts(paths: string[]): Promise<Record<string, string>> {
  const files = new Map<string, string>();
  for (const path of paths.flatMap(pathsIn)) {
    // A file that is not even text is reported with the other damaged ones.
    const text = await readText(path).catch((error) => {
      if (error instanceof InputError && succeeds(() => Deno.openSync(path).close())) return "";
      throw error;
    });
    files.set(files.has(path) ? `${path} again` : path, text);
  }
  return Object.fromEntries(files);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const format = flags.choice("format", FORMATS);
  const [out, folder] = [outFrom(flags), flags.text("tables")];
  const shards = await gatherShards(await readParts(paths.length > 0 ? paths : ["shards"]));
  const origin = shards.find((shard) => shard.origin)?.origin;
  if (!origin) {
    throw new InputError(
      "Cannot merge parts that a program made: call the library's merge on them.",
    );
  }
  const { sequence, id, single } = await resolveSubject(
    origin.name,
    new Flags(new Map(Object.entries(origin.flags))),
    STORED_HOST,
  );
  if (folder !== undefined) {
    if (!id || shards[0].job.alone || out !== undefined || flags.has("format")) {
      throw new InputError(
        "Cannot use --tables here: it takes a job named by an A-number and --to, and neither " +
          "--out nor --format. Leave it out.",
      );
    }
    await openTableFolder(folder, [id]);
  }
  const table = await withProgress(
    "Merging",
    (onProgress) =>
      joinShards(sequence, shards, { ...countOptions(flags), onNote: say, onProgress }),
  );
  if (folder !== undefined) return await print(summarise(id!, await saveTable(folder, id!, table)));
  if (id) (await verify(id, table)).notes.forEach(say);
  await writeTerms(table, { format, single, out });
  saySummary(table, out);
}

/** Joins the parts of a job. */
export const command: Command = {
  name: "merge",
  summary: "Join the files that `shard` wrote, confirm the terms, and print them.",
  details: "Give the files, or their folder. By default, shards.",
  arguments: "[paths...]",
  flags: [
    ...WRITE_FLAGS,
    {
      name: "tables",
      value: "DIR",
      help: "Write a b-file, a CSV and a manifest, as `tables` does.",
    },
    ...LIMIT_FLAGS,
  ],
  examples: ["merge", "merge shards --out b172558.txt", "merge shards --tables out"],
  run,
};
