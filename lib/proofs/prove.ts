import { SMALL_JOB_SECONDS } from "../jobs/execute.ts";
import { type CountOptions, resolveLimits } from "../jobs/options.ts";
import { runCosted } from "../jobs/run_costed.ts";
import { COUNT_OPTIONS } from "../jobs/unknown_options.ts";
import { collect, type Multivariate } from "../math/polynomials/multivariate.ts";
import { InputError, LimitError, Refusal, requireParameters } from "../runtime/errors.ts";
import { formatSeconds } from "../runtime/units.ts";
import { warnOfUnknown } from "../runtime/unknown_options.ts";
import type { Sequence } from "../sequence/sequence.ts";
import type { Certificate } from "./check/format.ts";
import { provableOf, RAISE } from "./provable.ts";
import type { Proof } from "./proof.ts";
import type { Quotient } from "./telescoping/telescoper.ts";

/**
 * Finds a recurrence, and proves it. Any certificate has passed the checker by the time it is
 * returned. It takes balanced matrices with 2 to 10 rows, or with patterns that leave the rows
 * independent, regular matrices with a line sum up to 6, derangements, Latin rectangles with up to
 * 3 rows, and grids.
 *
 * @example
 * ```ts
 * import { balanced, proveRecurrence } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const { recurrence } = await proveRecurrence(balanced({ rows: 6 }));
 * assert.deepEqual([recurrence.order, recurrence.degree, recurrence.status], [4, 8, "proved"]);
 * assert.equal(recurrence.at(5), 14367744720n);
 * ```
 */
export async function proveRecurrence(
  sequence: Sequence,
  options: CountOptions = {},
): Promise<Proof> {
  warnOfUnknown("proveRecurrence", options, COUNT_OPTIONS);
  const { prover, count, action } = provableOf(sequence, "prove a recurrence for");
  const { cost, run, remedy = RAISE } = prover.planProof(action, resolveLimits(options));
  return await runCosted(action, cost, options, remedy, (context) => run(context, count), true);
}

/** Verifies a certificate whose proof is a list of steps, as `checkCertificate` describes. */
export async function checkSteps(
  certificate: Certificate | string,
  options: CountOptions = {},
): Promise<Proof> {
  warnOfUnknown("checkCertificate", options, COUNT_OPTIONS);
  const { readCertificate } = await import("./check/read.ts");
  const { check } = await import("./certify.ts");
  const read = readCertificate(certificate);
  const digits = read.steps.flatMap(({ terms }) => terms).flatMap(({ multiplier }) => multiplier)
    .reduce((sum, text) => sum + text.length, 0);
  // The least cost puts the checker on a worker, which can be stopped at any moment.
  const cost = { seconds: SMALL_JOB_SECONDS + 3e-7 * digits, bytes: 1e7 + 15 * digits };
  const [action, { maxSeconds }, late] = [
    "check the certificate",
    resolveLimits(options),
    new AbortController(),
  ];
  const reason = `there is no verdict after ${formatSeconds(maxSeconds)}`;
  const stop = (): void => late.abort(new Refusal(action, reason, "Raise `maxSeconds`."));
  const timer = setTimeout(stop, Math.min(1000 * maxSeconds, 2 ** 31 - 1));
  const signal = AbortSignal.any([late.signal, ...options.signal ? [options.signal] : []]);
  try {
    return await runCosted(
      action,
      cost,
      { ...options, signal },
      RAISE,
      (context) => check(read, context),
    );
  } finally {
    clearTimeout(timer);
  }
}

function requireMonomials(name: string, given: Multivariate): Multivariate {
  const isMonomial = (monomial: Multivariate[number]): boolean =>
    typeof monomial?.coefficient === "bigint" && Array.isArray(monomial.powers) &&
    monomial.powers.length === 2 && monomial.powers.every(Number.isSafeInteger) &&
    monomial.powers[0] >= 0;
  const collected = Array.isArray(given) && given.every(isMonomial) ? collect(given) : [];
  if (collected.length > 0) return collected;
  throw new InputError(
    `Cannot use this ${name}: give monomials that do not sum to zero, such as ` +
      "[{ coefficient: 1n, powers: [2, -1] }] for t²/x. A power of t cannot be negative.",
  );
}

// The cost estimate reads only the denominator, and holds only for moderate powers.
const MOST_POWER = 50;

/**
 * Proves a recurrence for a(n), the coefficient of tⁿ x⁰ in a rational function, by creative
 * telescoping. The function is expanded in powers of t, and each coefficient in rising powers of x.
 * So the diagonal of F(a, b) is the case F(x, t/x).
 *
 * @example
 * ```ts
 * import { telescope } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * // 1/(1 − t·(1/x + 1 + x)) has the central trinomial coefficients.
 * const one = { coefficient: 1n, powers: [0, 0] };
 * const steps = [-1, 0, 1].map((power) => ({ coefficient: -1n, powers: [1, power] }));
 * const { recurrence } = await telescope({ numerator: [one], denominator: [one, ...steps] });
 * assert.deepEqual(recurrence.coefficients, [[-3n, -3n], [-3n, -2n], [2n, 1n]]);
 * assert.equal(recurrence.at(5), 51n);
 * ```
 */
export async function telescope(quotient: Quotient, options: CountOptions = {}): Promise<Proof> {
  warnOfUnknown("telescope", options, COUNT_OPTIONS);
  requireParameters("telescope", quotient, ["numerator", "denominator"]);
  const numerator = requireMonomials("numerator", quotient.numerator);
  const denominator = requireMonomials("denominator", quotient.denominator);
  if (denominator[0].powers[0] !== 0 || denominator[0].coefficient ** 2n !== 1n) {
    throw new InputError(
      "Cannot expand this function with integer terms: at t = 0, the denominator's lowest power " +
        "of x needs the coefficient 1 or -1. Scale t or x so that it has.",
    );
  }
  const powers = [...numerator, ...denominator].flatMap(({ powers }) => powers);
  if (powers.some((power) => Math.abs(power) > MOST_POWER)) {
    throw new LimitError(`Cannot telescope: keep every power within ±${MOST_POWER}.`);
  }
  const { certify } = await import("./certify.ts");
  const { findTask } = await import("./telescoping/find.ts");
  const { constantTerms } = await import("./telescoping/constant_terms.ts");
  const { telescopingCost } = await import("./telescoping/telescoper.ts");
  const { writeQuotient } = await import("./found.ts");
  const subject = {
    family: "constant-term" as const,
    ...writeQuotient({ numerator, denominator }),
  };
  const count = (last: number): Promise<bigint[]> =>
    Promise.resolve(constantTerms({ numerator, denominator }, last));
  const cost = telescopingCost(denominator);
  return await runCosted(
    "telescope",
    cost,
    options,
    RAISE,
    (context) => certify(subject, [findTask, { numerator, denominator }], count, context),
  );
}
