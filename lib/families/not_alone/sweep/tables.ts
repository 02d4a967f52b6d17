/** What one of the two kernels adds to the layout that they share. */
export interface KernelTables {
  /** Its imports that are the same in every thread. */
  constants: Record<string, number>;
  /** The bytes of each of a thread's own areas. */
  scratch: Record<string, number>;
  maxLimbs: number;
  /** The bytes that a chunk must hold. */
  largestMessage: number;
  /** The points or lines that one call may take. More could overflow the totals, or be slow to cancel. */
  perCall: number;
}

/** The runs of products that a word of the totals holds. */
export const MAX_RUNS = 2 ** 24;

/** Appends a table to the first words of the memory, and gives its address. */
export function place(image: number[], table: readonly number[] | Uint32Array): number {
  while (image.length % 4 !== 0) image.push(0);
  for (const word of table) image.push(word);
  return 4 * (image.length - table.length);
}

/** The least multiple of `unit` that is at least `value`. */
export function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
