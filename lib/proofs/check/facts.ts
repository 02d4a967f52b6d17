/**
 * What the checker reasons with: linear relations among unknown sequences.
 *
 * @module
 */
import {
  add,
  evaluate,
  multiply,
  type Polynomial,
  shift,
  trim,
} from "../../math/polynomials/polynomial.ts";
import { LimitError, MismatchError } from "../../runtime/errors.ts";

/**
 * Σ coefficient(n)·unknown(n + offset) = 0 for every integer n ≥ `from`. The keys are "offset:name".
 * The unknown with the empty name is the sequence itself. No coefficient is zero.
 */
export interface Fact {
  sum: Map<string, Polynomial>;
  from: number;
}

/** All that the checker takes as known about one sequence. */
export interface Theory {
  /** What is counted, in words. */
  title: string;
  /** The identity that these numbers name. */
  identity(label: readonly number[]): Fact;
  /** The terms from 0 to `last`. */
  count(last: number): bigint[];
}

/** Adds coefficient(n)·name(n + offset) to a sum. */
export function put(sum: Fact["sum"], offset: number, name: string, coefficient: Polynomial): void {
  const key = `${offset}:${name}`;
  const total = add(sum.get(key) ?? [], coefficient);
  if (total.length > 0) sum.set(key, total);
  else sum.delete(key);
}

/** The offset, name and coefficient of each summand. */
export function summands(sum: Fact["sum"]): [number, string, Polynomial][] {
  return [...sum].map(([key, coefficient]) => [parseInt(key), key.split(":")[1], coefficient]);
}

/**
 * The coefficient of tⁿ in Σ operator[j](t)·A⁽ʲ⁾(t), where A = Σ a(n)·tⁿ and a is 0 below n = 0.
 * That of tⁿ in tᵉ·A⁽ʲ⁾ is (n−e+1)(n−e+2)⋯(n−e+j)·a(n−e+j).
 */
export function seriesCoefficient(operator: readonly Polynomial[]): Fact["sum"] {
  const sum = new Map<string, Polynomial>();
  for (const [order, polynomial] of operator.entries()) {
    for (const [power, coefficient] of polynomial.entries()) {
      let factor = [coefficient];
      for (let i = 1; i <= order; i++) factor = multiply(factor, [BigInt(i - power), 1n]);
      put(sum, order - power, "", factor);
    }
  }
  return sum;
}

/** A polynomial from its decimal strings. */
export function polynomialFrom(texts: readonly string[]): Polynomial {
  return trim(texts.map(BigInt));
}

/** Rejects the certificate. */
export function reject(reason: string): never {
  throw new MismatchError(`Cannot accept the certificate: ${reason}.`);
}

/** Gives no verdict on a certificate that would take too long to judge. */
export function requireAtMost(value: number, limit: number, what: string): void {
  if (value <= limit) return;
  throw new LimitError(
    `Cannot check the certificate: ${what} is ${value}, and the checker stops at ${limit}.`,
  );
}

/** The product of the integers from 1 to n. */
export function factorial(n: number): bigint {
  let product = 1n;
  for (let factor = 2; factor <= n; factor++) product *= BigInt(factor);
  return product;
}

/** From a sum about a(n)/n!^power, the sum about a(n): times (n + its greatest offset)!^power. */
export function timesFactorials(sum: Fact["sum"], power: number): Fact["sum"] {
  const top = Math.max(...summands(sum).map(([offset]) => offset));
  const scaled = new Map<string, Polynomial>();
  for (let [offset, name, coefficient] of summands(sum)) {
    for (let done = 0; done < power * (top - offset); done++) {
      coefficient = multiply(coefficient, [BigInt(top - Math.floor(done / power)), 1n]);
    }
    put(scaled, offset, name, coefficient);
  }
  return scaled;
}

/** Every integer root from `from` on. If p(x + end) has one sign, no root lies beyond `end`. */
export function rootsFrom(polynomial: Polynomial, from: number): number[] {
  const isMixed = (p: Polynomial): boolean => p.some((c) => c < 0n) && p.some((c) => c > 0n);
  let end = 0;
  while (end - from <= 1e6 && isMixed(shift(polynomial, BigInt(end)))) end = 2 * end + 1;
  requireAtMost(end - from, 1e6, "the range to search for roots");
  const roots: number[] = [];
  for (let n = from; n <= end; n++) if (evaluate(polynomial, BigInt(n)) === 0n) roots.push(n);
  requireAtMost(roots.at(-1) ?? 0, 25_000, "a root");
  return roots;
}

/** Tries a fact about the sequence on counted terms, from `first` to where its proof takes over. */
export function requireOnTerms(
  fact: Fact,
  first: number,
  terms: readonly bigint[],
  what: string,
): void {
  for (let n = first; n <= fact.from; n++) {
    let total = 0n;
    for (const [offset, , coefficient] of summands(fact.sum)) {
      if (n + offset >= 0) total += evaluate(coefficient, BigInt(n)) * terms[n + offset];
    }
    if (total !== 0n) reject(`the ${what} fails on counted terms at n = ${n}`);
  }
}
