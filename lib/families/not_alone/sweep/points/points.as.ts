// The sweep over half boards: see docs/not-alone.md. Each thread has an instance, on one memory.
// asc: --enable threads --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --importTable
import { add, join, normalise, overflows } from "./_arithmetic.as.ts";
import { group, points, release } from "../_buckets.as.ts";
import {
  blockCount,
  blocks,
  LANES,
  lowBits,
  planes,
  planeSize,
  safeBits,
  SLOT,
  SOURCES,
  stage,
  stageRow,
  widths,
  written,
} from "../_layout.as.ts";
import { countLowDigits, enterBucket, findRivals } from "../_rivals.as.ts";
import { send, sendLane } from "./_send.as.ts";
import { unpack } from "./_unpack.as.ts";

// `export … from` would make the compiler load a second copy of the part, with its own globals.
export { group, release };

/** Sends the half board that is one column: the state at `place` in `block`. */
export function seed(block: u32, place: u32): void {
  memory.fill(stage, 0, stageRow);
  memory.fill(widths, 0, blockCount * SLOT);
  store<u32>(stage + load<u32>(blocks + block * 16, 12) + place * 4, 1);
  store<u32>(widths + block * SLOT, 1);
  enterBucket(0);
  findRivals(0, 0, 0, 0);
  sendLane(0);
}

/** Joins the points `first` to `end` of the bucket just grouped, and sends them on. */
export function advance(bucket: u32, first: u32, end: u32, sending: bool): void {
  const top = <u64> bucket << lowBits, lowDigits = countLowDigits();
  const recordSize = SOURCES + 4 * blockCount;
  enterBucket(top);
  for (let point = first; point < end; point += LANES) {
    const record = points + point * recordSize;
    let width: u32 = 0;
    for (let lane: u32 = 0; lane < LANES; lane++) {
      findRivals(lane, top, load<u32>(record + lane * recordSize), lowDigits);
      width = max(width, load<u32>(record + lane * recordSize, 4));
    }
    let limbs = (width + 3) >> 2;
    for (let limb: u32 = 0; limb < limbs; limb++) {
      const plane = planes + limb * planeSize;
      unpack(record, limb, plane);
      unpack(record + 4 * recordSize, limb, plane + 16);
      if (limb == 0 && written) call_indirect<void>(1);
      else add(plane);
    }
    if (width * 8 > safeBits && (limbs > 1 || overflows())) limbs = normalise(limbs);
    join(limbs);
    if (sending) send(limbs);
  }
}
