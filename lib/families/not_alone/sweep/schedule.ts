import { type Layout, SHARED } from "./layout.ts";

const CLAIMED = SHARED.claimed / 4;
const FINISHED = SHARED.finished / 4;
const FAILED = SHARED.failed / 4;
/** Looks at the counter before sleeping: most waits are shorter than a wake-up. */
const SPINS = 20_000;

/** Consecutive buckets that one thread has claimed. All but the last are empty. */
interface Claim {
  /** The last of them, named by the top bits of its keys. Level 0 is the empty board's. */
  bucket: number;
  columns: number;
  count: number;
}

/**
 * Shares out the buckets in order of their keys. Those of one level are independent, and a level
 * opens when all before it are finished. No thread waits for one that has not started, so any number
 * of them may come, at any time.
 */
export class Schedule {
  readonly #words: Int32Array;
  readonly #done: BigInt64Array;
  readonly #layout: Layout["common"];

  constructor(memory: WebAssembly.Memory, layout: Pick<Layout, "common" | "heapStart">) {
    this.#words = new Int32Array(memory.buffer, 0, layout.heapStart / 4);
    this.#done = new BigInt64Array(memory.buffer, SHARED.pointsDone, 1);
    this.#layout = layout.common;
  }

  /** The points, or lines, that all threads have finished. */
  get pointsDone(): number {
    return Number(Atomics.load(this.#done, 0));
  }

  /** This thread's claims, with `undefined` after each sleep, until the pass is over or has failed. */
  *claims(): Generator<Claim | undefined> {
    const words = this.#words;
    const { bucketBits, digitBits, levelRows, last } = this.#layout;
    const end = (last + 1) << (levelRows * digitBits + bucketBits);
    for (let spins = 0; Atomics.load(words, FAILED) === 0;) {
      const first = Atomics.load(words, CLAIMED);
      if (first === end) return;
      const finished = Atomics.load(words, FINISHED);
      if (finished >> bucketBits < first >> bucketBits) {
        if (++spins < SPINS) continue;
        Atomics.wait(words, FINISHED, finished, 20);
        yield;
        continue;
      }
      spins = 0;
      const bucket = this.#nextBucket(first);
      if (Atomics.compareExchange(words, CLAIMED, first, bucket + 1) !== first) continue;
      const claim = { bucket, columns: this.#digit(bucket, 0), count: bucket + 1 - first };
      if (bucket >> bucketBits === 0 || !this.#isEmpty(bucket)) yield claim;
      else this.finish(claim, 0);
    }
  }

  /** Marks a claim as done. */
  finish({ count }: Claim, points: number): void {
    Atomics.add(this.#done, 0, BigInt(points));
    const finished = Atomics.add(this.#words, FINISHED, count) + count;
    if (finished % (1 << this.#layout.bucketBits) === 0) Atomics.notify(this.#words, FINISHED);
  }

  /** Stops every thread at its next claim. */
  fail(): void {
    Atomics.store(this.#words, FAILED, 1);
  }

  #digit(bucket: number, place: number): number {
    const { bucketBits, digitBits } = this.#layout;
    return bucket >> (bucketBits + place * digitBits) & ((1 << digitBits) - 1);
  }

  /** The first bucket with messages in the rest of a level, or else the level's last. */
  #nextBucket(first: number): number {
    const { bucketBits, levelRows, last } = this.#layout;
    const final = first | ((1 << bucketBits) - 1);
    const columns = this.#digit(first, 0);
    if (columns === 0 || columns > last) return final;
    for (let row = 1; row <= levelRows; row++) if (this.#digit(first, row) > columns) return final;
    let bucket = first;
    while (bucket < final && this.#isEmpty(bucket)) bucket++;
    return bucket;
  }

  /** A column adds at most 1 to the first digit, so lists are told apart by its lowest bit. */
  #isEmpty(bucket: number): boolean {
    const { threadCount, lists, listsSize, listMask } = this.#layout;
    for (let thread = 0; thread < threadCount; thread++) {
      if (this.#words[(lists + thread * listsSize) / 4 + (bucket & listMask)] !== 0) return false;
    }
    return true;
  }
}
