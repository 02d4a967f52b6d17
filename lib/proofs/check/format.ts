/**
 * The certificate as JSON. docs/proofs.md describes it. Polynomials are lists of decimal strings,
 * in rising powers.
 *
 * @module
 */

/** One summand of a step: a relation with n + `shift` for n, times a polynomial in n. */
export interface CertificateTerm {
  /** The numbers from which the checker builds an identity. A term has this or `step`. */
  identity?: number[];
  /** The position of an earlier step, from 0. */
  step?: number;
  /** What is added to n in the relation. */
  shift: number;
  /** A polynomial in n. */
  multiplier: string[];
}

/** A new relation: the sum of the terms, over the divisor. */
export interface CertificateStep {
  /** The summands. */
  terms: CertificateTerm[];
  /** A polynomial in n that divides the sum exactly. */
  divisor: string[];
  /** The sum of the absolute values of the result's integers. It only serves to locate a fault. */
  norm?: string;
}

/** A polynomial in t, x and 1/x: for each monomial its coefficient and the powers of t and x. */
export type CertificateMonomials = [string, number, number][];

/** A rational function of t and x. */
export interface CertificateQuotient {
  /** P. */
  numerator: CertificateMonomials;
  /** Q. */
  denominator: CertificateMonomials;
}

/**
 * For f = P/Q and g = numerator/Q^order: Σ operator[j](t)·∂ʲf/∂tʲ equals x·∂g/∂x for a constant
 * term, and g − ∂g/∂x for permutations and Latin rectangles.
 */
export interface CertificateTelescoping {
  /** Polynomials in t. */
  operator: string[][];
  /** The numerator of g. */
  numerator: CertificateMonomials;
}

/** The sequence that a certificate is about. */
export type CertificateSubject =
  | { family: "balanced" | "not-alone"; rows: number }
  | { family: "constant-term"; numerator: CertificateMonomials; denominator: CertificateMonomials }
  | { family: "balanced-avoiding"; rows: number; across: string[]; down: string[] }
  | { family: "derangements"; shifts: number[]; circular: boolean }
  | { family: "latin"; rows: number }
  | { family: "regular"; sum: number; maxEntry: number }
  | { family: "grids" | "avoiding"; parameters: Readonly<Record<string, unknown>> };

/** A proof of a recurrence, as plain data for `JSON.stringify`. */
export interface Certificate {
  /** The kind of file. */
  format: "gridcount-certificate";
  /** The first version of the format that has this family, and all these members. */
  version: 1 | 2 | 3;
  /** The sequence. */
  subject: CertificateSubject;
  /** The claim, which the last step must equal. */
  recurrence: {
    order: number;
    degree: number;
    coefficients: string[][];
    validFrom: number;
    initial: Record<string, string>;
    status: "proved";
  };
  /** A second claim, Σ coefficients[j](t)·A⁽ʲ⁾(t) = 0, with the step that proves it. */
  differentialEquation?: { coefficients: string[][]; step: CertificateStep };
  /** The sum of the rook polynomials, or of the words that a row can be. */
  generatingFunction?: CertificateQuotient;
  /** The identity from which the steps start, for all families but balanced and regular. */
  telescoping?: CertificateTelescoping;
  /** For balanced-avoiding and latin: a recurrence to take the place of that identity's. */
  shorter?: string[][];
  /** For straight shifts on one side of 0: the two members above are for shifts so much nearer 0. */
  idle?: number;
  /** The derivation. */
  steps: CertificateStep[];
}
