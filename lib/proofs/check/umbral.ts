/**
 * What the checker knows about restricted permutations, and Latin rectangles with three rows. Each
 * has the generating function U(f), where U turns x^j into j!. Since U(g − ∂g/∂x) = g at x = 0, one
 * telescoping identity gives a differential equation for U(f).
 *
 * @module
 */
import { collect } from "../../math/polynomials/multivariate.ts";
import {
  add,
  divide,
  evaluate,
  type Polynomial,
  subtract,
  trim,
} from "../../math/polynomials/polynomial.ts";
import {
  type Fact,
  factorial,
  polynomialFrom,
  reject,
  requireAtMost,
  rootsFrom,
  seriesCoefficient,
  summands,
  type Theory,
  timesFactorials,
} from "./facts.ts";
import type { CertificateQuotient, CertificateTelescoping } from "./format.ts";
import {
  euler,
  expand,
  product,
  read,
  requireSeries,
  requireTelescoping,
  slices,
  times,
} from "./quotients.ts";
import { shortened } from "./shorter.ts";

/** U(x^idle·polynomial)/idle!. */
function umbra(polynomial: Polynomial, idle: number): bigint {
  return polynomial.reduceRight((sum, value, power) => value + BigInt(idle + power + 1) * sum, 0n);
}

/** Σ coefficient(n)·b(n + offset) = side[n] for every n, where b is 0 below 0. */
interface Equation {
  sum: Fact["sum"];
  side: Polynomial;
}

/**
 * Verifies the identity for f = exp(rate·t)·P/Q, whose right side is g − ∂g/∂x − idle·(g − g₀)/x
 * with g₀ for g at x = 0. Gives what it says of the coefficients b of U(x^idle·f)/idle!.
 */
function umbralEquation(
  quotient: CertificateQuotient,
  rate: bigint,
  idle: number,
  telescoping: CertificateTelescoping,
): Equation {
  const [top, bottom] = [read(quotient.numerator), read(quotient.denominator)];
  const [part, operator] = [read(telescoping.numerator), telescoping.operator.map(polynomialFrom)];
  const order = operator.length - 1;
  let side = slices(part, 1)[0] ?? [];
  for (let done = 0; done < order; done++) {
    side = divide(side, slices(bottom, 1)[0]) ?? reject("its right side is no polynomial");
  }
  if (rate !== 0n && side.length > 0) reject("its right side is no polynomial");
  // The numerators of g₀ and of (g − g₀)/x, over Q^order.
  let atZero = read(side.map((coefficient, power) => [`${coefficient}`, power, 0]));
  for (let done = 0; done < order && idle > 0; done++) atZero = product(atZero, bottom);
  const lowered = [...times(part, BigInt(-idle), 0, -1), ...times(atZero, BigInt(idle), 0, -1)];
  const slope = times(euler(part, bottom, order, 1), -1n, 0, -1);
  const right = collect([...product(collect([...part, ...lowered]), bottom), ...slope]);
  requireTelescoping(operator, [top, bottom], rate, right);
  return { sum: seriesCoefficient(operator), side };
}

/** The terms of b up to `last`. Those to the last that the equation leaves open come from `count`. */
function solve({ sum, side }: Equation, last: number, count: Theory["count"]): bigint[] {
  const [[top, , lead], ...lower] = summands(sum).sort(([a], [b]) => b - a);
  const terms = count(Math.max(-top, ...rootsFrom(lead, -top)) + top);
  for (let n = terms.length - top; n + top <= last; n++) {
    let rest = side[n] ?? 0n;
    for (const [offset, , coefficient] of lower) {
      if (n + offset >= 0) rest -= evaluate(coefficient, BigInt(n)) * terms[n + offset];
    }
    terms.push(rest / evaluate(lead, BigInt(n)));
  }
  return terms;
}

function only(fact: Fact): Theory["identity"] {
  return (label) => label.length === 0 ? fact : reject(`[${label}] names no identity here`);
}

/**
 * Puts at most one rook in each of `rows` rows, row i's in a column i − s, and yields the signed
 * counts by number of rooks before each row and after the last. They are kept apart by state: bit b
 * says that column i − high + b is taken, where i is the next row and high the greatest shift.
 */
function* placeRooks(
  shifts: readonly number[],
  start: number,
  rows: number,
  exists: (column: number) => boolean,
): Generator<Map<number, Polynomial>> {
  const high = Math.max(...shifts);
  let sums = new Map<number, Polynomial>([[start, [1n]]]);
  for (let row = 1; row <= rows; row++) {
    yield sums;
    const next = new Map<number, Polynomial>();
    for (const [state, sum] of sums) {
      next.set(state >> 1, add(next.get(state >> 1) ?? [], sum));
      for (const shift of shifts) {
        const taken = state | 1 << high - shift;
        if (taken === state || !exists(row - shift)) continue;
        next.set(taken >> 1, subtract(next.get(taken >> 1) ?? [], [0n, ...sum]));
      }
    }
    sums = next;
  }
  yield sums;
}

function spanOf(shifts: readonly number[]): number {
  return shifts.length === 0 ? 0 : Math.max(...shifts) - Math.min(...shifts);
}

