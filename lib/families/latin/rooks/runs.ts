import { withinThread } from "../../../jobs/limits.ts";
import type { Cost } from "../../../jobs/method.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { TIMINGS } from "../timings.ts";

/** The terms n = first…last that one scan gives. The shifts are in rising order, without repeats. */
export interface Run {
  shifts: readonly number[];
  first: number;
  last: number;
}

/** The permutations of 1…n with no i − π(i) among the shifts, if circular modulo n. */
export interface RookJob extends Run {
  circular: boolean;
}

const WIDEST = 20;

/** How far apart the least and the greatest shift lie. */
export function spanOf(shifts: readonly number[]): number {
  return (shifts.at(-1) ?? 0) - (shifts[0] ?? 0);
}

/** The distinct residues of the shifts, turned round the circle to lie as close as they can. */
function shortestArc(shifts: readonly number[], n: number): number[] {
  const residues = [...new Set(shifts.map((shift) => (shift % n + n) % n))].sort((a, b) => a - b);
  const gaps = residues.map((residue, at) => (residue - residues.at(at - 1)! + n) % n);
  const origin = residues[gaps.indexOf(Math.max(...gaps))];
  return residues.map((residue) => (residue - origin + n) % n).sort((a, b) => a - b);
}

/** Splits a job into scans. */
export function* runsOf({ shifts, circular, first, last }: RookJob): Generator<Run> {
  if (!circular) {
    const felt = shifts.filter((shift) => Math.abs(shift) < last);
    // Inverting the permutations negates the shifts.
    const mirrored = felt.every((shift) => shift < 0)
      ? felt.map((shift) => -shift).reverse()
      : felt;
    return yield { shifts: mirrored, first, last };
  }
  // On a small circle, shifts may coincide.
  let n = first;
  for (; n <= Math.min(spanOf(shifts), last); n++) {
    yield { shifts: n === 0 ? [] : shortestArc(shifts, n), first: n, last: n };
  }
  if (n <= last) yield { shifts, first: n, last };
}

/** The states of a scan: the sets of values that can be taken ahead. */
export function statesOf({ shifts }: Run): number {
  const span = spanOf(shifts);
  if (span <= WIDEST) return 2 ** span;
  throw new Refusal("count", `the shifts lie ${span} apart, and the most is ${WIDEST}`);
}

/** The hexadecimal digits that hold any rook number: each place has one of the shifts or none. */
export function digitsOf({ shifts, last }: Run): number {
  return Math.ceil(last * Math.log2(shifts.length + 1) / 4) + 1;
}

/** What a job takes. */
export function rookCost(job: RookJob): Cost {
  const cost = { seconds: 0, bytes: 0 };
  for (const run of runsOf(job)) {
    const { shifts, first, last } = run;
    const [states, terms] = [statesOf(run), last + 1 - first];
    const packed = (last + 1) * digitsOf(run) / 2;
    const additions = (job.circular ? states : 1) * states * (2 + shifts.length / 2) * last;
    cost.seconds += additions * (TIMINGS.rookAddition + TIMINGS.rookAdditionBit * packed) +
      terms *
        (last * (TIMINGS.rookCoefficient + TIMINGS.rookCoefficientBit * log2Factorial(last)) +
          TIMINGS.rookUnpackedBit * packed);
    // The 20 allows for the text of the digits, and keeps a bigint below its limit of 2^30 bits.
    const held = 3 * states + (job.circular ? terms : 0) + 20;
    cost.bytes = Math.max(cost.bytes, held * (32 + packed) + terms * log2Factorial(last) / 16);
    withinThread(cost);
  }
  return cost;
}
