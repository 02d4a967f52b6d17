import { bitLength } from "../integers/integers.ts";
import { trim } from "../polynomials/polynomial.ts";
import { Lift } from "./lift.ts";
import { PRIME_LIMIT, PrimeField } from "./prime_field.ts";
import { primesBelow } from "./primes.ts";

/** A power series as a quotient. The denominator starts with 1. */
export interface SeriesQuotient {
  numerator: bigint[];
  denominator: bigint[];
}

/** Σ recurrence[i]·terms[n − i] modulo the prime. */
function discrepancy(
  recurrence: Int32Array,
  order: number,
  terms: Int32Array,
  n: number,
  prime: number,
): number {
  // Half a residue times a residue is below 2^39, so 2^13 of them and a residue add up exactly.
  let [low, high] = [0, 0];
  for (let start = 0; start <= order; start += 8192) {
    for (let i = start, end = Math.min(order, start + 8191); i <= end; i++) {
      low += (recurrence[i] & 8191) * terms[n - i];
      high += (recurrence[i] >> 13) * terms[n - i];
    }
    low %= prime;
    high %= prime;
  }
  return (low + 8192 * high) % prime;
}

/**
 * The shortest recurrence with constant coefficients that fits the residues, each in 0 ≤ r < prime,
 * for a prime below {@link PRIME_LIMIT}. The result c has c[0] = 1 and Σ c[i]·terms[n − i] ≡ 0 for
 * all n from its order, c.length − 1, on. It may end in zeros. Takes time length × order.
 */
export function berlekampMassey(residues: ArrayLike<number>, prime: number): number[] {
  const field = new PrimeField(prime);
  const terms = Int32Array.from(residues);
  const current = new Int32Array(terms.length + 1);
  current[0] = 1;
  let previous = current.slice(0, 1);
  let [order, gap, previousInverse] = [0, 1, 1];
  const reciprocal = 1 / prime;
  for (let n = 0; n < terms.length; n++, gap++) {
    const error = discrepancy(current, order, terms, n, prime);
    if (error === 0) continue;
    const replaced = 2 * order <= n ? current.slice(0, order + 1) : undefined;
    const factor = prime - error * previousInverse % prime;
    for (let i = 0; i < previous.length; i++) {
      // The rounded quotient is off by under 1, so the remainder lies between −prime and prime.
      const sum = current[i + gap] + factor * previous[i];
      const rest = (sum - Math.floor(sum * reciprocal + 0.5) * prime) | 0;
      current[i + gap] = rest + (rest >> 31 & prime);
    }
    if (!replaced) continue;
    [previous, order, gap] = [replaced, n + 1 - order, 0];
    previousInverse = field.positive(field.inverse(error));
  }
  return Array.from(current.subarray(0, order + 1));
}

/** Joins the recurrences of one list of terms modulo one prime after another. */
export class RecurrenceLift {
  /** Its values are as from {@link berlekampMassey}. No recurrence over the integers is shorter. */
  lift: Lift = new Lift();

  /** Says whether one more prime left the recurrence as it was, or nothing if it is of no use. */
  add(prime: number, residues: ArrayLike<number>): boolean | undefined {
    const found = berlekampMassey(residues, prime);
    // A prime that gives a shorter recurrence than another has lost a factor.
    if (found.length < this.lift.values.length) return undefined;
    if (found.length > this.lift.values.length) this.lift = new Lift();
    return this.lift.add(new PrimeField(prime), found);
  }
}

/** Each prime with the terms' residues. One long division serves several primes. */
function* residueLists(terms: readonly bigint[]): Generator<[number, number[]]> {
  let batch: bigint[] = [];
  for (const prime of primesBelow(PRIME_LIMIT)) {
    if (batch.push(BigInt(prime)) < 8) continue;
    const product = batch.reduce((a, b) => a * b);
    const shortened = terms.map((term) => term % product + product);
    for (const each of batch) yield [Number(each), shortened.map((term) => Number(term % each))];
    batch = [];
  }
}

/** Coefficient n of recurrence × series. */
function convolve(recurrence: readonly bigint[], terms: readonly bigint[], n: number): bigint {
  let sum = 0n;
  for (let i = Math.min(n, recurrence.length - 1); i >= 0; i--) sum += recurrence[i] * terms[n - i];
  return sum;
}

/**
 * The quotient of integer polynomials, in lowest terms, whose series starts with `terms`, or nothing
 * if none has an order of at most half their number. The order is the larger of the denominator's
 * degree and the numerator's plus one. Yields a rough fraction done; `finish` runs it at once.
 *
 * The result is checked exactly against every term, and no lower order fits even modulo a prime. So
 * it is proved to be the whole series if that is known to have such an order, and else is a guess.
 */
export function* recoverQuotient(
  terms: readonly bigint[],
): Generator<number, SeriesQuotient | undefined> {
  const termBits = terms.reduce((most, term) => Math.max(most, bitLength(term)), 0);
  const known = new RecurrenceLift();
  let primes = 0;
  for (const [prime, residues] of residueLists(terms)) {
    const settled = known.add(prime, residues);
    if (settled === undefined) continue;
    const recurrence = known.lift.values;
    const order = recurrence.length - 1;
    yield 0.7 * ++primes / (primes + termBits / 200);
    if (2 * order > terms.length) return undefined;
    // By Cramer's rule and Hadamard's bound, whole coefficients would have settled by now.
    if (25 * primes > (terms.length + 2) * (termBits + 32)) return undefined;
    if (!settled) continue;
    const numerator: bigint[] = [];
    let n = 0;
    for (; n < terms.length; n++) {
      const value = convolve(recurrence, terms, n);
      if (n < order) numerator.push(value);
      else if (value !== 0n) break;
      yield 0.7 + 0.3 * (n / terms.length) ** 2;
    }
    if (n < terms.length) continue;
    return { numerator: trim(numerator), denominator: trim([...recurrence]) };
  }
}
