/**
 * The kinds of work that a prover plans. Each loads its code only when it runs.
 *
 * @module
 */
import type { Cost } from "../jobs/method.ts";
import type { Task } from "../runtime/task.ts";
import type { CertificateSubject } from "./check/format.ts";
import type { Derivation, Derived } from "./derivation.ts";
import type { Found } from "./found.ts";
import type { Proof } from "./proof.ts";
import type { Counter, Work } from "./prover.ts";

/** A proof with a certificate, from the finder that `load` gives. */
export function certifiedProof<Input>(
  subject: CertificateSubject,
  cost: Cost,
  load: () => Promise<Task<Input, Found>>,
  input: Input,
): Work<Proof> {
  return {
    cost,
    async run(context, count): Promise<Proof> {
      const [{ certify }, findTask] = await Promise.all([import("./certify.ts"), load()]);
      return await certify(subject, [findTask, input], count, context);
    },
  };
}

/** A derivation, confirmed on counted terms. `countModulo` serves where whole terms take too long. */
export function confirmedDerivation<Input>(
  cost: Cost,
  load: () => Promise<Task<Input, Derived>>,
  input: Input,
  countModulo?: (prime: number) => Counter,
): Work<Derivation> {
  return {
    cost,
    async run(context, count): Promise<Derivation> {
      const [{ confirm }, deriveTask] = await Promise.all([import("./derivation.ts"), load()]);
      const derived = await context.run(deriveTask, input, (done) => context.report(0.8 * done));
      return await confirm(derived, countModulo?.(derived.image.prime) ?? count, context);
    },
  };
}

/** The proof for counts that are 1 at n = 0 and `rest` from there on, for the reason given. */
export function evidentProof(title: string, rest: 0n | 1n, argument: string): Work<Proof> {
  return {
    cost: { seconds: 0, bytes: 0 },
    async run(): Promise<Proof> {
      const { proofOf } = await import("./proof.ts");
      const { Recurrence } = await import("../recurrences/recurrence.ts");
      const coefficients = [[-rest], [1n]];
      const recurrence = new Recurrence({
        coefficients,
        validFrom: 0,
        initial: [[0, 1n]],
        status: "proved",
      });
      return proofOf({ title, recurrence, argument, provedFrom: 0, countedTo: 0 });
    },
  };
}
