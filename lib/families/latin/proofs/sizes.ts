import type { Cost } from "../../../jobs/method.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import { gcd } from "../../../math/integers/integers.ts";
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

/** What every refusal offers. */
export const OFFER =
  "Shifts that lie at most 4 apart take seconds to prove, and 5 apart minutes. " +
  "Straight ones need an initial value for each step that they lie from 0.";
export const REMEDY = `Raise the limits, or take other shifts. ${OFFER}`;

/** The size of the denominator of the rook polynomials' generating function. */
interface Degrees {
  inT: number;
  inX: number;
  monomials: number;
}

/** The greatest that were measured for shifts 0, 1, 2, … apart. */
const BY_SPAN: Degrees[] = [[1, 3], [1, 4], [1, 6], [2, 14], [3, 38], [6, 133], [10, 472]]
  .map(([inX, monomials], span) => ({ inT: 2 ** span, inX, monomials }));

/** The board falls into this many independent parts: the greatest common divisor of the gaps. */
function partsOf(shifts: readonly number[]): number {
  return Number(shifts.map((shift) => BigInt(shift - shifts[0])).reduce(gcd, 0n)) || 1;
}

/** The greatest degrees that were measured for such shifts, if they are known. */
export function greatestDegrees({ shifts }: Shifts): Degrees | undefined {
  const span = spanOf(shifts);
  if (span <= 5) return BY_SPAN[span];
  return span === 6 && shifts.length === 2 ? { inT: 32, inX: 7, monomials: 84 } : undefined;
}

/** About the greatest order of a recurrence for such degrees. Its degree is at most `inX`. */
export function greatestOrder({ shifts }: Shifts, { inT, inX }: Degrees): number {
  return Math.ceil(1.7 * inT * inX ** 2 / partsOf(shifts));
}

/** What a proof takes: the derivatives, the telescoping, and the initial values. */
export function proofCost(
  set: Shifts,
  degrees: Degrees,
  order: number = greatestOrder(set, degrees),
): Cost {
  const { inX, monomials } = degrees;
  const [derivatives, size] = [(monomials * inX) ** 2, order * inX ** 2];
  const last = idleRows(set) + order;
  const digits = 0.15 * last * log2Factorial(last);
  return {
    seconds: 0.05 + 1.2e-5 * derivatives + 6e-6 * size ** 1.5 + 1.5e-7 * digits,
    bytes: 2e7 + 500 * derivatives + 1e4 * size + 8 * digits,
  };
}

/** What is known of the cost before the start. The finder costs a wide set again. */
export function firstCost(set: Shifts): Cost {
  const span = spanOf(set.shifts);
  if (span <= 4) return proofCost(set, BY_SPAN[span]);
  // Unless its board falls into many parts, a set this wide is larger than any that was measured.
  if (span > 6 && partsOf(set.shifts) < 4) return proofCost(set, BY_SPAN[6]);
  const finding = set.circular ? 4e-9 * 32 ** span : 2e-8 * 16 ** span;
  return { seconds: 0.1 + finding, bytes: 2e8 };
}
