import { Refusal } from "../../../runtime/errors.ts";
import type { Symmetry } from "./symmetries.ts";

/** A message holds the low bits of its key, and its bucket implies the rest. */
const MAX_LOW_BITS = 32;
const MAX_KEY_BITS = 62;
/** The bits that name a bucket, apart from the first row's ones and the number of columns. */
const MAX_SPREAD_BITS = 16;
/** The buckets of all levels are counted in a signed 32-bit word. */
const MAX_TICKET_BITS = 30;
/** A fourth would save next to nothing. */
const MAX_LEVEL_ROWS = 3;
/** Buckets for each thread in the largest level, so that threads seldom wait for one another. */
const BUCKETS_PER_THREAD = 8;

/**
 * A point's key has one digit for each row. From the top they are the ones in the first rows, the
 * number of columns, and the ones in the other rows but the last, which follows from them. The digits
 * down to the number of columns name a level, and every column leads to a later level.
 *
 * A line's key is that of a point with one row fewer. The rows that do not change along the line come
 * first. Each other row has its ones where the last of them has none, raised to be at least 0.
 */
export interface KeyFormat {
  /** What a step along a line adds to each row, or nothing for single points. */
  direction?: readonly number[];
  digitCount: number;
  digitBits: number;
  /** The rows above the number of columns. More of them make smaller levels, which saves memory. */
  levelRows: number;
  /** The bits below the level that choose a bucket. */
  bucketBits: number;
  /** The bits below those. */
  lowBits: number;
}

/**
 * Chooses a format. `buckets` is about how many the points should spread over, where most share the
 * first row's ones and the number of columns.
 */
export function keyFormat(
  rows: number,
  last: number,
  buckets: number,
  threads: number,
  direction?: readonly number[],
): KeyFormat {
  const digitCount = direction ? rows - 1 : rows;
  const stillRows = direction?.filter((step) => step === 0).length ?? rows;
  const digitBits = Math.ceil(Math.log2((stillRows < rows - 2 ? 2 : 1) * last + 1));
  const restBits = (digitCount - 2) * digitBits;
  const least = Math.max(0, restBits - MAX_LOW_BITS);
  const most = Math.min(restBits, MAX_SPREAD_BITS, MAX_TICKET_BITS - 2 * digitBits);
  if (least > most || digitCount * digitBits > MAX_KEY_BITS) {
    throw new Refusal(
      "sweep",
      "the row sums do not fit in a key",
      "Use fewer rows, or ask for fewer terms.",
    );
  }
  // Most points lie within half of a digit's range, so its top bits tell few of them apart.
  const usefulBits = Math.max(1, Math.log2(last / 2));
  const sharingBits = threads > 1 ? Math.log2(BUCKETS_PER_THREAD * threads) : 0;
  const spread = Math.max(sharingBits, Math.log2(buckets));
  const wanted = Math.round(spread + Math.ceil(spread / usefulBits) * (digitBits - usefulBits));
  const spreadBits = Math.max(least, Math.min(most, wanted));
  const spareRows = Math.floor(
    Math.min((spread - sharingBits) / usefulBits, spreadBits / digitBits),
  );
  const levelRows = Math.min(MAX_LEVEL_ROWS, stillRows, 1 + spareRows);
  const bucketBits = spreadBits - (levelRows - 1) * digitBits;
  return {
    direction,
    digitCount,
    digitBits,
    levelRows,
    bucketBits,
    lowBits: restBits - spreadBits,
  };
}

/** The lists of messages that a thread keeps: one for each bucket, for two values of the top digit. */
export function listCount({ levelRows, digitBits, bucketBits }: KeyFormat): number {
  return 2 ** (1 + levelRows * digitBits + bucketBits);
}

/** The rows in the order of the digits. A digit is ones + `pivot`·the last row's ones + `raise`·columns. */
function digitRows(
  { direction, digitCount }: KeyFormat,
): { row: number; pivot: number; raise: number }[] {
  const steps = direction ?? new Array<number>(digitCount).fill(0);
  const order = [...steps.keys()].sort((a, b) => Math.abs(steps[a]) - Math.abs(steps[b]));
  return order.map((row) => {
    const pivot = -steps[row] * steps[order.at(-1)!];
    return { row, pivot, raise: Number(pivot < 0) };
  });
}

/** The key of a point. It is linear, so it also takes differences of points. */
export function keyOf(format: KeyFormat, ones: readonly number[], columns: number): bigint {
  const rows = digitRows(format);
  return rows.slice(0, format.digitCount - 1)
    .map(({ row, pivot, raise }) => ones[row] + pivot * ones[rows.at(-1)!.row] + raise * columns)
    .toSpliced(format.levelRows, 0, columns)
    .reduce((key, digit) => (key << BigInt(format.digitBits)) + BigInt(digit), 0n);
}

/** What each digit of a key, lowest first, adds to the key of the point's image. */
export function imageWeights(format: KeyFormat, symmetry: Symmetry): bigint[] {
  const rows = digitRows(format);
  return Array.from({ length: format.digitCount }, (_, unit) => {
    const digits = Array.from({ length: format.digitCount }, (_, digit) => Number(digit === unit));
    const [columns] = digits.splice(format.levelRows, 1);
    const ones = rows.map(() => 0);
    digits.forEach((digit, at) => ones[rows[at].row] = digit - rows[at].raise * columns);
    ones[rows[digits.length].row] = ones.reduce(
      (left, sum) => left - sum,
      columns * rows.length / 2,
    );
    const image = symmetry.map(({ from, flip }) => flip ? columns - ones[from] : ones[from]);
    return keyOf(format, image, columns);
  }).reverse();
}
