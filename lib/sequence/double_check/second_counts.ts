/** Plans the further counts that a table is compared with. */
import { excess } from "../../jobs/limits.ts";
import { type CountOptions, resolveLimits } from "../../jobs/options.ts";
import { unlessRefused } from "../../runtime/errors.ts";
import { type Prepared, Sequence, type Transpose } from "../sequence.ts";
import type { Checksum } from "./checksum.ts";

/** A count of some of a table's terms in another way. */
export interface SecondCount {
  /** As in "by sweep-residues". */
  how: string;
  job: Prepared;
  /** Its term n + shift is the table's term n. */
  shift: number;
}

/** The terms to check, and the job that gives them. */
interface Checked {
  sequence: Sequence;
  last: number;
  alone: boolean;
  job: Prepared;
}

/** The family's checksum, if it has one that fits in twice the job's own time, or in 30 s. */
export function planChecksum(
  { sequence, last, alone, job }: Checked,
  options: CountOptions,
): Checksum | undefined {
  const request = { first: alone ? last : sequence.offset, last, method: job.method.name };
  const limits = { ...resolveLimits(options), threads: job.limits.threads };
  const checksum = unlessRefused(() => sequence.definition.checksum?.(request, limits));
  const maxSeconds = Math.min(limits.maxSeconds, Math.max(30, 2 * job.plan.cost.seconds));
  return checksum && !excess(checksum.cost, { ...limits, maxSeconds }) ? checksum : undefined;
}

/** A twin is named after its method, or is the family's reference. */
function isTwin(name: string): boolean {
  return name === "reference" || name.endsWith("-plain");
}

/**
 * The other method that gets furthest in twenty times the job's own time, or in 30 s. A modular job
 * has other checks too, so there it gets the job's own time, from 1 s to 10 min, and is no twin.
 */
export function byAnotherMethod(
  { sequence, last, alone, job }: Checked,
  options: CountOptions,
): SecondCount[] {
  const { seconds } = job.plan.cost;
  const maxSeconds = Math.min(
    job.limits.maxSeconds,
    options.maxSeconds ?? Infinity,
    job.modular ? Math.max(1, Math.min(seconds, 600)) : Math.max(30, 20 * seconds),
  );
  const names = sequence.allMethods()
    .filter(({ name, lastResort, plan }) =>
      name !== job.method.name && !lastResort && (alone || plan)
    )
    .map(({ name }) => name)
    .filter((name) => !job.modular || !(isTwin(name) || `${name}-residues` === job.method.name));
  function prepare(method: string, reach: number): Prepared {
    const request = { ...options, maxSeconds, method, alone };
    const wide = sequence.prepare(reach, request);
    const { maxMemory } = wide.limits;
    if (!wide.modular || job.plan.cost.bytes + wide.plan.cost.bytes <= maxMemory) return wide;
    // The first count's memory is slow to be freed. One pass takes it over, but two would add to it.
    const { bytes } = sequence.estimate(reach, { ...request, threads: 1, maxSeconds: Infinity });
    return sequence.prepare(reach, { ...request, maxMemory: Math.min(maxMemory, 1.99 * bytes) });
  }
  const cheapest = (reach: number): Prepared | undefined =>
    names
      .flatMap((method) => unlessRefused(() => prepare(method, reach)) ?? [])
      .sort((a, b) => a.plan.cost.seconds - b.plan.cost.seconds)[0];
  let best = cheapest(last);
  // The first term alone is the empty case, which checks nothing.
  for (let [fits, fails] = [best || alone ? last : sequence.offset, last]; fails - fits > 1;) {
    const reach = Math.floor((fits + fails) / 2);
    const found = cheapest(reach);
    if (found) [best, fits] = [found, reach];
    else fails = reach;
  }
  return best ? [{ how: `by ${best.method.name}`, job: best, shift: 0 }] : [];
}

/** No later term is cheap to count transposed. */
const LAST_TRANSPOSED = 32;

/** The transposes that fit in a tenth of the job's own time, or in 1 s. */
export function byTransposing(
  { sequence, last, alone, job }: Checked,
  options: CountOptions,
): SecondCount[] {
  // That would be the job over again.
  if (job.method.name === "transpose") return [];
  let maxSeconds = Math.min(
    options.maxSeconds ?? Infinity,
    Math.max(1, job.plan.cost.seconds / 10),
  );
  const transposeAt = (n: number): Transpose | undefined =>
    n >= 1 && n <= LAST_TRANSPOSED ? sequence.definition.transpose?.(n, last) : undefined;
  const counts: SecondCount[] = [];
  for (let n = alone ? last : 1; n <= last && maxSeconds > 0; n++) {
    const turned = transposeAt(n);
    // A square may have no transpose of its own, but the term after it has.
    if (!turned && transposeAt(n + 1)) continue;
    const found = turned &&
      unlessRefused(() =>
        new Sequence(turned.definition).prepare(turned.index, {
          ...options,
          maxSeconds,
          method: undefined,
          alone: true,
        })
      );
    if (!found) break;
    counts.push({ how: "as the transpose", job: found, shift: turned.index - n });
    maxSeconds -= found.plan.cost.seconds;
  }
  return counts;
}
