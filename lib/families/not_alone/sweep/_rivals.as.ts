// The images of a point's key under the symmetries. Keys are below 2⁶², and sums may wrap on the way.
import {
  blockCount,
  digitBits,
  digitCount,
  images,
  keyRow,
  keyWeights,
  lowBits,
  moves,
  orbits,
  rivals,
  slacks,
  SLOT,
  symmetryCount,
} from "./_layout.as.ts";

/** Adds to `sums` what the digits of `key` give to the two images at `offset` in a row. */
// @inline
function addDigits(sums: v128, key: u64, digits: u32, offset: u32): v128 {
  const bits = digitBits, mask = (1 << bits) - 1, row = keyRow;
  for (let table = keyWeights + offset; digits > 0; digits--, table += row << bits, key >>= bits) {
    sums = i64x2.add(sums, v128.load(table + (<u32> key & mask) * row));
  }
  return sums;
}

/** Prepares for the points of a bucket, whose keys start with `top`. */
export function enterBucket(top: u64): void {
  for (let at: u32 = 0; at < keyRow; at += 16) {
    v128.store(images + at, addDigits(i64x2.splat(0), top, digitCount, at));
  }
}

/**
 * Finds the size of a point's orbit, and its rivals: the images whose key is so near its own that
 * one more column may put them level or ahead. The first is the point itself.
 */
// @inline
export function findRivals(lane: u32, top: u64, low: u32, lowDigits: u32): void {
  const key = top | low, own = images + keyRow, keys = i64x2.splat(key);
  let behind: u64 = 1;
  for (let at: u32 = 0; at < keyRow; at += 16) {
    const pair = addDigits(v128.load(images + at), low, lowDigits, at);
    v128.store(own + at, pair);
    behind |= <u64> i64x2.bitmask(i64x2.sub(i64x2.add(pair, v128.load(slacks + at)), keys)) <<
      (at >> 3);
  }
  const first = rivals + lane * symmetryCount * 16;
  store<u64>(first, key);
  store<u32>(first + 8, 0);
  let count: u32 = 1, fixing: u32 = 1;
  for (let near = ~behind & <u64> -1 >> 64 - symmetryCount; near != 0; near &= near - 1) {
    const symmetry = <u32> ctz(near), image = load<u64>(own + symmetry * 8);
    fixing += u32(image == key);
    store<u64>(first + count * 16, image);
    store<u32>(first + count * 16 + 8, symmetry * blockCount * 16);
    count++;
  }
  store<u32>(orbits + lane * 4, fixing == 1 ? symmetryCount : symmetryCount / fixing);
  store<u32>(orbits + lane * 4 + SLOT, count);
}

/** The key that {@link findWinners} found. */
export let largest: u64 = 0;

/** One bit for each rival of a lane's point that has the largest key after a block's letter. */
// @inline
export function findWinners(lane: u32, block: u32): u64 {
  const first = rivals + lane * symmetryCount * 16, blockMoves = moves + block * 16;
  const end = first + 16 * load<u32>(orbits + lane * 4 + SLOT);
  let most = load<u64>(first) + load<u64>(blockMoves), winners: u64 = 1, bit: u64 = 2;
  for (let rival = first + 16; rival < end; rival += 16, bit <<= 1) {
    const key = load<u64>(rival) + load<u64>(blockMoves + load<u32>(rival + 8));
    winners = select<u64>(0, winners, key > most) | select<u64>(bit, 0, key >= most);
    most = max(most, key);
  }
  largest = most;
  return winners;
}

/** The digits that the low bits of a key reach. */
export function countLowDigits(): u32 {
  return (lowBits + digitBits - 1) / digitBits;
}
