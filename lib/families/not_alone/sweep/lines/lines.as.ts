// The sweep, a whole line of points at a time: see docs/not-alone.md. The arithmetic is not here, but
// in the table, which `program.ts` fills.
// asc: --enable threads --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --importTable
import { append, fetched, group, points, release } from "../_buckets.as.ts";
import {
  blockCount,
  blocks,
  headerSize,
  limbBits,
  listMask,
  lowBits,
  moves,
  ownLists,
  rivals,
  SOURCES,
  stage,
} from "../_layout.as.ts";
import { countLowDigits, enterBucket, findRivals, findWinners, largest } from "../_rivals.as.ts";

export { fetched, group, release };

/** A point's height is its scalar product with the direction. Neighbours on a line differ by this. */
declare const pitch: i32;
/** A sum is at most this many bits longer than its members. */
declare const fanBits: u32;
/** In step with `moves`: the height of the image's letter, and whether the line is reversed. */
declare const turns: u32;
/** For each block, the message that the program reads, and where it writes the next. */
declare const inlets: u32;
declare const outlets: u32;
/** The program leaves the or of its results here. */
declare const seen: u32;

// A message has a row of 32-bit words for each limb and state, and a word in it for each point. After
// the common header come the height of the first point that is not 0, the points before it, the
// points up to the last that is not 0, the bytes of a row, and the bits of the longest count.
const HEIGHT: u32 = 8, SKIPPED: u32 = 12, LENGTH: u32 = 14, STRIDE: u32 = 16, BITS: u32 = 18;
/** The places in the table. */
const STEPS: u32 = 1, JOINS: u32 = 4;

// The line in hand: the height of its first point, its number of points, those from `first` to `end`
// that are not 0, and the bits of its longest count.
let height: i32 = 0, length: i32 = 0, first: i32 = 0, end: i32 = 0, bits: u32 = 0;

/** Finds the line that holds all the messages of a record, and points the inlets at them. */
function receive(record: u32): void {
  let low = i32.MAX_VALUE, high = i32.MIN_VALUE, most: u32 = 0;
  for (let block: u32 = 0; block < blockCount; block++) {
    const message = load<u32>(record + block * 4, SOURCES), own = <u32> load<u16>(message, BITS);
    if (own == 0) continue;
    const start = load<i32>(message, HEIGHT);
    low = min(low, start);
    high = max(high, start + pitch * <i32> load<u16>(message, LENGTH));
    most = max(most, own);
  }
  bits = most;
  if (most == 0) return;
  height = low;
  length = (high - low) / pitch;
  for (let block: u32 = 0; block < blockCount; block++) {
    const message = load<u32>(record + block * 4, SOURCES), own = <u32> load<u16>(message, BITS);
    const before = own == 0 ? 0 : (load<i32>(message, HEIGHT) - low) / pitch;
    const inlet = inlets + block * 32;
    store<u32>(inlet, message + headerSize + 4 * (<i32> load<u16>(message, SKIPPED) - before));
    store<u32>(inlet, load<u16>(message, STRIDE), 4);
    store<i32>(inlet, -before, 8);
    store<u32>(inlet, <u32> load<u16>(message, LENGTH) + (1 << 31), 12);
    store<u32>(inlet, own, 16);
  }
}

/** Starts a message to the line `largest`. */
// @inline
function open(size: u32, width: u32): u32 {
  return append(ownLists + (<u32> (largest >> lowBits) & listMask) * 4, headerSize + size * width);
}

/** The header comes last, since the message before it may run into it. */
// @inline
function close(message: u32, move: u32, width: u32, stride: u32, skipped: u32): void {
  const reversed = load<u32>(turns + move, 4) != 0;
  const start = reversed ? -height - pitch * (end - 1) : height + pitch * first;
  const low = largest - (largest >> lowBits << lowBits);
  store<u64>(message, low | <u64> (load<u32>(moves + move, 8) | width << 16) << 32);
  store<i32>(message, start + load<i32>(turns + move), HEIGHT);
  store<u32>(message, skipped | end - first << 16, SKIPPED);
  store<u32>(message, stride | bits << 16, STRIDE);
}

