import { type CountOptions, resolveLimits } from "../jobs/options.ts";
import { runCosted } from "../jobs/run_costed.ts";
import { COUNT_OPTIONS } from "../jobs/unknown_options.ts";
import { InputError } from "../runtime/errors.ts";
import { warnOfUnknown } from "../runtime/unknown_options.ts";
import type { Sequence } from "../sequence/sequence.ts";
import type { Derivation } from "./derivation.ts";
import { provableOf, RAISE } from "./provable.ts";

/**
 * Derives a recurrence modulo primes, and confirms it on counted terms. It takes balanced matrices
 * with 2 to 12 rows and regular matrices with a line sum up to 7. For the largest of each it gives
 * the coefficients modulo one prime only.
 *
 * @example
 * ```ts
 * import { balanced, deriveRecurrence } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const { order, degree, recurrence } = await deriveRecurrence(balanced({ rows: 6 }));
 * assert.deepEqual([order, degree, recurrence?.status], [4, 8, "derived"]);
 * ```
 */
export async function deriveRecurrence(
  sequence: Sequence,
  options: CountOptions = {},
): Promise<Derivation> {
  warnOfUnknown("deriveRecurrence", options, COUNT_OPTIONS);
  const { prover, count, action } = provableOf(sequence, "derive a recurrence for");
  const limits = resolveLimits(options);
  if (!prover.planDerivation) {
    // If the family cannot prove this member either, its own refusal says more.
    prover.planProof(action, limits);
    throw new InputError(
      `Cannot ${action}: there is no need, since it can be proved. Use \`recurrence prove\`.`,
    );
  }
  const { cost, run } = prover.planDerivation(action, limits);
  return await runCosted(action, cost, options, RAISE, (context) => run(context, count), true);
}
