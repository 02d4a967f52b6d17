/**
 * Finder and checker in turn. Only what the checker has accepted is called proved.
 *
 * @module
 */
import { type Context, narrow } from "../jobs/method.ts";
import { compareCoefficients, openIndices } from "../recurrences/conversion.ts";
import { DifferentialEquation, Recurrence } from "../recurrences/recurrence.ts";
import type { Task } from "../runtime/task.ts";
import { checkTask } from "./check/check.ts";
import { requireAtMost } from "./check/facts.ts";
import type { Certificate, CertificateSubject } from "./check/format.ts";
import { versionFor } from "./check/read.ts";
import { type Found, writePolynomials } from "./found.ts";
import { type Proof, proofOf } from "./proof.ts";
import type { Counter } from "./prover.ts";

function readPolynomials(list: string[][]): bigint[][] {
  return list.map((polynomial) => polynomial.map(BigInt));
}

/** The recurrence with counted initial values, from as small an n as these allow. */
export async function withInitialValues(
  { coefficients, validFrom = 0 }: Pick<Found, "coefficients" | "validFrom">,
  status: "proved" | "derived",
  count: Counter,
  context: Context,
): Promise<Recurrence> {
  const last = Math.max(Recurrence.lastNeeded(coefficients, validFrom), 0);
  const terms = await count(last, narrow(context, () => {}));
  return Recurrence.fromTerms({ coefficients, validFrom, status }, { offset: 0, terms });
}

/** Runs the checker on a certificate of the right shape. */
export async function check(certificate: Certificate, context: Context): Promise<Proof> {
  const verdict = await context.run(checkTask, certificate);
  const { recurrence: claim, differentialEquation: equation } = certificate;
  const recurrence = new Recurrence({
    coefficients: readPolynomials(claim.coefficients),
    validFrom: claim.validFrom,
    initial: Object.entries(claim.initial).map(([index, term]) => [Number(index), BigInt(term)]),
    status: "proved",
  });
  const steps = certificate.steps.length;
  const argument = `The checker accepts the proof for ${verdict.title}: it redid ${steps} ` +
    `step${steps === 1 ? "" : "s"} exactly, and counted the terms to n = ${verdict.countedTo}.`;
  if (!equation) return proofOf({ ...verdict, recurrence, argument }, certificate);
  const parts = { coefficients: readPolynomials(equation.coefficients), rightSide: [] };
  const open = openIndices(compareCoefficients(parts));
  requireAtMost(
    open.at(-1) ?? 0,
    10_000,
    "the last term that its differential equation leaves open",
  );
  const initial = open.map((n) => [n, recurrence.at(n)] as const);
  const differentialEquation = new DifferentialEquation({ ...parts, initial, status: "proved" });
  return proofOf({ ...verdict, recurrence, differentialEquation, argument }, certificate);
}

/** Finds a recurrence, writes its certificate, and has that checked. */
export async function certify<Input>(
  subject: CertificateSubject,
  [findTask, input]: readonly [Task<Input, Found>, Input],
  count: Counter,
  context: Context,
): Promise<Proof> {
  const finding = (fraction: number): void => context.report(0.6 * fraction);
  const found = await context.run(findTask, input, finding);
  const { coefficients, validFrom: _, terms, steps, ...others } = found;
  const { order, degree, validFrom, initial } = await withInitialValues(
    found,
    "derived",
    terms ? () => Promise.resolve(terms) : count,
    context,
  );
  const recurrence: Certificate["recurrence"] = {
    order,
    degree,
    coefficients: writePolynomials(coefficients),
    validFrom,
    initial: Object.fromEntries([...initial].map(([index, term]) => [index, `${term}`])),
    status: "proved",
  };
  return await check(
    {
      format: "gridcount-certificate",
      version: versionFor(subject.family, found),
      subject,
      recurrence,
      ...others,
      steps,
    },
    narrow(context, (fraction) => context.report(0.6 + 0.4 * fraction)),
  );
}
