import type { CountOptions } from "../jobs/options.ts";
import type { Certificate } from "../proofs/check/format.ts";
import type { Proof } from "../proofs/proof.ts";
import { checkSteps } from "../proofs/prove.ts";
import { attempt } from "../runtime/errors.ts";

/** The certificate as data, if it is about arrays by a rule or by patterns. */
function ofGrids(given: unknown): Certificate | undefined {
  if (typeof given === "string" && !/"(?:grids|avoiding)"/.test(given)) return undefined;
  // If it is no JSON, the other reader says what is wrong with it.
  const value = typeof given === "string" ? attempt(() => JSON.parse(given.trim())) : given;
  return ["grids", "avoiding"].includes(value?.subject?.family) ? value : undefined;
}

/**
 * Verifies a certificate, or its JSON text, in exact arithmetic. Rejects with a `MismatchError` if
 * it does not prove its claim, and with an `InputError` if it is no certificate. A certificate can
 * ask for any amount of work, so here `maxSeconds` is also measured on the clock.
 * One of `grids` or `avoiding` is checked by building its automaton and proving again.
 *
 * @example
 * ```ts
 * import { balanced, checkCertificate, MismatchError, proveRecurrence } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const { certificate } = await proveRecurrence(balanced({ rows: 4 }));
 * assert.equal((await checkCertificate(JSON.stringify(certificate))).recurrence.order, 2);
 * certificate.recurrence.initial[1] = "7";
 * await assert.rejects(checkCertificate(certificate), MismatchError);
 * ```
 */
export async function checkCertificate(
  certificate: Certificate | string,
  options: CountOptions = {},
): Promise<Proof> {
  const parsed = ofGrids(certificate);
  if (!parsed) return await checkSteps(certificate, options);
  const { checkAgain } = await import("./grids/proofs/check.ts");
  return await checkAgain(parsed, certificate, options);
}
