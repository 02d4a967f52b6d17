/** Stores the transpose of a 4 × 4 matrix, its rows `step` apart. */
// @inline
export function storeTransposed(to: u32, step: u32, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = v128.shuffle<u32>(a, b, 0, 4, 1, 5), abHigh = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<u32>(c, d, 0, 4, 1, 5), cdHigh = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<u64>(abLow, cdLow, 0, 2));
  v128.store(to + step, v128.shuffle<u64>(abLow, cdLow, 1, 3));
  v128.store(to + 2 * step, v128.shuffle<u64>(abHigh, cdHigh, 0, 2));
  v128.store(to + 3 * step, v128.shuffle<u64>(abHigh, cdHigh, 1, 3));
}