/** On a circle of n rows, for n from 0 to `last`: the scans that end in the state they began in. */
function aroundCircles(shifts: readonly number[], last: number): Polynomial[] {
  const counts: Polynomial[] = new Array(last + 1).fill([]);
  for (let start = 0; start < 2 ** spanOf(shifts); start++) {
    for (const [n, sums] of [...placeRooks(shifts, start, last, () => true)].entries()) {
      counts[n] = add(counts[n], sums.get(start) ?? []);
    }
  }
  return counts;
}

/** Σ (−1)^k·r_k·x^(n−k) for each n, where r_k counts the ways to put k rooks on forbidden cells. */
function rookPolynomials(shifts: readonly number[], circular: boolean, last: number): Polynomial[] {
  const circles = circular ? aroundCircles(shifts, last) : [];
  return Array.from({ length: last + 1 }, (_, n) => {
    let signed = circles[n];
    if (!circular || n === 0) {
      const sums = [...placeRooks(shifts, 0, n, (column) => 1 <= column && column <= n)].at(-1)!;
      signed = [...sums.values()].reduce(add, []);
    } else if (n <= spanOf(shifts)) {
      // On a small circle, shifts may coincide.
      signed = aroundCircles([...new Set(shifts.map((shift) => (shift % n + n) % n))], n)[n];
    }
    return trim(Array.from({ length: n + 1 }, (_, power) => signed[n - power] ?? 0n));
  });
}

/**
 * The permutations with no i − p(i) among the shifts. `rooks` sums the rook polynomials of the
 * shifts that lie `idle` nearer to 0, whose board is this one less `idle` empty rows and columns.
 */
export function derangementsTheory(
  subject: { shifts: number[]; circular: boolean },
  rooks: CertificateQuotient,
  telescoping: CertificateTelescoping,
  idle: number = 0,
): Theory {
  const { shifts: given, circular } = subject;
  if (given.some((shift, at) => shift <= given[at - 1])) reject("its shifts do not rise");
  requireAtMost(given.length, 9, "the number of shifts");
  requireAtMost(spanOf(given), 8, "the distance between the shifts");
  const room = circular ? 0 : Math.max(0, Math.min(...given), -Math.max(...given));
  if (idle < 0 || idle > room) reject(`its board does not have ${idle} idle rows`);
  const shifts = given.map((shift) => shift - Math.sign(shift) * idle);
  // From this n on, one more row is one more factor of the same matrix.
  const start = circular ? spanOf(shifts) + 1 : Math.max(0, ...shifts) - Math.min(0, ...shifts);
  requireSeries(
    rooks,
    start,
    2 ** spanOf(shifts),
    (last) => rookPolynomials(shifts, circular, last),
  );
  const equation = umbralEquation(rooks, 0n, idle, telescoping);
  const terms = summands(equation.sum);
  if (terms.length === 0) reject("its telescoping identity has no operator");
  // As a(n + idle) = idle!·b(n) only for n ≥ 0, the fact starts where it reads no earlier b.
  const from = terms.reduce((most, [offset]) => Math.max(most, -offset), equation.side.length);
  const sum = new Map(terms.map(([offset, , coefficient]) => [`${offset + idle}:`, coefficient]));
  function count(last: number): bigint[] {
    requireAtMost(Math.max(last, idle), 25_000, "the last term to count");
    const factorials = [1n];
    for (let n = 1; n <= idle; n++) factorials.push(factorials[n - 1] * BigInt(n));
    const unit = factorials.pop()!;
    const counted = (open: number): bigint[] =>
      expand(rooks, open).map((part) => umbra(part, idle));
    return factorials.concat(solve(equation, last - idle, counted).map((term) => unit * term));
  }
  return {
    title: `permutations with no i - p(i) in {${given}}${circular ? " modulo n" : ""}`,
    identity: only({ sum, from }),
    count,
  };
}

/** Gessel's Σ a(n)·tⁿ/n! = U(exp(2t)/((1 + t)³ − t·x)). */
export function latinTheory(
  rows: number,
  telescoping: CertificateTelescoping,
  shorter?: string[][],
): Theory {
  if (rows !== 3) reject(`the argument for Latin rectangles needs 3 rows, not ${rows}`);
  const quotient: CertificateQuotient = {
    numerator: [["1", 0, 0]],
    denominator: [["1", 0, 0], ["3", 1, 0], ["3", 2, 0], ["1", 3, 0], ["-1", 1, 1]],
  };
  const { sum } = umbralEquation(quotient, 2n, 0, telescoping);
  const count = (last: number): bigint[] =>
    expand(quotient, last).map((part) => umbra(part, 0)).map((_, n, inner) =>
      inner.slice(0, n + 1).reduce(
        (total, term, at) => total + (term << BigInt(n - at)) * factorial(n) / factorial(n - at),
        0n,
      )
    );
  return {
    title: "Latin rectangles with 3 rows, first row fixed",
    identity: only(shortened({ sum: timesFactorials(sum, 1), from: 0 }, shorter, count)),
    count,
  };
}
