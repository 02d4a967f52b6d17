import type { Method } from "../jobs/method.ts";
import { provedMethods } from "../proofs/proved_methods.ts";
import { counterOf, type Provable, type Prover } from "../proofs/prover.ts";
import { guessedMethods } from "../recurrences/guessing/guessed_methods.ts";
import type { Formula } from "../sequence/formula.ts";
import { type Definition, Sequence } from "../sequence/sequence.ts";

/**
 * The sequence for a family's definition. What all families share is added here: far terms by a
 * guessed recurrence and, with a prover, proofs and far terms by a proved one.
 */
export function familySequence<Kind extends Formula>(
  definition: Definition<Kind>,
  prover?: Prover,
): Sequence<Kind> {
  const proofs: Provable | undefined = prover && { prover, count: counterOf(definition) };
  function methods(): Method[] {
    const proved = proofs ? provedMethods(proofs, definition.offset) : [];
    return [...definition.methods(), ...proved, ...guessedMethods(definition, proved.length > 0)];
  }
  return new Sequence({ ...definition, methods, proofs });
}