/** Sends the image of a block's counts under a symmetry. */
function sendImage(counts: u32, size: u32, move: u32): void {
  const limbs = (bits + limbBits - 1) / limbBits, stride = <u32> (4 * (end - first));
  const message = open(size, limbs * stride), order = load<u32>(moves + move, 12);
  const reversed = load<u32>(turns + move, 4) != 0;
  let to = message + headerSize;
  for (let limb: u32 = 0; limb < limbs; limb++, counts += 4 * size * length) {
    for (let place: u32 = 0; place < 4 * size; place += 4, to += stride) {
      const row = counts + length * (order == 0 ? place : load<u32>(order + place));
      for (let at: u32 = 0; at < stride; at += 16) {
        const four = v128.load(reversed ? row + 4 * end - 16 - at : row + 4 * first + at);
        v128.store(to + at, reversed ? v128.shuffle<u32>(four, four, 3, 2, 1, 0) : four);
      }
    }
  }
  close(message, move, limbs * stride, stride, 0);
}

/** Points the outlets at new messages, or at the stage where only an image is wanted. */
function openOutlets(width: u32): void {
  for (let block: u32 = 0, spare = stage; block < blockCount; block++) {
    const size = load<u32>(blocks + block * 16);
    const direct = (findWinners(0, block) & 1) != 0;
    store<u32>(outlets + block * 4, (direct ? open(size, width) : spare) + headerSize);
    if (!direct) spare += headerSize + size * width;
  }
}

/** Finishes a block's own message, and sends it again for each other symmetry that wins. */
// @inline
function send(block: u32, width: u32): void {
  const counts = load<u32>(outlets + block * 4);
  let winners = findWinners(0, block);
  if (winners & 1) close(counts - headerSize, block * 16, width, 4 * length, first);
  for (winners &= ~1; winners != 0 && bits != 0; winners &= winners - 1) {
    const move = block * 16 + load<u32>(rivals + 8 + 16 * <u32> ctz(winners));
    sendImage(counts, load<u32>(blocks + block * 16), move);
  }
}

/**
 * Runs the program along the line, and notes which of its results are not 0. It goes backwards, so
 * that what the last four points write past the end of a row is overwritten.
 */
function compute(limbs: u32, sending: bool): void {
  const step = STEPS + u32(sending) + 2 * u32(limbs > 1);
  first = end = bits = 0;
  for (let position = length - 1 & -4; position >= 0; position -= 4) {
    let used: u32 = 0, top = i32x4.splat(0), all = top;
    for (let limb: u32 = 0; limb < limbs; limb++) {
      call_indirect<void>(step, position, limb, 4 * length);
      const results = v128.load(seen);
      if (!v128.any_true(results)) continue;
      used = limb + 1;
      top = results;
      all = v128.or(all, results);
    }
    if (used == 0) continue;
    call_indirect<void>(JOINS + used);
    const lanes = i32x4.bitmask(i32x4.ne(all, i32x4.splat(0)));
    first = position + ctz(lanes);
    end = max(end, position + 32 - clz(lanes));
    const pair = i64x2.extract_lane(top, 0) | i64x2.extract_lane(top, 1);
    bits = max(bits, (used - 1) * limbBits + 32 - clz(<u32> (pair | pair >> 32)));
  }
}

/** Sends the half board that is one column: the state at `place` in `block`. */
export function seed(block: u32, place: u32): void {
  enterBucket(0);
  findRivals(0, 0, 0, 0);
  height = first = 0;
  length = end = bits = 1;
  const size = load<u32>(blocks + block * 16), counts = stage + headerSize;
  memory.fill(counts, 0, 4 * size);
  store<u32>(counts + 4 * place, 1);
  for (let winners = findWinners(0, block); winners != 0; winners &= winners - 1) {
    sendImage(counts, size, block * 16 + load<u32>(rivals + 8 + 16 * <u32> ctz(winners)));
  }
}

/** Joins the lines `from` to `to` of the bucket just grouped, and sends them on. */
export function advance(bucket: u32, from: u32, to: u32, sending: bool): void {
  const top = <u64> bucket << lowBits, lowDigits = countLowDigits();
  enterBucket(top);
  for (let line = from; line < to; line++) {
    const record = points + line * (SOURCES + 4 * blockCount);
    receive(record);
    if (bits == 0) continue;
    findRivals(0, top, load<u32>(record), lowDigits);
    const limbs = (bits + fanBits + limbBits - 1) / limbBits, width = 4 * limbs * length;
    if (sending) openOutlets(width);
    compute(limbs, sending);
    if (sending) { for (let block: u32 = 0; block < blockCount; block++) send(block, width); }
  }
}
