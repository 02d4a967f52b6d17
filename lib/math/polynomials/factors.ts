import { shortFraction } from "../modular/lift.ts";
import { inverseMod, mod } from "../modular/modular.ts";
import { PrimeField } from "../modular/prime_field.ts";
import { reducePolynomial, valueAt } from "../modular/residue_polynomial.ts";
import { derivative, divide, evaluate, type Polynomial } from "./polynomial.ts";
import { polynomialGcd, primitivePart } from "./polynomial_gcd.ts";

/** A primitive polynomial with a positive leading coefficient, to some power. */
interface Factor {
  base: Polynomial;
  power: number;
}

/** The coprime squarefree parts of a polynomial, by their multiplicity. */
export function squarefreeFactors(polynomial: Polynomial): Factor[] {
  const factors: Factor[] = [];
  const primitive = primitivePart(polynomial);
  let repeated = polynomialGcd(primitive, derivative(primitive));
  let distinct = divide(primitive, repeated)!;
  for (let power = 1; distinct.length > 1; power++) {
    const higher = polynomialGcd(distinct, repeated);
    const base = divide(distinct, higher)!;
    if (base.length > 1) factors.push({ base, power });
    [distinct, repeated] = [higher, divide(repeated, higher)!];
  }
  return factors;
}

const PRIME = 10_007;
const FIELD = new PrimeField(PRIME);

/** Linear factors that a squarefree polynomial may have, from its simple roots modulo a prime. */
function* linearCandidates(polynomial: Polynomial): Generator<bigint[]> {
  const residues = reducePolynomial(FIELD, polynomial);
  const slope = derivative(polynomial);
  for (let start = 0; start < PRIME; start++) {
    if (valueAt(FIELD, residues, start) !== 0) continue;
    let [root, modulus] = [BigInt(start), BigInt(PRIME)];
    if (evaluate(slope, root) % modulus === 0n) continue;
    // Three steps of Newton's method give the root modulo PRIME^8, which is above 2^106.
    for (let step = 0; step < 3; step++) {
      modulus *= modulus;
      const correction = evaluate(polynomial, root) * inverseMod(evaluate(slope, root), modulus);
      root = mod(root - correction, modulus);
    }
    const fraction = shortFraction(root, modulus, 16);
    if (fraction) yield [-fraction[0], fraction[1]];
  }
}

function readingOrder({ base: a }: Factor, { base: b }: Factor): number {
  return a.length - b.length || Number(a[1] - b[1]) || Number(a[0] - b[0]);
}

/**
 * Splits a polynomial that is not zero, for display: a constant, the linear factors with modest
 * coefficients, and squarefree parts that may factor further. The product is exact.
 */
export function displayFactors(polynomial: Polynomial): { constant: bigint; factors: Factor[] } {
  const factors: Factor[] = [];
  for (const { base, power } of squarefreeFactors(polynomial)) {
    let rest = base;
    for (const linear of base.length > 2 ? linearCandidates(base) : []) {
      const quotient = divide(rest, linear);
      if (!quotient) continue;
      factors.push({ base: linear, power });
      rest = quotient;
    }
    if (rest.length > 1) factors.push({ base: rest, power });
  }
  const constant = polynomial.at(-1)! / primitivePart(polynomial).at(-1)!;
  return { constant, factors: factors.sort(readingOrder) };
}
