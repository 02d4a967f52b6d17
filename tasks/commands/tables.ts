import type { Entry } from "../../lib/families/entry.ts";
import type { Flags } from "../../lib/families/flags.ts";
import { ENTRIES, findEntry } from "../../lib/oeis/catalogue.ts";
import { InputError, MismatchError } from "../../lib/runtime/errors.ts";
import { peakMemory } from "../../lib/runtime/machine.ts";
import { formatBytes, formatSeconds } from "../../lib/runtime/units.ts";
import type { Command } from "../cli/command.ts";
import { countOptions, LIMIT_FLAGS, METHOD_FLAG } from "../cli/limits.ts";
import {
  describePlan,
  LONG_RUN_FLAGS,
  openParts,
  type PlannedTable,
  planTable,
} from "../cli/long_run.ts";
import { print, say } from "../cli/output.ts";
import { shownPath } from "../cli/paths.ts";
import { openTableFolder, saveTable, summarise } from "../cli/table_folder.ts";
import { expectSeconds, onStop } from "../cli/watch.ts";

function chooseEntries(ids: string[], all: boolean): Entry[] {
  if (ids.length === 0) return ENTRIES.filter((entry) => all || entry.main);
  if (all) throw new InputError("Cannot take both --all and A-numbers: give one or the other.");
  return [...new Set(ids.flatMap((id) => id.split(",")).filter(Boolean).map(findEntry))];
}

async function run(ids: string[], flags: Flags): Promise<number> {
  const folder = flags.text("out") ?? "out";
  const to = flags.whole("to", 0);
  // Every job is costed first, so that a refusal comes at once.
  const jobs: (PlannedTable & { id: string })[] = [];
  for (const entry of chooseEntries(ids, flags.has("all"))) {
    const sequence = entry.sequence();
    const last = to === undefined ? entry.last : Math.max(to, ids.length > 0 ? 0 : sequence.offset);
    jobs.push({ id: entry.id, ...await planTable(sequence, last, false, flags, 2) });
  }
  const expected = jobs.reduce((sum, job) => sum + job.estimate.seconds, 0);
  const tables = (count: number): string => `${count} table${count === 1 ? "" : "s"}`;
  if (flags.has("dry-run")) {
    await print(jobs.map((job) => `${job.id}  ${describePlan(job)}`).join(""));
    const most = formatBytes(Math.max(...jobs.map((job) => job.estimate.bytes)));
    if (jobs.length > 1) await print(`In all: about ${formatSeconds(expected)} and ${most}\n`);
    return 0;
  }
  await openTableFolder(folder, jobs.map(({ id }) => id));
  const resume = openParts(
    flags,
    `${folder}/.parts`,
    expected,
    jobs.length > 1 || jobs[0].resumable,
  );
  const { maxSeconds = Infinity, threads } = countOptions(flags);
  expectSeconds(expected);
  if (expected > maxSeconds) {
    say("Warning: --max-time holds for each table. Together they take longer.");
  }
  say(`Computing ${tables(jobs.length)}, in about ${formatSeconds(expected)}.`);
  const started = performance.now();
  let written = 0;
  // Files take their places between turns of the event loop, so this never cuts one short.
  using _stopping = onStop(
    () => {},
    () => `Stopped. ${tables(written)} finished, and kept in ${shownPath(folder)}.`,
  );
  for (const [position, { id, run }] of jobs.entries()) {
    try {
      const table = await run(`${id} (${position + 1}/${jobs.length})`, { resume });
      const record = await saveTable(folder, id, table, threads);
      written++;
      await print(summarise(id, record));
    } catch (error) {
      if (!(error instanceof MismatchError)) throw error;
      say(`${error.message} The files of ${id} are left as they were.`);
    }
  }
  await resume?.clear();
  const peak = formatBytes(peakMemory());
  const took = formatSeconds((performance.now() - started) / 1000);
  const failed = written < jobs.length ? `; ${jobs.length - written} FAILED verification` : "";
  say(
    `Wrote ${tables(written)} to ${shownPath(folder)} in ${took}, with at most ${peak}${failed}.`,
  );
  return failed ? 1 : 0;
}

/** The main job. */
export const command: Command = {
  name: "tables",
  summary: "Compute OEIS tables, verify them, and write b-files, CSV files and a manifest.",
  details: "With no A-number, the twelve main tables to their published length.",
  arguments: "[ids...]",
  flags: [
    { name: "all", help: "Every table of the catalogue." },
    { name: "to", value: "N", help: "The last index. By default, each table's own." },
    { name: "out", value: "DIR", help: "The output folder. By default, out." },
    METHOD_FLAG,
    ...LONG_RUN_FLAGS,
    ...LIMIT_FLAGS,
  ],
  examples: [
    "tables  # long",
    "tables A172555 A172557 --to 60 --out my-tables",
    "tables A172558 --to 50 --double-check --dry-run",
  ],
  run,
};
