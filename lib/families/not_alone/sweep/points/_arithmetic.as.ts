// The circuit, on eight points at a time. A limb is below 2^limbBits and sits in 32 bits.
import {
  additions,
  additionsEnd,
  delta,
  limbBits,
  orbits,
  planes,
  planeSize,
  products,
  productsEnd,
  residueLimbs,
  results,
  resultsEnd,
  totals,
} from "../_layout.as.ts";

/** No overflow: a sum has at most 2^(32 − limbBits) members. */
export function add(plane: u32): void {
  for (let at = additions, end = additionsEnd; at < end;) {
    const head = load<u64>(at), pair = load<u64>(at + 8), sumEnd = additions + <u32> head;
    const left = plane + <u32> pair, right = plane + <u32> (pair >> 32);
    let low = i32x4.add(v128.load(left), v128.load(right));
    let high = i32x4.add(v128.load(left, 16), v128.load(right, 16));
    for (at += 16; at < sumEnd; at += 4) {
      const part = plane + load<u32>(at);
      low = i32x4.add(low, v128.load(part));
      high = i32x4.add(high, v128.load(part, 16));
    }
    const result = plane + <u32> (head >> 32);
    v128.store(result, low);
    v128.store(result, high, 16);
  }
}

/**
 * Carries through `limbs` limbs of every result into one more, and tells whether that one is used.
 * With `folding`, that limb times δ is first added at the bottom.
 *
 * No overflow: with f members, a sum is at most f·(2^limbBits − 1) and a carry at most f − 1.
 * In a fold, a limb is below 2²⁴ and the top one below 2⁸, or both are below 2¹⁶; and δ < 2¹⁶.
 */
function carry(limbs: u32, folding: bool): bool {
  const bits = limbBits, mask = i32x4.splat((1 << bits) - 1);
  const step = planeSize, span = limbs * step, base = planes;
  let used = i32x4.splat(0);
  for (let at = results, end = resultsEnd; at < end; at += 4) {
    let slot = base + load<u32>(at);
    const top = slot + span;
    let low = i32x4.splat(0), high = low;
    if (folding) {
      low = i32x4.mul(v128.load(top), i32x4.splat(delta));
      high = i32x4.mul(v128.load(top, 16), i32x4.splat(delta));
    }
    do {
      low = i32x4.add(low, v128.load(slot));
      high = i32x4.add(high, v128.load(slot, 16));
      v128.store(slot, v128.and(low, mask));
      v128.store(slot, v128.and(high, mask), 16);
      low = i32x4.shr_u(low, bits);
      high = i32x4.shr_u(high, bits);
      slot += step;
    } while (slot < top);
    v128.store(top, low);
    v128.store(top, high, 16);
    used = v128.or(used, v128.or(low, high));
  }
  return v128.any_true(used);
}

/** Whether some result in the first plane has outgrown its limb. */
export function overflows(): bool {
  let bits = i32x4.splat(0);
  for (let at = results, end = resultsEnd; at < end; at += 4) {
    const slot = planes + load<u32>(at);
    bits = v128.or(bits, v128.or(v128.load(slot), v128.load(slot, 16)));
  }
  return v128.any_true(i32x4.shr_u(bits, limbBits));
}

/** Brings the results back to proper limbs, and gives the number of limbs that they now take. */
export function normalise(limbs: u32): u32 {
  if (!carry(limbs, false)) return limbs;
  if (limbs != residueLimbs) return limbs + 1;
  while (carry(limbs, true)) continue;
  return limbs;
}

// @inline
function weigh(values: v128, weights: v128): v128 {
  return i64x2.add(
    i64x2.extmul_low_i32x4_u(values, weights),
    i64x2.extmul_high_i32x4_u(values, weights),
  );
}

/**
 * Adds the products of two planes, weighted by the orbits, to one of the totals. The list comes in
 * runs: the ends of its doubled and its single products, and then their pairs of slots.
 *
 * No overflow: a run counts at most 2^(64 − 2·limbBits) products. It adds under 2⁴⁰ to a word of the
 * total (four 32-bit halves, times at most 64), and the caller drains that within 2²⁴ runs.
 */
function multiply(leftPlane: u32, rightPlane: u32, total: u32): void {
  for (let at = products; at < productsEnd;) {
    let a = i64x2.splat(0), b = a, c = a, d = a;
    let end = products + load<u32>(at);
    const runEnd = products + load<u32>(at, 4);
    at += 8;
    for (let doubled = true;; doubled = false) {
      for (; at < end; at += 8) {
        const pair = load<u64>(at);
        const left = leftPlane + <u32> pair, right = rightPlane + <u32> (pair >> 32);
        const x = v128.load(left), y = v128.load(right);
        const z = v128.load(left, 16), w = v128.load(right, 16);
        a = i64x2.add(a, i64x2.extmul_low_i32x4_u(x, y));
        b = i64x2.add(b, i64x2.extmul_high_i32x4_u(x, y));
        c = i64x2.add(c, i64x2.extmul_low_i32x4_u(z, w));
        d = i64x2.add(d, i64x2.extmul_high_i32x4_u(z, w));
      }
      if (!doubled) break;
      a = i64x2.add(a, a);
      b = i64x2.add(b, b);
      c = i64x2.add(c, c);
      d = i64x2.add(d, d);
      end = runEnd;
    }
    const first = v128.load(orbits), second = v128.load(orbits, 16);
    const lows = i64x2.add(
      weigh(v128.shuffle<u32>(a, b, 0, 2, 4, 6), first),
      weigh(v128.shuffle<u32>(c, d, 0, 2, 4, 6), second),
    );
    const highs = i64x2.add(
      weigh(v128.shuffle<u32>(a, b, 1, 3, 5, 7), first),
      weigh(v128.shuffle<u32>(c, d, 1, 3, 5, 7), second),
    );
    v128.store(total, i64x2.add(v128.load(total), lows));
    v128.store(total, i64x2.add(v128.load(total, 16), highs), 16);
  }
}

/** Adds the boards whose halves meet at these points to the totals. */
export function join(limbs: u32): void {
  for (let left: u32 = 0; left < limbs; left++) {
    for (let right: u32 = 0; right < limbs; right++) {
      multiply(planes + left * planeSize, planes + right * planeSize, totals + (left + right) * 32);
    }
  }
}
