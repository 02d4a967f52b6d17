import { defineTask, type Task } from "../../../runtime/task.ts";

/**
 * A transfer matrix as a list of additions. Slot i < `finals.length` holds the count of class i: the
 * ways to go on from its states for so many lines and end. The next slot holds zero, and the rest
 * hold the sums, in order. A turn forms the sums, and then gives each class its new count.
 *
 * The terms are one linear function of the counts, so their order is at most the number of classes.
 */
export interface Circuit {
  /** The counts for no further line, each 0 or 1. */
  finals: Uint8Array;
  /** Two earlier slots for each sum. If the second is negative, slot `~second` is subtracted. */
  operands: Int32Array;
  /** For each class, the slot of its count with one more line. */
  outputs: Int32Array;
  /** The slot of the term. */
  start: number;
}

/** The sums formed between two yields. */
export const SUMS_AT_ONCE = 2 ** 16;

/** The number of slots. */
export function slotCount({ finals, operands }: Circuit): number {
  return finals.length + 1 + operands.length / 2;
}

function addRange(operands: Int32Array, values: bigint[], first: number, end: number): void {
  for (let at = first; at < end; at += 2) {
    const second = operands[at + 1];
    values.push(
      second < 0 ? values[operands[at]] - values[~second] : values[operands[at]] + values[second],
    );
  }
}

/** Every slot, from the counts of the classes: the plain twin of the kernel. It yields `fraction`. */
export function* evaluate(
  { operands }: Circuit,
  counts: readonly bigint[],
  fraction: number,
): Generator<number, bigint[]> {
  const values = counts.concat(0n);
  for (let at = 0; at === 0 || at < operands.length; at += SUMS_AT_ONCE) {
    addRange(operands, values, at, Math.min(operands.length, at + SUMS_AT_ONCE));
    yield fraction;
  }
  return values;
}

/** The counts for no further line. */
export function finalCounts({ finals }: Circuit): bigint[] {
  return Array.from(finals, (final) => final ? 1n : 0n);
}

/** The counts after the turn that left these slots. */
export function nextCounts({ outputs }: Circuit, values: readonly bigint[]): bigint[] {
  const counts: bigint[] = [];
  for (let at = 0; at < outputs.length; at++) counts.push(values[outputs[at]]);
  return counts;
}

/** The terms after `first` to `last` turns, in exact integers. */
export function* stepTerms(
  circuit: Circuit,
  first: number,
  last: number,
): Generator<number, bigint[]> {
  const terms: bigint[] = [];
  for (let turn = 0, counts = finalCounts(circuit); turn <= last; turn++) {
    const values = yield* evaluate(circuit, counts, (turn / (last + 1)) ** 1.5);
    if (turn >= first) terms.push(values[circuit.start]);
    counts = nextCounts(circuit, values);
  }
  return terms;
}

/** {@link stepTerms} as a task. */
export const termsTask: Task<{ circuit: Circuit; first: number; last: number }, bigint[]> =
  defineTask(import.meta.url, ({ circuit, first, last }) => stepTerms(circuit, first, last));
