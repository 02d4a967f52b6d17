/** Deals the units of a job out among parts, in the same way on every machine. */
import { candidates, planBy } from "../../jobs/choose.ts";
import { execute } from "../../jobs/execute.ts";
import { type Job, jobOf } from "../../jobs/job.ts";
import type { Unit } from "../../jobs/ledger.ts";
import { type Cost, inSeries, type Stage } from "../../jobs/method.ts";
import type { CountOptions } from "../../jobs/options.ts";
import { InputError, type LimitError, requireWhole, unlessRefused } from "../../runtime/errors.ts";
import type { Prepared, Sequence } from "../sequence.ts";

/** How to count a job that is split. Every part must have the same `method`, `alone` and `doubleCheck`. */
export interface SplitOptions extends CountOptions {
  /** Whether the last term alone is wanted. */
  alone?: boolean;
  /** Whether the parts hold a second set of moduli too, and the merge makes every further check. */
  doubleCheck?: boolean;
}

/** A modular job, surveyed. */
export interface Split {
  job: Job;
  prepared: Prepared;
  /** The moduli of all stages, each counted once for every slice. */
  moduli: number;
  /** The most parts that leave no lane of a kernel idle. */
  passes: number;
  /** What one part would take. */
  cost(part: number, of: number): Cost;
  /** The units of one part, stage by stage. */
  share(part: number, of: number): { stage: Stage; units: Unit[] }[];
}

const ANY_MACHINE = { threads: 1, maxMemory: Infinity, maxSeconds: Infinity };

/** The cheapest modular method, judged without regard to this machine. */
function modularMethod(sequence: Sequence, last: number, options: SplitOptions): string {
  const { title, offset } = sequence;
  const request = { title, offset, last, alone: options.alone ?? false, method: options.method };
  let refusal: LimitError | undefined;
  const [best] = candidates(sequence.allMethods(), request)
    .filter((method) => !method.lastResort)
    .flatMap((method) =>
      unlessRefused(() => planBy(method, request, ANY_MACHINE), (error) => refusal = error) ?? []
    )
    .filter(({ modular, plan }) => modular && plan.stages)
    .sort((a, b) => a.plan.cost.seconds - b.plan.cost.seconds);
  if (best) return best.method.name;
  // Where no method at all will do, the usual refusal says how far one can go.
  sequence.prepare(last, { ...options, ...ANY_MACHINE });
  throw new InputError(
    `Cannot split ${title}: ${
      options.method ? `"${options.method}" does not work` : "no method for this size works"
    } ` +
      `modulo primes. Count it on one machine${
        options.method ? ", or leave the method out" : ""
      }.` +
      (refusal ? ` (${refusal.message})` : ""),
  );
}

/** Chooses the method for a job that is to be split, and counts its moduli. */
export async function planSplit(
  sequence: Sequence,
  last: number,
  options: SplitOptions,
): Promise<Split> {
  const { alone = false, doubleCheck: twice = false } = options;
  requireWhole("n", last, sequence.offset);
  const method = modularMethod(sequence, last, options);
  const prepared = sequence.prepare(last, { ...options, method, maxSeconds: Infinity });
  const job = await jobOf(sequence.definition, { last, alone, method, twice });
  const planned = prepared.plan.stages!();
  for (const { setUp } of planned) {
    if (setUp) {
      await execute(
        setUp,
        { ...prepared.limits, threads: 1, maxSeconds: options.maxSeconds },
        options,
      );
    }
  }
  let moduli = 0;
  const stages = planned.map((stage, place) => {
    const units = stage.units(place, twice);
    return { stage, units, before: (moduli += units.length) - units.length };
  });
  // A part gets every `of`-th unit, counting on from one stage to the next.
  const firstOf = (part: number, of: number, before: number): number =>
    ((part - 1 - before) % of + of) % of;
  return {
    job,
    prepared,
    moduli,
    passes: stages.reduce(
      (sum, { stage, units }) => sum + Math.ceil(units.length / stage.lanes),
      0,
    ),
    cost: (part, of) =>
      inSeries(
        stages.map(({ stage, units, before }) =>
          stage.cost(Math.max(0, Math.ceil((units.length - firstOf(part, of, before)) / of)))
        ),
      ),
    share: (part, of) =>
      stages.map(({ stage, units, before }) => ({
        stage,
        units: units.filter((_, index) => index % of === firstOf(part, of, before)),
      })).filter(({ units }) => units.length > 0),
  };
}
