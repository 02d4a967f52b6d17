import { execute } from "../../jobs/execute.ts";
import type { StoredResidues } from "../../jobs/ledger.ts";
import { type Context, narrow } from "../../jobs/method.ts";
import { type CountOptions, resolveLimits } from "../../jobs/options.ts";
import { openSavedWork } from "../../jobs/resume.ts";
import { COUNT_OPTIONS } from "../../jobs/unknown_options.ts";
import { InputError, Refusal, requireWhole } from "../../runtime/errors.ts";
import { formatSeconds } from "../../runtime/units.ts";
import { warnOfUnknown } from "../../runtime/unknown_options.ts";
import type { Sequence } from "../sequence.ts";
import { type Shard, writeShard } from "./shard_file.ts";
import { planSplit, type Split, type SplitOptions } from "./split.ts";

/** Which part of a job to compute, and how. */
export interface ShardOptions extends SplitOptions {
  /** From 1 to `of`. */
  part: number;
  /** The number of parts, at most 10,000. */
  of: number;
}

/** The most parts of one job. */
export const MOST_PARTS = 10_000;

/** Refuses a part that does not exist, or that would take too long. */
export function requirePart(split: Split, options: ShardOptions): void {
  const { part, of } = options;
  requireWhole("of", of, 1);
  requireWhole("part", part, 1);
  if (of > MOST_PARTS) {
    throw new InputError(`Cannot split a job into ${of} parts: give at most ${MOST_PARTS}.`);
  }
  if (part > of) {
    throw new InputError(`Cannot compute part ${part} of ${of}: parts go from 1 to ${of}.`);
  }
  const [{ seconds }, { maxSeconds }] = [split.cost(part, of), resolveLimits(options)];
  if (seconds <= maxSeconds) return;
  throw new Refusal(
    `compute part ${part} of ${of}`,
    `it would take about ${formatSeconds(seconds)}, and the limit is ${formatSeconds(maxSeconds)}`,
    `Raise \`maxSeconds\`${
      of < split.passes
        ? `, or split the job into up to ${Math.min(split.passes, MOST_PARTS)} parts`
        : ""
    }.`,
  );
}

/** Computes a part that has passed {@link requirePart}, and gives the text of its file. */
export async function computeShard(
  split: Split,
  { part, of, origin }: Pick<Shard, "part" | "of" | "origin">,
  options: CountOptions,
): Promise<string> {
  const { job, prepared } = split;
  const saved = options.resume === undefined
    ? undefined
    : await openSavedWork({ ...job, shard: `${part} of ${of}` }, options);
  const cost = split.cost(part, of);
  async function run(context: Context): Promise<StoredResidues[]> {
    const stored = new Map<string, StoredResidues>();
    let done = 0;
    for (const { stage, units } of split.share(part, of)) {
      const { seconds } = stage.cost(units.length);
      const report = (fraction: number): void =>
        context.report((done + fraction * seconds) / (cost.seconds || 1));
      const lists = await stage.compute(units, narrow(context, report));
      done += seconds;
      units.forEach(({ stage, modulus }, index) => {
        if (!stored.has(stage)) stored.set(stage, { stage, moduli: [], residues: [] });
        stored.get(stage)!.moduli.push(modulus);
        stored.get(stage)!.residues.push(Array.from(lists[index]));
      });
    }
    return [...stored.values()];
  }
  const modular = { ...saved?.ledger, stages: 0, twice: job.twice };
  const { result: stages, seconds: took } = await execute(
    { cost, run },
    { ...prepared.limits, maxSeconds: options.maxSeconds },
    options,
    modular,
  );
  const seconds = Number((took + (saved?.ledger.seconds ?? 0)).toFixed(3));
  await saved?.close();
  return await writeShard({ job, part, of, origin, seconds, stages });
}

/**
 * Computes one part of a job that works modulo primes, as text for a file. The parts may run on
 * different machines, with any threads and memory, and `merge` joins them.
 *
 * @example
 * ```ts
 * import { balanced, merge, shard } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const sequence = balanced({ rows: 8 });
 * const parts = await Promise.all([1, 2].map((part) => shard(sequence, 5, { part, of: 2 })));
 * assert.equal((await merge(sequence, parts)).at(2), 44730n);
 * ```
 */
export async function shard(
  sequence: Sequence,
  last: number,
  options: ShardOptions,
): Promise<string> {
  warnOfUnknown("shard", options ?? {}, [...COUNT_OPTIONS, "part", "of", "alone", "doubleCheck"]);
  const split = await planSplit(sequence, last, options ?? {});
  requirePart(split, options ?? {});
  return await computeShard(split, { part: options.part, of: options.of }, options);
}
