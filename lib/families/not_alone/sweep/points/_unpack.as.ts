// A message holds one block of counts, limb by limb. Its width is the bytes for each count: four for
// every limb but the last, which takes as few as the largest count needs.
import { blockCount, blocks, HEADER, shuffles, SLOT, SOURCES } from "../_layout.as.ts";
import { storeTransposed } from "./_transpose.as.ts";

/** The bytes that one limb of a message gives to each count. */
// @inline
function limbBytes(message: u32, limb: u32): u32 {
  return min<i32>(max<i32>(<i32> load<u16>(message, 6) - 4 * <i32> limb, 0), 4);
}

/** Unpacks one limb of four points. What runs past a block is overwritten by the next. */
export function unpack(record: u32, limb: u32, plane: u32): void {
  const recordSize = SOURCES + 4 * blockCount, widen = shuffles;
  for (let block = blocks, end = block + blockCount * 16; block < end; block += 16, record += 4) {
    const size = load<u32>(block), skip = HEADER + 4 * limb * size;
    let a = load<u32>(record, SOURCES), b = load<u32>(record + recordSize, SOURCES);
    let c = load<u32>(record + 2 * recordSize, SOURCES),
      d = load<u32>(record + 3 * recordSize, SOURCES);
    const aStep = 4 * limbBytes(a, limb), bStep = 4 * limbBytes(b, limb);
    const cStep = 4 * limbBytes(c, limb), dStep = 4 * limbBytes(d, limb);
    const aShuffle = v128.load(widen + 4 * aStep), bShuffle = v128.load(widen + 4 * bStep);
    const cShuffle = v128.load(widen + 4 * cStep), dShuffle = v128.load(widen + 4 * dStep);
    a += skip;
    b += skip;
    c += skip;
    d += skip;
    let slot = plane + load<u32>(block, 4);
    const last = slot + size * SLOT;
    do {
      storeTransposed(
        slot,
        SLOT,
        i8x16.swizzle(v128.load(a), aShuffle),
        i8x16.swizzle(v128.load(b), bShuffle),
        i8x16.swizzle(v128.load(c), cShuffle),
        i8x16.swizzle(v128.load(d), dShuffle),
      );
      a += aStep;
      b += bStep;
      c += cStep;
      d += dStep;
      slot += 4 * SLOT;
    } while (slot < last);
  }
}
