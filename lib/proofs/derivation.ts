import { type Context, narrow } from "../jobs/method.ts";
import { degreeOf, residual } from "../recurrences/operator.ts";
import { Recurrence } from "../recurrences/recurrence.ts";
import { MismatchError } from "../runtime/errors.ts";

/** What elimination shows without a certificate. It is strong evidence, and no proof. */
export interface Derivation {
  /** The order of the recurrence. */
  order: number;
  /** The highest degree of its coefficients. */
  degree: number;
  /** The identities that were set up. */
  identities: number;
  /** Those among them that the result rests on. */
  needed: number;
  /** The prime modulo which the recurrence was found and confirmed. */
  prime: number;
  /** At least this many values of n confirm it that its interpolation did not need. */
  sparePoints: number;
  /** It holds on the counted terms from n = 0 to this one. */
  countedTo: number;
  /** The recurrence over the integers, with the status "derived". Left out where it is too long. */
  recurrence?: Recurrence;
  /** In its place there: `residues[i][d]` multiplies n^d·a(n+i) modulo the prime, and is at least 0. */
  residues?: number[][];
}

/** A recurrence modulo a prime, and over the integers if it was lifted. */
export interface Derived extends Pick<Derivation, "identities" | "needed" | "sparePoints"> {
  image: { prime: number; coefficients: number[][] };
  coefficients?: bigint[][];
}

/** The counted terms must satisfy the recurrence at this many n. */
const EQUATIONS = 3;

/**
 * Confirms a derived recurrence on counted terms, or throws a `MismatchError`. Unless it was
 * lifted, the terms need only be right modulo its prime.
 */
export async function confirm(
  { image, coefficients, ...sizes }: Derived,
  count: (last: number, context: Context) => Promise<bigint[]>,
  context: Context,
): Promise<Derivation> {
  const operator = coefficients ??
    image.coefficients.map((polynomial) => Array.from(polynomial, BigInt));
  const order = operator.length - 1;
  const countedTo = order + EQUATIONS - 1;
  const counting = narrow(context, (fraction) => context.report(0.8 + 0.2 * fraction));
  const known = { offset: 0, terms: await count(countedTo, counting) };
  for (let n = 0; n < EQUATIONS; n++) {
    const rest = residual(operator, known, n);
    if ((coefficients ? rest : rest % BigInt(image.prime)) === 0n) continue;
    throw new MismatchError(
      `Cannot confirm the recurrence: it fails on counted terms at n = ${n}.`,
    );
  }
  const { prime } = image;
  const found = { order, degree: degreeOf(operator), ...sizes, prime, countedTo };
  if (!coefficients) {
    const residues = image.coefficients.map((part) => part.map((value) => (value + prime) % prime));
    return { ...found, residues };
  }
  const parts = { coefficients, validFrom: 0, status: "derived" as const };
  return { ...found, recurrence: Recurrence.fromTerms(parts, known) };
}
