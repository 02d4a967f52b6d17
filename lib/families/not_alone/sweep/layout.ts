import type { Circuit } from "./circuit.ts";
import { type HalfBoards, moveBlocks } from "./half_boards.ts";
import { imageWeights, type KeyFormat, keyOf, listCount } from "./keys.ts";
import type { Source } from "./lines/program.ts";
import { lineTables } from "./lines/tables.ts";
import { pointTables } from "./points/tables.ts";
import { type KernelTables, place, roundUp } from "./tables.ts";

/** For each of at most 8 points at a time, as in `_layout.as.ts`. */
const LANES = 8;
/** The words that threads share, each on a cache line of its own. */
export const SHARED = {
  heapTop: 128,
  spareChunks: 192,
  spareLock: 196,
  claimed: 256,
  finished: 320,
  failed: 384,
  pointsDone: 448,
} as const;
const TABLES_START = 512;

/** Where everything lies in the kernel's memory. `_layout.as.ts` describes each value. */
export interface Layout extends Pick<KernelTables, "maxLimbs" | "perCall"> {
  /** The first words of the memory. The rest, up to `heapStart`, must be zero. */
  image: Uint32Array;
  heapStart: number;
  /** The kernel's imports that all threads share, and those of each thread. */
  common: Record<string, number>;
  own: Record<string, number>[];
  /** The block and the place of each half board of one column. */
  seeds: [number, number][];
  byLines: boolean;
  /** What each thread writes its program from, if it has one. */
  source?: Source;
}

/** One pass of the sweep: exact, or for single points modulo 2⁴⁸ − `delta`, with 0 < delta < 2¹⁶. */
interface Pass {
  last: number;
  threads: number;
  format: KeyFormat;
  delta?: number;
  /** Whether single points are worth a program. Lines always have one. */
  written?: boolean;
}

function split(value: bigint): number[] {
  return [Number(BigInt.asUintN(32, value)), Number(BigInt.asUintN(32, value >> 32n))];
}

function placeSymmetries(
  image: number[],
  halves: HalfBoards,
  format: KeyFormat,
): Record<string, number> {
  const steps = halves.blocks.map(({ letter }) => keyOf(format, Array.from(letter, Number), 1));
  const slacks: bigint[] = [];
  const moves: number[] = [];
  for (const symmetry of halves.symmetries) {
    let slack = 0n;
    for (const [block, { target, places }] of moveBlocks(halves, symmetry).entries()) {
      if (steps[target] - steps[block] > slack) slack = steps[target] - steps[block];
      const order = [...places];
      places.forEach((to, from) => order[to] = 4 * from);
      const inOrder = places.every((to, from) => to === from);
      moves.push(...split(steps[target]), target, inOrder ? 0 : place(image, order));
    }
    slacks.push(slack);
  }
  const weights = halves.symmetries.map((symmetry) => imageWeights(format, symmetry));
  const [perRow, values] = [roundUp(weights.length, 2), 2 ** format.digitBits];
  const table = new BigInt64Array(format.digitCount * values * perRow);
  weights.forEach((byDigit, symmetry) =>
    byDigit.forEach((weight, digit) => {
      for (let value = 0; value < values; value++) {
        table[(digit * values + value) * perRow + symmetry] = weight * BigInt(value);
      }
    })
  );
  return {
    symmetryCount: halves.symmetries.length,
    keyRow: 8 * perRow,
    keyWeights: place(image, new Uint32Array(table.buffer)),
    slacks: place(image, slacks.flatMap(split)),
    moves: place(image, moves),
  };
}

/** Lays out the tables of a problem, and the lists and scratch of each thread. */
export function layOut(halves: HalfBoards, circuit: Circuit, pass: Pass): Layout {
  const { last, threads, format, delta = 0, written } = pass;
  const { direction, ...digits } = format;
  const image = new Array<number>(TABLES_START / 4).fill(0);
  const { constants, scratch, maxLimbs, largestMessage, perCall } = direction
    ? lineTables(image, halves, circuit, { last, direction })
    : pointTables(image, halves, circuit, { last, delta });
  const common: Record<string, number> = {
    ...SHARED,
    ...digits,
    ...constants,
    ...placeSymmetries(image, halves, format),
    blockCount: halves.blocks.length,
    last,
    threadCount: threads,
    chunkSize: Math.max(4096, 2 ** Math.ceil(Math.log2(largestMessage + 64))),
    listsSize: roundUp(4 * listCount(format), 128),
    listMask: listCount(format) - 1,
  };
  let end = roundUp(4 * image.length, 128);
  const reserve = (bytes: number): number => (end += roundUp(bytes, 128)) - roundUp(bytes, 128);
  common.lists = reserve(threads * common.listsSize);
  const own = Array.from({ length: threads }, (_, thread) => ({
    ownLists: common.lists + thread * common.listsSize,
    ...Object.fromEntries(Object.entries(scratch).map(([name, bytes]) => [name, reserve(bytes)])),
    images: reserve(2 * common.keyRow),
    rivals: reserve(LANES * common.symmetryCount * 16),
    orbits: reserve(2 * LANES * 4),
    totals: reserve(2 * maxLimbs * 32),
  }));
  const heapStart = roundUp(end, common.chunkSize);
  image[SHARED.heapTop / 4] = heapStart / common.chunkSize;
  const seeds = halves.blocks.flatMap(({ states }, block) =>
    states.flatMap(({ initial }, at): [number, number][] => initial ? [[block, at]] : [])
  );
  const source = direction || written
    ? { circuit, sizes: halves.blocks.map(({ states }) => states.length) }
    : undefined;
  return {
    image: Uint32Array.from(image),
    heapStart,
    common,
    own,
    seeds,
    maxLimbs,
    perCall,
    byLines: direction !== undefined,
    source,
  };
}
