/**
 * A polynomial in several variables. A key holds a monomial's exponents as its digits in some radix,
 * so multiplying monomials adds their keys. Keys rise, and no value is zero.
 */
export interface Sparse {
  readonly keys: readonly number[];
  readonly values: readonly bigint[];
}

export const ZERO: Sparse = { keys: [], values: [] };
export const ONE: Sparse = { keys: [0], values: [1n] };

/** A polynomial times the monomial with the key `shift`. */
export interface Shifted {
  part: Sparse;
  shift: number;
}

function merge({ part: a, shift: shiftA }: Shifted, { part: b, shift: shiftB }: Shifted): Sparse {
  const keys: number[] = [];
  const values: bigint[] = [];
  for (let i = 0, j = 0; i < a.keys.length || j < b.keys.length;) {
    const keyA = i < a.keys.length ? a.keys[i] + shiftA : Infinity;
    const keyB = j < b.keys.length ? b.keys[j] + shiftB : Infinity;
    if (keyA === keyB) {
      const total = a.values[i++] + b.values[j++];
      if (total === 0n) continue;
      values.push(total);
    } else values.push(keyA < keyB ? a.values[i++] : b.values[j++]);
    keys.push(keyA < keyB ? keyA : keyB);
  }
  return { keys, values };
}

/** The sum, by merging in pairs. */
export function sumShifted(summands: readonly Shifted[]): Sparse {
  const queue = summands.filter(({ part }) => part.keys.length > 0);
  if (queue.length === 0) return ZERO;
  if (queue.length === 1) return merge(queue[0], { part: ZERO, shift: 0 });
  for (let at = 0; at + 1 < queue.length; at += 2) {
    queue.push({ part: merge(queue[at], queue[at + 1]), shift: 0 });
  }
  return queue.at(-1)!.part;
}

/** The polynomial times a constant that is not zero. */
function scaleSparse({ keys, values }: Sparse, factor: bigint): Sparse {
  return { keys, values: values.map((value) => value * factor) };
}

export function subtractSparse(a: Sparse, b: Sparse): Sparse {
  return merge({ part: a, shift: 0 }, { part: scaleSparse(b, -1n), shift: 0 });
}

/** The polynomial with these coefficients, by their keys. */
export function sparseOf(sums: ReadonlyMap<number, bigint>): Sparse {
  const keys = [...sums.keys()].filter((key) => sums.get(key) !== 0n).sort((a, b) => a - b);
  return { keys, values: keys.map((key) => sums.get(key)!) };
}

/** The coefficients of the powers of t, with no zero at the end. */
export type Series = readonly Sparse[];

/** Drops the zeros at the end, in place. */
export function trimSeries(series: Sparse[]): Sparse[] {
  while (series.at(-1)?.keys.length === 0) series.pop();
  return series;
}

/** The number of monomials. */
export function countMonomials(series: Series): number {
  return series.reduce((sum, { keys }) => sum + keys.length, 0);
}

/** The digits of a key, the lowest first, where each has a radix of its own. */
export function digitsOf(key: number, radices: readonly number[]): number[] {
  return radices.map((radix) => {
    const digit = key % radix;
    key = (key - digit) / radix;
    return digit;
  });
}

/** The exact quotient by a series that starts with 1, or nothing. */
export function exactQuotient(
  dividend: Series,
  divisor: Series,
  radix: number,
  variables: number,
): Series | undefined {
  const quotient: Sparse[] = [];
  for (const [power, part] of dividend.entries()) {
    const summands = quotient.flatMap((earlier, at) => {
      const factor = divisor[power - at] ?? ZERO;
      const [few, many] = [earlier, factor].sort((a, b) => a.keys.length - b.keys.length);
      return few.keys.map((shift, term) => ({ part: scaleSparse(many, -few.values[term]), shift }));
    });
    const rest = sumShifted([{ part, shift: 0 }, ...summands]);
    if (power + divisor.length <= dividend.length) quotient.push(rest);
    else if (rest.keys.length > 0) return undefined;
  }
  // A product of keys stands for a product of monomials only if no digit has carried.
  const [left, right] = [quotient, divisor].map((series) => degrees(series, radix, variables));
  return left.every((degree, at) => degree + right[at] < radix) ? quotient : undefined;
}

function degrees(series: Series, radix: number, variables: number): number[] {
  const radices = new Array<number>(variables).fill(radix);
  return series.flatMap(({ keys }) => keys).reduce(
    (most, key) => digitsOf(key, radices).map((digit, at) => Math.max(digit, most[at])),
    radices.map(() => 0),
  );
}
