import type { Cost } from "../../../jobs/method.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import { gcd } from "../../../math/integers/integers.ts";
import { idleRows, type Shifts, spanOf } from "./rook_transfer.ts";

/** What every refusal offers. */
export const OFFER =
  "Shifts that lie at most 4 apart take seconds to prove, and 5 apart minutes. " +
  "Straight ones take longer from about 2000 from 0.";

/** The degrees of the denominator of the rook polynomials' generating function. */
interface Degrees {
  inT: number;
  inX: number;
}

/** The board falls into this many independent parts: the greatest common divisor of the gaps. */
function partsOf(shifts: readonly number[]): number {
  return Number(shifts.map((shift) => BigInt(shift - shifts[0])).reduce(gcd, 0n)) || 1;
}

/** The greatest degrees that were measured for such shifts, if they are known. */
export function greatestDegrees({ shifts }: Shifts): Degrees | undefined {
  const span = spanOf(shifts);
  if (span <= 5) return { inT: 2 ** span, inX: [1, 1, 1, 2, 3, 6][span] };
  return span === 6 && shifts.length === 2 ? { inT: 32, inX: 7 } : undefined;
}

/** About the greatest order of a recurrence for such degrees. Its degree is at most `inX`. */
export function greatestOrder({ shifts }: Shifts, { inT, inX }: Degrees): number {
  return Math.ceil(1.7 * inT * inX ** 2 / partsOf(shifts));
}

/** What it takes to find the generating function. */
export function findingCost({ shifts, circular }: Shifts): Cost {
  const span = spanOf(shifts);
  return { seconds: 0.1 + (circular ? 4e-9 * 32 ** span : 2e-8 * 16 ** span), bytes: 2e8 };
}

/** What the rest of a proof takes: the derivatives, the telescoping, and the initial values. */
export function proofCost(set: Shifts, { inT, inX }: Degrees, order: number): Cost {
  const [derivatives, size] = [(inT * inX ** 2) ** 2, order * inX ** 2];
  const last = idleRows(set) + order;
  const digits = 0.15 * last * log2Factorial(last);
  return {
    seconds: 0.05 + 6e-6 * derivatives + 6e-6 * size ** 1.5 + 1.5e-7 * digits,
    bytes: 2e7 + 300 * derivatives + 1e4 * size + 8 * digits,
  };
}
