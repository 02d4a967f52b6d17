import type { Job } from "../../jobs/job.ts";
import type { StoredResidues } from "../../jobs/ledger.ts";
import { attempt, InputError } from "../../runtime/errors.ts";
import { type Format, seal, unseal, versionFault } from "../../runtime/sealed.ts";

const SHARD: Format = { format: "gridcount-shard", version: 1 };

/** How the command line named a job's sequence, so that `merge` needs no arguments for it. */
export interface Origin {
  name: string;
  flags: Record<string, readonly string[]>;
}

/** What a shard file holds. */
export interface Shard {
  job: Job;
  /** From 1 to `of`. */
  part: number;
  of: number;
  origin?: Origin;
  /** The time that it took on the clock. */
  seconds: number;
  stages: StoredResidues[];
}

/** The text of a shard file. */
export function writeShard(shard: Shard): Promise<string> {
  return seal(SHARD, shard);
}

/** A shard, or else what is wrong with its file. */
export function readShard(text: string): Promise<Shard | string> {
  return unseal<Shard>(SHARD, text.trim());
}

/** Whether a file that is no sound shard says that it has another version of the format. */
export function hasOtherVersion(text: string): boolean {
  const { format, version } = attempt(() => JSON.parse(text.trim())) ?? {};
  return format === SHARD.format && versionFault(version, SHARD.version) !== undefined;
}

/** Equal for the parts of one split of one job, and for no others. */
export function splitOf({ job, of }: Pick<Shard, "job" | "of">): string {
  return JSON.stringify([job, of]);
}

/** A split job in words, with all that can tell it from another. */
export function describeSplit({ job, of }: Pick<Shard, "job" | "of">): string {
  return `${job.title}, ${job.alone ? "at" : "to"} n = ${job.last}, by ${job.method}` +
    `${job.twice ? ", double-checked" : ""}, in ${of} part${of === 1 ? "" : "s"}, ` +
    `gridcount ${job.code}`;
}

/** All the parts of the job that most of the files belong to, in order. Or names every fault. */
export async function gatherShards(files: Readonly<Record<string, string>>): Promise<Shard[]> {
  const faults: string[] = [];
  const splits = new Map<string, { name: string; shard: Shard }[]>();
  for (const [name, text] of Object.entries(files)) {
    const shard = await readShard(text);
    if (typeof shard === "string") faults.push(`${name} ${shard}`);
    else splits.set(splitOf(shard), [...splits.get(splitOf(shard)) ?? [], { name, shard }]);
  }
  const [ours = [], ...others] = [...splits.values()].sort((a, b) => b.length - a.length);
  for (const { name, shard } of others.flat()) {
    faults.push(`${name} is from another job: ${describeSplit(shard)}`);
  }
  const of = ours[0]?.shard.of ?? 0;
  for (let part = 1; part <= of; part++) {
    const names = ours.filter(({ shard }) => shard.part === part).map(({ name }) => name);
    if (names.length === 0) faults.push(`part ${part} of ${of} is missing`);
    if (names.length > 1) faults.push(`part ${part} of ${of} is doubled: ${names.join(", ")}`);
  }
  if (of === 0) faults.push("there is no sound part");
  if (faults.length === 0) return ours.map(({ shard }) => shard).sort((a, b) => a.part - b.part);
  throw new InputError(
    `Cannot merge${of > 0 ? ` ${describeSplit(ours[0].shard)}` : ""}:\n` +
      faults.map((fault) => `  ${fault}\n`).join("") +
      "Compute missing and damaged parts again, and leave out the other files named.",
  );
}
