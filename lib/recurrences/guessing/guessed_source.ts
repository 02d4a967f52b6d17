/** What a family can count by its own methods, as the ground for a guess. */
import { type Choice, choose } from "../../jobs/choose.ts";
import type { Method, Plan, Resources } from "../../jobs/method.ts";
import type { Limits } from "../../jobs/options.ts";
import { type LimitError, unlessRefused } from "../../runtime/errors.ts";
import type { Definition } from "../../sequence/sequence.ts";

/** The estimated time for counting terms to guess from, over all tries, unless more is given. */
export const COUNTING_SECONDS = 8;
/** The most terms to count in that time. */
const MOST_TERMS = 1500;

/** A family's own ways to count. */
export interface Source extends Pick<Definition, "title" | "offset"> {
  methods: Method[];
  /** The fewest terms from which to guess. */
  fewest: number;
}

/**
 * How late a parameter may first show in the terms: the span of the numbers and zero, or the length
 * of a pattern. Before a shift of 40 is felt, the terms follow the recurrence of another sequence.
 */
export function reachOf(parameters: unknown): number {
  let [least, most] = [0, 0];
  function visit(value: unknown): void {
    const size = typeof value === "string" ? value.length : value;
    if (typeof size === "object" && size !== null) Object.values(size).forEach(visit);
    if (typeof size !== "number" || !Number.isFinite(size)) return;
    [least, most] = [Math.min(least, size), Math.max(most, size)];
  }
  visit(parameters);
  return most - least;
}

export function counting(
  source: Source,
  last: number,
  alone: boolean,
  limits: Limits,
): Choice | undefined {
  return unlessRefused(() => choose(source.methods, { ...source, last, alone }, limits));
}

/** Plans for ever more terms, as many as fit in so many seconds. */
export function tries(
  source: Source,
  limits: Limits,
  seconds: number,
): { length: number; plan: Plan }[] {
  const list = [];
  let spent = 0;
  const most = MOST_TERMS * Math.cbrt(Math.min(1000, seconds / COUNTING_SECONDS));
  for (let length = source.fewest; length <= most; length = Math.ceil(1.35 * length)) {
    const plan = counting(source, source.offset + length - 1, false, limits)?.plan;
    if (!plan || (spent += plan.cost.seconds) > seconds) break;
    list.push({ length, plan });
  }
  return list;
}

/** Why none of the family's methods takes the job, if that is so whatever the limits. */
export function ownRefusal(
  { methods }: Source,
  last: number,
  alone: boolean,
  { threads, maxMemory }: Resources,
): LimitError | undefined {
  let refusal: LimitError | undefined;
  for (const method of methods.filter(({ onRequest }) => !onRequest)) {
    const planner = (alone && method.planTerm) || method.plan;
    const plan = (): unknown => planner?.call(method, last, { threads, maxMemory });
    if (unlessRefused(plan, (error) => refusal = error)) return undefined;
  }
  return refusal;
}
