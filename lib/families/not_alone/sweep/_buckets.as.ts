// A bucket is one list of chunks from each thread. A list is known by the end of its last message,
// and each chunk, aligned to its size, starts with the end of the chunk before.
import {
  blockCount,
  blocks,
  chunkCount,
  chunkSize,
  headerSize,
  heapTop,
  LANES,
  lists,
  listsSize,
  outOfMemory,
  SOURCES,
  spareChunks,
  spareLock,
  threadCount,
} from "./_layout.as.ts";

const LINK: u32 = 4;
/** Vector stores may run this far past the end of a message. */
const OVERRUN: u32 = 32;
/** The bytes of chunks that a thread keeps for itself, while they are still in its cache. */
const KEPT_BYTES: u32 = 1 << 20;

let ownChunks: u32 = 0;
let ownChunkCount: u32 = 0;

/** The records of the points of the bucket last grouped. */
export let points: u32 = 0;
/** Keeps the compiler from dropping loads that only fill the cache. */
export let fetched: u32 = 0;
let table: u32 = 0;
let allocatedPoints: u32 = 0;
let pointsPerChunk: f32 = 1;

function allocate(bytes: u64): u32 {
  const count = <u32> min<u64>(bytes / chunkSize + 1, chunkCount);
  const first = atomic.add<u32>(heapTop, count);
  if (first + count > chunkCount) outOfMemory();
  return first * chunkSize;
}

function lockSpares(): void {
  while (atomic.xchg<u32>(spareLock, 1) != 0) continue;
}

function takeChunk(): u32 {
  let chunk = ownChunks;
  if (chunk != 0) {
    ownChunks = load<u32>(chunk);
    ownChunkCount--;
    return chunk;
  }
  lockSpares();
  chunk = load<u32>(spareChunks);
  if (chunk != 0) store<u32>(spareChunks, load<u32>(chunk));
  atomic.store<u32>(spareLock, 0);
  return chunk != 0 ? chunk : allocate(0);
}

function giveChunk(chunk: u32): void {
  if (ownChunkCount * chunkSize < KEPT_BYTES) {
    store<u32>(chunk, ownChunks);
    ownChunks = chunk;
    ownChunkCount++;
    return;
  }
  lockSpares();
  store<u32>(chunk, load<u32>(spareChunks));
  store<u32>(spareChunks, chunk);
  atomic.store<u32>(spareLock, 0);
}

/** Makes room for a message at the end of a list of this thread's. */
// @inline
export function append(list: u32, length: u32): u32 {
  let message = load<u32>(list);
  if (message == 0 || (message & (chunkSize - 1)) + length + OVERRUN > chunkSize) {
    const chunk = takeChunk();
    store<u32>(chunk, message);
    message = chunk + LINK;
  }
  store<u32>(list, message + length);
  return message;
}

// @inline
function clearRecord(record: u32, size: u32): void {
  for (let at: u32 = 0; at < size; at += 16) v128.store(record + at, i32x4.splat(0));
}

/** Brings a chunk into the cache in one stream. Following long messages' headers would stall at each. */
// @inline
function fetch(chunk: u32, end: u32): void {
  let touched: u32 = 0;
  for (let at = chunk; at < end; at += 64) touched |= load<u32>(at);
  fetched = touched;
}

/** Files a bucket's messages under their points. Gives −1 if there are over `capacity` points. */
function fileMessages(bucket: u32, capacity: u32): i32 {
  const recordSize = SOURCES + 4 * blockCount;
  if (capacity > allocatedPoints) {
    table = allocate(<u64> capacity * 8 + <u64> (capacity + LANES) * recordSize + 16);
    points = table + capacity * 8;
    allocatedPoints = capacity;
  }
  const hashes = table, sizes = blocks, mask = capacity * 8 - 4, shift = clz(capacity);
  const limit = points + capacity * recordSize;
  memory.fill(hashes, 0, capacity * 8);
  let fresh = points;
  for (let thread: u32 = 0; thread < threadCount; thread++) {
    for (let end = load<u32>(lists + thread * listsSize + bucket * 4); end != 0;) {
      const chunk = end & -chunkSize;
      fetch(chunk, end);
      for (let message = chunk + LINK; message < end;) {
        const header = load<u64>(message), key = <u32> header;
        const block = <u32> (header >> 32) & 0xffff, width = <u32> (header >> 48);
        let at = ((key * 0x9e3779b1) >> shift) << 2;
        let record = load<u32>(hashes + at);
        while (record != 0 && load<u32>(record) != key) {
          at = (at + 4) & mask;
          record = load<u32>(hashes + at);
        }
        if (record == 0) {
          if (fresh == limit) return -1;
          record = fresh;
          fresh += recordSize;
          clearRecord(record, recordSize);
          store<u32>(record, key);
          store<u32>(hashes + at, record);
        }
        store<u32>(record, max(width, load<u32>(record, 4)), 4);
        // Two messages for one block of one point are equal, so either will do.
        store<u32>(record + block * 4, message, SOURCES);
        message += headerSize + width * load<u32>(sizes + block * 16);
      }
      end = load<u32>(chunk);
    }
  }
  clearRecord(fresh, (LANES - 1) * recordSize);
  return (fresh - points) / recordSize;
}

/** Makes the records of a bucket's points, and empty ones to fill the lanes. Gives their number. */
export function group(bucket: u32): i32 {
  let chunks: f32 = 0;
  for (let thread: u32 = 0; thread < threadCount; thread++) {
    let end = load<u32>(lists + thread * listsSize + bucket * 4);
    for (; end != 0; end = load<u32>(end & -chunkSize)) chunks += 1;
  }
  let capacity: u32 = 64;
  while (<f32> capacity < 1.5 * chunks * pointsPerChunk) capacity *= 2;
  let count = fileMessages(bucket, capacity);
  while (count < 0) count = fileMessages(bucket, capacity *= 2);
  if (chunks > 0) pointsPerChunk = <f32> count / chunks;
  return count;
}

/** Empties a bucket and recycles its chunks. */
export function release(bucket: u32): void {
  for (let thread: u32 = 0; thread < threadCount; thread++) {
    const list = lists + thread * listsSize + bucket * 4;
    for (let end = load<u32>(list); end != 0;) {
      const chunk = end & -chunkSize;
      end = load<u32>(chunk);
      giveChunk(chunk);
    }
    store<u32>(list, 0);
  }
}
