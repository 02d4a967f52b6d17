/**
 * What a family brings so that its recurrences can be proved. It gives a {@link Prover} to
 * `familySequence`, and nothing in this folder but the checker knows any family.
 *
 * @module
 */
import { choose } from "../jobs/choose.ts";
import type { Context, Cost } from "../jobs/method.ts";
import type { Limits } from "../jobs/options.ts";
import type { Recurrence } from "../recurrences/recurrence.ts";
import type { Definition } from "../sequence/sequence.ts";
import type { Derivation } from "./derivation.ts";
import type { Proof } from "./proof.ts";

/** Gives the family's terms from its offset to `last`, counted with no recurrence. */
export type Counter = (last: number, context: Context) => Promise<bigint[]>;

/** Work that is costed but not started. Making it must be quick. */
export interface Work<Result> {
  cost: Cost;
  /** What to say if the cost is past the limits. By default, to raise them. */
  remedy?: string;
  run(context: Context, count: Counter): Promise<Result>;
}

/** The way to far terms, by a proved recurrence. The sizes serve the estimate alone, and may be rough. */
export interface FarRoute extends Work<Recurrence> {
  order: number;
  degree: number;
  /** The length of term n. */
  termBits(n: number): number;
  /** The words after `recurrence prove` that name the sequence: "balanced --rows 8". */
  words: string;
  /** Set where the terms are a power of those of the recurrence, which `words` then names. */
  power?: number;
}

/**
 * One member of a family, as a subject of proofs. A planner that cannot take the member throws an
 * `InputError` or a `LimitError` that says what the family can prove. `action` follows "Cannot".
 */
export interface Prover {
  planProof(action: string, limits: Limits): Work<Proof>;
  /** Finds the recurrence modulo primes, where that reaches further or is quicker. */
  planDerivation?(action: string, limits: Limits): Work<Derivation>;
  /** With a route, the sequence gets the method "recurrence", and a guess is made only on request. */
  farRoute?(): FarRoute | undefined;
}

/** For the finder of a route, whose cost the choice of a method has weighed already. */
export const NO_LIMITS = { maxSeconds: Infinity, maxMemory: Infinity };

/** The cost and the recurrence of a proof, as the part of a route. */
export function recurrenceOf({ cost, run }: Work<Proof>): Work<Recurrence> {
  return { cost, run: async (context, count) => (await run(context, count)).recurrence };
}

/** A prover with the counter of its own family, which is what `Definition.proofs` holds. */
export interface Provable {
  prover: Prover;
  count: Counter;
}

/** Counts first terms inside a running job, by the definition's cheapest method. */
export function counterOf(definition: Definition): Counter {
  return (last, context) => {
    const request = { title: definition.title, offset: definition.offset, last, alone: false };
    const limits = { threads: context.threads, maxMemory: context.maxMemory, maxSeconds: Infinity };
    // These terms are a part of another job, so they are neither resumed nor sharded.
    const inner = { ...context, modular: undefined };
    return choose(definition.methods(), request, limits).plan.run(inner);
  };
}
