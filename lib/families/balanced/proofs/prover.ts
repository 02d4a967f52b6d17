/**
 * Recurrences for balanced matrices with no patterns, by elimination from the exchange identities.
 *
 * @module
 */
import type { Cost } from "../../../jobs/method.ts";
import { roughBinomial } from "../../../math/integers/factorials.ts";
import type { Proof } from "../../../proofs/proof.ts";
import { type Prover, recurrenceOf, type Work } from "../../../proofs/prover.ts";
import { certifiedProof, confirmedDerivation } from "../../../proofs/works.ts";
import type { Recurrence } from "../../../recurrences/recurrence.ts";
import { LimitError } from "../../../runtime/errors.ts";

/** For each number of rows, the measured size of the recurrence and the cost of its proof. */
const SIZES: Record<number, Cost & { order: number; degree: number }> = {
  2: { order: 1, degree: 1, seconds: 0.03, bytes: 1e7 },
  4: { order: 2, degree: 3, seconds: 0.03, bytes: 1e7 },
  6: { order: 4, degree: 8, seconds: 0.05, bytes: 1e7 },
  8: { order: 9, degree: 36, seconds: 0.3, bytes: 3e7 },
  10: { order: 21, degree: 208, seconds: 8, bytes: 4e8 },
};
const DERIVING_12_ROWS = { seconds: 30, bytes: 8e8 };

function proving(rows: number): Work<Proof> {
  const subject = { family: "balanced" as const, rows };
  return certifiedProof(subject, SIZES[rows], async () => (await import("./find.ts")).findTask, {
    rows,
  });
}

/** Only the proof for 10 rows takes long enough to be worth storing its result. */
const STORED: Work<Recurrence> = {
  cost: { seconds: 0.3, bytes: 3e7 },
  async run(context, count) {
    const { withInitialValues } = await import("../../../proofs/certify.ts");
    const { coefficients } = await import("./stored_10.ts");
    const { readStored } = await import("./codec.ts");
    return await withInitialValues(
      { coefficients: readStored(coefficients) },
      "proved",
      count,
      context,
    );
  },
};

/** The prover for balanced matrices with this many rows. */
export function balancedProver(rows: number): Prover {
  const size = SIZES[rows];
  return {
    planProof(action) {
      if (size) return proving(rows);
      const remedy = rows === 12
        ? "Try `recurrence derive`, which gives its order and degree."
        : "Try balanced matrices with 2 to 10 rows.";
      throw new LimitError(`Cannot ${action}: it is too large. ${remedy}`);
    },
    planDerivation(action) {
      if (rows > 12) {
        throw new LimitError(
          `Cannot ${action}: the system is too large. Try balanced matrices with 2 to 12 rows.`,
        );
      }
      const cost = size ? { seconds: size.seconds / 2, bytes: size.bytes / 2 } : DERIVING_12_ROWS;
      return confirmedDerivation(cost, async () => (await import("./derive.ts")).deriveTask, {
        rows,
        lifted: rows < 12,
      });
    },
    farRoute: () =>
      size && {
        order: size.order,
        degree: size.degree,
        termBits: (n) => 2 * n * Math.log2(roughBinomial(rows, rows / 2)),
        words: `balanced --rows ${rows}`,
        ...rows === 10 ? STORED : recurrenceOf(proving(rows)),
      },
  };
}
