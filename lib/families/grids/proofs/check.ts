/** A certificate of this family holds the problem and its recurrence, and is checked by proving again. */
import type { CountOptions } from "../../../jobs/options.ts";
import type { Certificate } from "../../../proofs/check/format.ts";
import { requireSingleMembers, unreadable } from "../../../proofs/check/read.ts";
import type { Proof } from "../../../proofs/proof.ts";
import { proveRecurrence } from "../../../proofs/prove.ts";
import { InputError, MismatchError } from "../../../runtime/errors.ts";
import { avoiding, type AvoidingParameters } from "../avoiding.ts";
import { sequenceOf } from "../grids.ts";
import { readProblem } from "../problem.ts";
import { isSameData } from "../same_data.ts";
import { certificateOf } from "./prover.ts";

/** Checks a certificate of `grids` or `avoiding`. `source` is what it was read from. */
export async function checkAgain(
  given: Certificate,
  source: Certificate | string,
  options: CountOptions,
): Promise<Proof> {
  if (given.version !== 2) {
    throw new InputError(
      `Cannot read the certificate: its version is ${
        JSON.stringify(given.version)
      }, and for this ` +
        "family this release reads version 2. Use the release that wrote it, or prove it again.",
    );
  }
  const { family, parameters } = given.subject as { family: string; parameters?: unknown };
  const sequence = family === "grids"
    ? sequenceOf(readProblem(parameters))
    : avoiding(parameters as AvoidingParameters);
  if (!isSameData(certificateOf(sequence.definition, given.recurrence), given)) {
    throw unreadable("it has a member that is missing, unknown or out of its usual form");
  }
  requireSingleMembers(source, given);
  const proof = await proveRecurrence(sequence, options);
  if (isSameData(proof.certificate.recurrence, given.recurrence)) return proof;
  throw new MismatchError(
    `Cannot accept the certificate: its recurrence or its initial values are not those of ` +
      `${sequence.title}, whose least recurrence has order ${proof.recurrence.order}. Prove it again.`,
  );
}
