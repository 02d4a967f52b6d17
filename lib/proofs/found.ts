import type { Multivariate } from "../math/polynomials/multivariate.ts";
import { divide, type Polynomial, scale } from "../math/polynomials/polynomial.ts";
import { removeCommonFactor } from "../math/polynomials/polynomial_gcd.ts";
import type {
  Certificate,
  CertificateMonomials,
  CertificateQuotient,
  CertificateTelescoping,
} from "./check/format.ts";
import {
  offsetRange,
  type Relation,
  type Step,
  StepWriter,
  termAt,
} from "./elimination/relations.ts";
import type { Quotient, Telescoper } from "./telescoping/telescoper.ts";

/**
 * What a finder gives: all of a certificate but its subject and initial values. It is not trusted.
 * The recurrence has no common integer factor, and a positive leading term.
 */
export interface Found extends
  Pick<
    Certificate,
    "steps" | "generatingFunction" | "telescoping" | "shorter" | "idle" | "differentialEquation"
  > {
  coefficients: Polynomial[];
  /** The steps prove it from this n on. By default, it is claimed from 0. */
  validFrom?: number;
  /** The terms from 0, as far as the initial values go. By default, the family counts them. */
  terms?: bigint[];
}

/** The recurrence that a last step yields, where the identities hold from n = `start`. */
export function foundFrom(step: Step, start: number): Found {
  const writer = new StepWriter();
  writer.enter(step);
  const [, order] = offsetRange(step.result);
  const coefficients = Array.from(
    { length: order + 1 },
    (_, at) => step.result.get(termAt(at)) ?? [],
  );
  return { coefficients, steps: writer.steps, validFrom: writer.validFrom(start) };
}

/** The step that divides a relation about the sequence alone, and gives it a positive lead. */
export function dividedBy(relation: Relation, factor: Polynomial): Step {
  const lead = relation.row.get(termAt(offsetRange(relation.row)[1]))!;
  const divisor = scale(factor, lead.at(-1)! * factor.at(-1)! < 0n ? -1n : 1n);
  const result = new Map(
    [...relation.row].map(([unknown, part]) => [unknown, divide(part, divisor)!]),
  );
  return { terms: [[[1n], relation]], divisor, result };
}

/** The recurrence that one relation about the sequence gives, once its common factor is out. */
export function foundFromRelation(relation: Relation, start: number): Found {
  const { divisor } = removeCommonFactor([...relation.row.values()]);
  return foundFrom(dividedBy(relation, divisor), start);
}

/** Polynomials in the certificate's form. */
export function writePolynomials(list: readonly Polynomial[]): string[][] {
  return list.map((polynomial) => polynomial.map(String));
}

/** A quotient in the certificate's form. */
export function writeQuotient({ numerator, denominator }: Quotient): CertificateQuotient {
  return { numerator: writeMonomials(numerator), denominator: writeMonomials(denominator) };
}

/** A telescoping identity in the certificate's form. */
export function writeTelescoper({ operator, numerator }: Telescoper): CertificateTelescoping {
  return {
    operator: writePolynomials(operator),
    numerator: writeMonomials(numerator),
  };
}

/** Monomials in the certificate's form. */
function writeMonomials(polynomial: Multivariate): CertificateMonomials {
  return polynomial.map(({ coefficient, powers: [t, x] }) => [`${coefficient}`, t, x]);
}
