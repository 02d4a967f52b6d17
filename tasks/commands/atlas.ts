import type { Flags } from "../../lib/families/flags.ts";
import { derangements } from "../../lib/families/latin/derangements.ts";
import { toBFile } from "../../lib/formats/b_file.ts";
import type { CountOptions } from "../../lib/jobs/options.ts";
import { byPace } from "../../lib/jobs/run_steps.ts";
import { ENTRIES } from "../../lib/oeis/catalogue.ts";
import { verify } from "../../lib/oeis/verify.ts";
import type { Proof } from "../../lib/proofs/proof.ts";
import { proveRecurrence } from "../../lib/proofs/prove.ts";
import { InputError, LimitError } from "../../lib/runtime/errors.ts";
import { formatSeconds } from "../../lib/runtime/units.ts";
import type { Sequence } from "../../lib/sequence/sequence.ts";
import type { Table } from "../../lib/sequence/table.ts";
import type { Command } from "../cli/command.ts";
import { prepareFolder, requireWritable } from "../cli/files.ts";
import { withFolderLock } from "../cli/folder_lock.ts";
import { countOptions, LIMIT_FLAGS } from "../cli/limits.ts";
import { keepOlderTerms } from "../cli/older_terms.ts";
import { say } from "../cli/output.ts";
import { shownPath } from "../cli/paths.ts";
import { withProgress } from "../cli/progress.ts";
import { expectSeconds } from "../cli/watch.ts";
import { sayKept, withStaging } from "../cli/write_table.ts";

const SHIFTS = [-3, -2, -1, 0, 1, 2, 3];
const FORMAT_VERSION = 1;
/** Keeps the index, which holds every term, within the size of one string. */
const MOST_TERMS = 1000;
/** The longest proof unless the user says: enough for all shifts that lie at most 4 apart. */
const PROOF_SECONDS = 10;

/** The non-empty sets of shifts, smaller ones first. */
function shiftSets(): number[][] {
  const sets = SHIFTS.reduceRight<number[][]>(
    (later, shift) => [...later.map((set) => [shift, ...set]), ...later],
    [[]],
  );
  return sets.filter((set) => set.length > 0).sort((a, b) => a.length - b.length);
}

/** The proof for a set, unless it is past the limits. */
async function proofFor(sequence: Sequence, options: CountOptions): Promise<Proof | undefined> {
  try {
    return await proveRecurrence(sequence, {
      ...options,
      maxSeconds: options.maxSeconds ?? PROOF_SECONDS,
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
}

/** Writes all the files or none, and keeps a copy of each b-file that held more terms. */
async function write(
  folder: string,
  tables: Map<string, Table>,
  others: Record<string, string>,
): Promise<void> {
  const kept = new Map<string, string>();
  await withStaging((staging) =>
    withFolderLock(folder, async (journal) => {
      for (const [path, table] of tables) {
        staging.append(path, toBFile(table));
        // Each is closed at once, since there may be more files than a process can hold open.
        staging.flush();
        for (const [old, copy] of await keepOlderTerms(staging, [path], table)) kept.set(old, copy);
      }
      for (const [path, text] of Object.entries(others)) {
        staging.append(path, text);
        staging.flush();
      }
      staging.commit(journal);
    })
  );
  sayKept(kept);
}

async function run(_args: string[], flags: Flags): Promise<void> {
  const options = countOptions(flags);
  const proving = flags.has("recurrences");
  const folder = flags.text("out") ?? "out/atlas";
  const last = flags.whole("to", 0) ?? 100;
  if (last > MOST_TERMS) {
    throw new InputError(
      `Cannot write an atlas to n = ${last}: the most is ${MOST_TERMS}. ` +
        "For one long sequence, use count derangements.",
    );
  }
  const known = new Map(
    ENTRIES.map(({ id, sequence }) => [JSON.stringify(sequence().definition.parameters), id]),
  );
  const jobs = shiftSets().map((shifts) => {
    const sequence = derangements({ shifts });
    const seconds = sequence.estimate(last, options).seconds + (proving ? 0.5 : 0);
    const oeis = known.get(JSON.stringify(sequence.definition.parameters));
    return { shifts, file: `shifts_${shifts.join("_")}.txt`, oeis, sequence, seconds };
  });
  prepareFolder(folder);
  for (const file of ["atlas.json", ...jobs.map(({ file }) => file)]) {
    requireWritable(`${folder}/${file}`);
  }

  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const expected = jobs.reduce((sum, { seconds }) => sum + seconds, 0);
  expectSeconds(expected + (proving ? jobs.length * (options.maxSeconds ?? PROOF_SECONDS) : 0));
  const [tables, files] = [new Map<string, Table>(), {} as Record<string, string>];
  const sequences: object[] = [];
  await withProgress("atlas", async (onProgress) => {
    const report = byPace(onProgress);
    let done = 0;
    for (const { shifts, file, oeis, sequence, seconds } of jobs) {
      const table = await sequence.upTo(last, options);
      if (oeis) await verify(oeis, table);
      tables.set(`${folder}/${file}`, table);
      const proof = proving ? await proofFor(sequence, options) : undefined;
      const certificate = proof && file.replace(/txt$/, "certificate.json");
      if (proof) files[`${folder}/${certificate}`] = `${JSON.stringify(proof.certificate)}\n`;
      const terms = table.terms.map(String);
      sequences.push({ shifts, file, oeis, terms, recurrence: proof?.recurrence, certificate });
      report((done += seconds) / expected || 1);
    }
  });
  const index = { version: FORMAT_VERSION, first: 0, last, sequences };
  await write(folder, tables, {
    ...files,
    [`${folder}/atlas.json`]: `${JSON.stringify(index, null, 2)}\n`,
  });
  const checked = jobs.flatMap(({ oeis }) => oeis ?? []).sort().join(", ");
  say(
    `Wrote ${jobs.length} sequences, n = 0..${last}, to ${shownPath(folder)} in ${
      formatSeconds(elapsed())
    }.`,
  );
  say(`Those in the catalogue match their published terms: ${checked}.`);
  if (!proving) return;
  say(
    `${Object.keys(files).length} of them have a proved recurrence in atlas.json, and its ` +
      "certificate. The others are past the limits: --max-time gives each proof more time.",
  );
}

/** Writes the atlas of generalized derangements. */
export const command: Command = {
  name: "atlas",
  summary: "Write the permutation counts for all 127 sets of forbidden shifts from -3 to 3.",
  details: "Each set gets a b-file, and atlas.json holds them all.",
  flags: [
    { name: "to", value: "N", help: "The last index. By default, 100." },
    { name: "out", value: "DIR", help: "The output folder. By default, out/atlas." },
    { name: "recurrences", help: "Add the proved recurrences, each with its certificate." },
    ...LIMIT_FLAGS,
  ],
  examples: ["atlas", "atlas --to 50 --out my-atlas", "atlas --recurrences # long"],
  run,
};
