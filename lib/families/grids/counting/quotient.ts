import {
  berlekampMassey,
  RecurrenceLift,
  type SeriesQuotient,
} from "../../../math/modular/berlekamp_massey.ts";
import { fieldAt } from "../../../math/modular/prime_field.ts";
import { trim } from "../../../math/polynomials/polynomial.ts";
import { within } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { type Circuit, evaluate, nextCounts } from "./circuit.ts";
import { LANES, Passes } from "./residues.ts";

/** A recurrence is worth a proof once it fits this many terms more than it needs. */
const SPARE_TERMS = 24;

/**
 * The numerator that goes with a recurrence, or nothing if the terms do not obey it. Horner's rule
 * gives the coefficients of recurrence × series for all classes at once, and they stay small. Past
 * the order they just go through the circuit. So by Cayley–Hamilton the term's are zero for ever if
 * they are for as many steps as there are classes, and certainly once all the classes' are.
 */
function* provedNumerator(
  circuit: Circuit,
  recurrence: readonly bigint[],
): Generator<number, bigint[] | undefined> {
  const { finals, start } = circuit;
  const order = recurrence.length - 1;
  const numerator: bigint[] = [];
  let counts = Array.from(finals, () => 0n);
  for (let n = 0; n < order + finals.length; n++) {
    for (let at = 0; n <= order && at < finals.length; at++) {
      if (finals[at]) counts[at] += recurrence[n];
    }
    if (n >= order && counts.every((count) => count === 0n)) break;
    const values = yield* evaluate(circuit, counts, n / (n + order / 4 + 1));
    if (n < order) numerator.push(values[start]);
    else if (values[start] !== 0n) return undefined;
    counts = nextCounts(circuit, values);
  }
  return trim(numerator);
}

/**
 * How many terms, `least` or more, seem to show the recurrence, judging by one prime. Twice the
 * classes always do. Gives up at `most`.
 */
export function* termsNeeded(
  circuit: Circuit,
  least: number,
  most: number = Infinity,
  passes: Passes = new Passes(circuit),
): Generator<number, number | undefined> {
  const [{ prime }, enough] = [fieldAt(0), 2 * circuit.finals.length + 1];
  for (let length = Math.max(least, 4 * SPARE_TERMS); length <= most; length *= 2) {
    const [residues] = yield* passes.residues([prime], 0, Math.min(length, enough) - 1);
    const needed = Math.max(least, 2 * berlekampMassey(residues, prime).length + SPARE_TERMS);
    if (needed <= length || length >= enough) return Math.min(needed, enough);
  }
}

/** The recurrence of the first terms, once `calm` primes in a row have left it unchanged. */
function* suggest(
  passes: Passes,
  length: number,
  calm: number,
  mostPrimes: number,
): Generator<number, bigint[] | undefined> {
  const known = new RecurrenceLift();
  let unchanged = 0;
  for (let used = 0; used < mostPrimes; used += LANES) {
    const fraction = Math.tanh(used / (2 + length / 60));
    const primes = Array.from({ length: LANES }, (_, lane) => fieldAt(used + lane).prime);
    const lists = yield* within(passes.residues(primes, 0, length - 1), fraction, fraction);
    for (const [lane, prime] of primes.entries()) {
      const settled = known.add(prime, lists[lane]);
      yield fraction;
      if (settled !== undefined) unchanged = settled ? unchanged + 1 : 0;
      if (unchanged === calm) return known.lift.values;
    }
  }
}

/**
 * The generating function, with proof. Primes suggest a recurrence and show that none is shorter,
 * which puts the function in lowest terms. Exact arithmetic then proves it for every n, or sends
 * the search back for more terms. Time: the sums times the order, for each prime and once exactly.
 */
export function* findQuotient(circuit: Circuit): Generator<number, SeriesQuotient> {
  const passes = new Passes(circuit);
  for (let length = 1, calm = 1;; length *= 2, calm++) {
    length = (yield* within(termsNeeded(circuit, length, Infinity, passes), 0, 0))!;
    // Too few terms may fit a recurrence with fractions, which would never settle.
    const mostPrimes = length > 2 * circuit.finals.length ? Infinity : length + LANES;
    const recurrence = yield* within(suggest(passes, length, calm, mostPrimes), 0, 0.3);
    const numerator = recurrence && (yield* within(provedNumerator(circuit, recurrence), 0.3, 1));
    if (numerator) return { numerator, denominator: trim(recurrence) };
  }
}

/** {@link findQuotient} as a task. */
export const quotientTask: Task<Circuit, SeriesQuotient> = defineTask(
  import.meta.url,
  findQuotient,
);

/** The first coefficients of a quotient's series. */
export function* expand(
  { numerator, denominator }: SeriesQuotient,
  length: number,
): Generator<number, bigint[]> {
  const terms: bigint[] = [];
  for (let n = 0; n < length; n++) {
    let term = numerator[n] ?? 0n;
    for (let lag = Math.min(n, denominator.length - 1); lag > 0; lag--) {
      term -= denominator[lag] * terms[n - lag];
    }
    terms.push(term);
    yield (n / length) ** 2;
  }
  return terms;
}
