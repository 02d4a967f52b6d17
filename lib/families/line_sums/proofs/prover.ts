/**
 * Recurrences for regular matrices with a free diagonal, by elimination from identities.ts.
 *
 * @module
 */
import type { Cost } from "../../../jobs/method.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import type { Derivation } from "../../../proofs/derivation.ts";
import type { Proof } from "../../../proofs/proof.ts";
import { type Counter, type Prover, recurrenceOf, type Work } from "../../../proofs/prover.ts";
import { certifiedProof, confirmedDerivation, evidentProof } from "../../../proofs/works.ts";
import { Refusal } from "../../../runtime/errors.ts";
import type { RegularShape } from "../shape.ts";

/** For each line sum, the measured size of the recurrence and the cost of its proof. */
const SIZES: Record<number, Cost & { order: number; degree: number }> = {
  1: { order: 1, degree: 1, seconds: 0.03, bytes: 1e7 },
  2: { order: 2, degree: 3, seconds: 0.03, bytes: 1e7 },
  3: { order: 4, degree: 8, seconds: 0.05, bytes: 1e7 },
  4: { order: 9, degree: 26, seconds: 0.2, bytes: 3e7 },
  5: { order: 21, degree: 106, seconds: 2, bytes: 2e8 },
  6: { order: 56, degree: 591, seconds: 300, bytes: 3e9 },
};
const DERIVING_SUM_7 = { seconds: 600, bytes: 3e9 };

const OFFER = "With a free diagonal and any largest entry, `recurrence prove regular` takes line " +
  "sums up to 6, and `recurrence derive regular` up to 7.";

function requireFreeDiagonal({ zeroDiagonal }: RegularShape, action: string): void {
  if (!zeroDiagonal) return;
  const remedy = `${OFFER} \`recurrence guess\` fits a recurrence to any terms.`;
  throw new Refusal(action, "the argument needs a free diagonal", remedy);
}

function proving({ sum, maxEntry }: RegularShape): Work<Proof> {
  const subject = { family: "regular" as const, sum, maxEntry };
  return certifiedProof(subject, SIZES[sum], async () => (await import("./find.ts")).findTask, {
    sum,
    maxEntry,
  });
}

/** The terms modulo one prime, which takes a small part of the time of the whole terms. */
function counterModulo(shape: RegularShape, prime: number): Counter {
  return async (last, context) => {
    const { powerSumResidues } = await import("../power_sums/residues.ts");
    const input = { shape, last, primes: [prime], squares: 50 * last ** 4 };
    return Array.from((await context.run(powerSumResidues, input))[0], BigInt);
  };
}

function deriving(shape: RegularShape): Work<Derivation> {
  const size = SIZES[shape.sum];
  return confirmedDerivation(
    size ? { seconds: size.seconds / 3, bytes: size.bytes / 3 } : DERIVING_SUM_7,
    async () => (await import("./derive.ts")).deriveTask,
    { ...shape, lifted: size !== undefined },
    size ? undefined : (prime) => counterModulo(shape, prime),
  );
}

/** The prover for these matrices. */
export function regularProver(shape: RegularShape, title: string): Prover {
  const { sum, maxEntry, zeroDiagonal } = shape;
  return {
    planProof(action) {
      if (sum === 0) return evidentProof(title, 1n, "Only the matrix of zeros has line sum 0.");
      requireFreeDiagonal(shape, action);
      if (SIZES[sum]) return proving(shape);
      throw new Refusal(action, "it is too large", OFFER);
    },
    planDerivation(action) {
      requireFreeDiagonal(shape, action);
      if (1 <= sum && sum <= 7) return deriving(shape);
      throw new Refusal(action, sum === 0 ? "every count is 1" : "the system is too large", OFFER);
    },
    farRoute: () =>
      zeroDiagonal || !SIZES[sum] ? undefined : {
        order: SIZES[sum].order,
        degree: SIZES[sum].degree,
        termBits: (n) => log2Factorial(sum * n),
        words: `regular --sum ${sum}${maxEntry > 1 ? ` --max-entry ${maxEntry}` : ""}`,
        ...recurrenceOf(proving(shape)),
      },
  };
}
