import type { Transfer } from "../../../proofs/telescoping/generating_function.ts";
import { spanOf } from "../rooks/runs.ts";

/** A set of forbidden shifts, in rising order. */
export interface Shifts {
  shifts: number[];
  circular: boolean;
}

/** The rows with no forbidden cell. Without them, the board is that of shifts so much nearer to 0. */
export function idleRows({ shifts, circular }: Shifts): number {
  return circular ? 0 : Math.max(0, shifts[0] ?? 0, -(shifts.at(-1) ?? 0));
}

/** One more row, with the weight x if it is empty and −1 with a rook on one of these bits. */
function advance(sums: readonly bigint[], bits: readonly number[], x: bigint): bigint[] {
  const next = sums.map(() => 0n);
  for (const [state, sum] of sums.entries()) {
    next[state >> 1] += sum * x;
    for (const bit of bits) if (!(state & bit)) next[(state | bit) >> 1] -= sum;
  }
  return next;
}

function unitVector(states: number, at: number): bigint[] {
  return new Array<bigint>(states).fill(0n).with(at, 1n);
}

/** The traces of the powers of the transfer matrix, from 0 to `last`. */
function traces(shifts: readonly number[], x: bigint, last: number): bigint[] {
  const [states, bits] = [2 ** spanOf(shifts), shifts.map((shift) => 1 << shift - shifts[0])];
  const totals = new Array<bigint>(last + 1).fill(0n);
  for (let start = 0; start < states; start++) {
    for (
      let n = 0, sums = unitVector(states, start);
      n <= last;
      n++, sums = advance(sums, bits, x)
    ) {
      totals[n] += sums[start];
    }
  }
  return totals;
}

function circularValues(shifts: readonly number[], x: bigint, last: number): bigint[] {
  const residues = (n: number): number[] =>
    [...new Set(shifts.map((shift) => (shift % n + n) % n))].sort((a, b) => a - b);
  return traces(shifts, x, last).map((trace, n) =>
    n === 0 ? 1n : n <= spanOf(shifts) ? traces(residues(n), x, n)[n] : trace
  );
}

/** Row i may use column i + s. The board is scanned once, and closed after each row. */
function straightValues(shifts: readonly number[], x: bigint, last: number): bigint[] {
  const [low = 0] = shifts;
  // The columns before the first start as taken, and those past the last must end as free.
  const edge = 2 ** -low;
  const bits = shifts.map((shift) => 1 << shift - low);
  let sums = unitVector(2 ** spanOf(shifts), edge - 1);
  return Array.from({ length: last + 1 }, (_, n) => {
    if (n > 0) sums = advance(sums, bits, x);
    return sums.slice(0, edge).reduce((a, b) => a + b);
  });
}

/** Σ (−1)^k·r_k·x^(n−k), where r_k counts the ways to put k rooks on the forbidden cells. No row may be idle. */
export function rookTransfer({ shifts, circular }: Shifts): Transfer {
  return {
    states: 2 ** spanOf(shifts),
    start: spanOf(shifts) + Number(circular),
    branches: shifts.length + 1,
    valuesAt: (x, last) => (circular ? circularValues : straightValues)(shifts, x, last),
  };
}
