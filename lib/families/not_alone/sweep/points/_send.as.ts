// Packs the circuit's outputs into messages, in the form that `_unpack.as.ts` describes.
import { append } from "../_buckets.as.ts";
import {
  blockCount,
  blocks,
  HEADER,
  LANES,
  listMask,
  lowBits,
  moves,
  orbits,
  ownLists,
  planes,
  planeSize,
  rivals,
  shuffles,
  SLOT,
  stage,
  stageRow,
  symmetryCount,
  widths,
} from "../_layout.as.ts";
import { findWinners, largest } from "../_rivals.as.ts";
import { storeTransposed } from "./_transpose.as.ts";

/** The widths of four blocks, given the or of one limb of their counts, and their widths below it. */
// @inline
function widen(below: v128, bits: v128, limb: u32): v128 {
  // Each comparison gives −1 where the top bytes are empty.
  const zero = i32x4.splat(0), empty = i32x4.eq(bits, zero);
  const spare = i32x4.add(
    i32x4.add(i32x4.eq(i32x4.shr_u(bits, 8), zero), i32x4.eq(i32x4.shr_u(bits, 16), zero)),
    i32x4.eq(i32x4.shr_u(bits, 24), zero),
  );
  return v128.bitselect(below, i32x4.add(i32x4.splat(4 * limb + 4), spare), empty);
}

/** Copies the outputs of a block to the stage, and finds their width in each lane. */
// @inline
function stageBlock(block: u32, limbs: u32): void {
  const first = load<u32>(blocks + block * 16, 8), end = first + 4 * load<u32>(blocks + block * 16);
  const start = stage + load<u32>(blocks + block * 16, 12);
  const row = stageRow, zero = i32x4.splat(0);
  let lowWidths = zero, highWidths = zero;
  for (let limb: u32 = 0; limb < limbs; limb++) {
    const plane = planes + limb * planeSize;
    let low = zero, high = zero;
    for (let at = first, to = start + limb * LANES * row; at < end; at += 16, to += 16) {
      const near = load<u64>(at), far = load<u64>(at + 8);
      const p = plane + <u32> near, q = plane + <u32> (near >> 32);
      const r = plane + <u32> far, s = plane + <u32> (far >> 32);
      let a = v128.load(p), b = v128.load(q), c = v128.load(r), d = v128.load(s);
      low = v128.or(low, v128.or(v128.or(a, b), v128.or(c, d)));
      storeTransposed(to, row, a, b, c, d);
      a = v128.load(p, 16);
      b = v128.load(q, 16);
      c = v128.load(r, 16);
      d = v128.load(s, 16);
      high = v128.or(high, v128.or(v128.or(a, b), v128.or(c, d)));
      storeTransposed(to + 4 * row, row, a, b, c, d);
    }
    lowWidths = widen(lowWidths, low, limb);
    highWidths = widen(highWidths, high, limb);
  }
  v128.store(widths + block * SLOT, lowWidths);
  v128.store(widths + block * SLOT, highWidths, 16);
}

/** Starts a message to the point `key`, and gives the place for its counts. */
// @inline
function open(key: u64, block: u32, size: u32, width: u32): u32 {
  const list = key >> lowBits;
  const to = append(ownLists + (<u32> list & listMask) * 4, HEADER + size * width);
  store<u64>(to, (key - (list << lowBits)) | <u64> (block | width << 16) << 32);
  return to + HEADER;
}

/** Packs a staged block as it lies. What runs past the end of a limb is overwritten by the next. */
// @inline
function pack(to: u32, row: u32, size: u32, width: u32): void {
  const span = size * 4;
  for (; width > 4; width -= 4, row += LANES * stageRow, to += span) {
    let at: u32 = 0;
    do v128.store(to + at, v128.load(row + at)); while ((at += 16) < span);
  }
  const narrow = v128.load(shuffles + 80 + width * 16), end = row + span;
  do {
    v128.store(to, i8x16.swizzle(v128.load(row), narrow));
    to += 4 * width;
    row += 16;
  } while (row < end);
}

/** Packs a staged block in another order of its states. */
function packInOrder(to: u32, row: u32, size: u32, width: u32, order: u32): void {
  for (let left = <i32> width; left > 0; left -= 4, row += LANES * stageRow) {
    const bytes = <u32> min(left, 4);
    for (let at = order; at < order + size * 4; at += 4, to += bytes) {
      store<u32>(to, load<u32>(row + load<u32>(at)));
    }
  }
}

/** Sends the blocks of a point that stays the largest of its orbit whatever column comes. */
function sendUnrivalled(lane: u32, key: u64): void {
  let row = stage + lane * stageRow;
  for (let block: u32 = 0; block < blockCount; block++) {
    const size = load<u32>(blocks + block * 16),
      width = load<u32>(widths + block * SLOT + lane * 4);
    if (width != 0) {
      pack(open(key + load<u64>(moves + block * 16), block, size, width), row, size, width);
    }
    row += (size * 4 + 15) & -16;
  }
}

/** Sends a lane's staged blocks, each once for every symmetry that gives the largest key. */
export function sendLane(lane: u32): void {
  const first = rivals + lane * symmetryCount * 16;
  if (load<u32>(orbits + lane * 4 + SLOT) == 1) return sendUnrivalled(lane, load<u64>(first));
  for (let block: u32 = 0; block < blockCount; block++) {
    const width = load<u32>(widths + block * SLOT + lane * 4);
    if (width == 0) continue;
    const blockMoves = moves + block * 16;
    let winners = findWinners(lane, block);
    const size = load<u32>(blocks + block * 16);
    const row = stage + lane * stageRow + load<u32>(blocks + block * 16 + 12);
    do {
      const image = load<u64>(blockMoves + load<u32>(first + 8 + 16 * <u32> ctz(winners)) + 8);
      const to = open(largest, <u32> image, size, width), order = <u32> (image >> 32);
      if (order == 0) pack(to, row, size, width);
      else packInOrder(to, row, size, width, order);
      winners &= winners - 1;
    } while (winners != 0);
  }
}

/** Sends the outputs of eight points on to the points one column later. */
export function send(limbs: u32): void {
  for (let block: u32 = 0; block < blockCount; block++) stageBlock(block, limbs);
  for (let lane: u32 = 0; lane < LANES; lane++) sendLane(lane);
}
