import { InputError } from "../runtime/errors.ts";
import { Sequence } from "../sequence/sequence.ts";
import type { Provable } from "./prover.ts";

/** The remedy for a proof that is past the limits. */
export const RAISE = "Raise the limits.";

/** What a sequence's family brought for proofs, or else a refusal. `action` follows "Cannot". */
export function provableOf(sequence: Sequence, verb: string): Provable & { action: string } {
  if (!(sequence instanceof Sequence)) {
    throw new InputError(`Cannot ${verb} this: give a sequence, such as balanced({ rows: 8 }).`);
  }
  const action = `${verb} ${sequence.title}`;
  const provable = sequence.definition.proofs as Provable | undefined;
  if (provable) return { ...provable, action };
  throw new InputError(
    `Cannot ${action}: gridcount has no proof for this kind of sequence. It has proofs for ` +
      "balanced matrices, regular matrices, derangements, Latin rectangles and grids, as those " +
      "families count them and not divided or shifted. `recurrence prove --help` gives their " +
      "sizes, and `recurrence guess` fits a recurrence to any terms.",
  );
}
