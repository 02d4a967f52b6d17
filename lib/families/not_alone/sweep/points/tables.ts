import { type Circuit, limbBitsOf } from "../circuit.ts";
import type { HalfBoards } from "../half_boards.ts";
import { type KernelTables, MAX_RUNS, place, roundUp } from "../tables.ts";
import { SLOT } from "./program.ts";

/** As in `_layout.as.ts`. */
const LANES = 8;
const HEADER = 8;
/** Short calls let V8 swap in optimised code, and let a job be cancelled. */
const BATCHES_PER_CALL = 128;

function shuffleTable(): number[] {
  const bytes = new Uint8Array(160).fill(0x80);
  for (let width = 1; width <= 4; width++) {
    for (let packed = 0; packed < 4 * width; packed++) {
      const wide = 4 * Math.floor(packed / width) + packed % width;
      bytes[16 * width + wide] = packed;
      bytes[80 + 16 * width + packed] = wide;
    }
  }
  return [...new Uint32Array(bytes.buffer)];
}

/** Cuts the products into runs whose sums fit in 64 bits, the doubled ones first in each. */
function productRuns({ products }: Circuit, limbBits: number): { table: number[]; count: number } {
  const length = 2 ** (63 - 2 * limbBits);
  const table: number[] = [];
  for (let first = 0; first < products.length; first += length) {
    const run = products.slice(first, first + length).sort((a, b) => b.times - a.times);
    const start = 4 * table.length + 8;
    table.push(start + 8 * run.filter(({ times }) => times === 2).length, start + 8 * run.length);
    for (const { left, right } of run) table.push(left * SLOT, right * SLOT);
  }
  return { table, count: Math.ceil(products.length / length) };
}

function placeCircuit(
  image: number[],
  { blocks }: HalfBoards,
  { additions, outputs, products, zero }: Circuit,
): Record<string, number> {
  const offsets = (slots: number[]): number[] => slots.map((slot) => slot * SLOT);
  let stageRow = 0;
  const blockTable = blocks.flatMap(({ states }) => {
    const slots = [...states.map(({ index }) => outputs[index]), zero, zero, zero];
    const staged = stageRow;
    stageRow += 4 * roundUp(states.length, 4);
    return [states.length, states[0].index * SLOT, place(image, offsets(slots)), staged];
  });
  let words = 0;
  const sums = additions.flatMap((slots) => [4 * (words += slots.length + 1), ...offsets(slots)]);
  const results = new Set([...outputs, ...products.flatMap(({ left, right }) => [left, right])]);
  return {
    stageRow,
    blocks: place(image, blockTable),
    additions: place(image, sums),
    additionsEnd: 4 * image.length,
    results: place(image, offsets([...results].sort((a, b) => a - b))),
    resultsEnd: 4 * image.length,
  };
}

/** The tables of the kernel for single points: exact, or modulo 2⁴⁸ − `delta` if that is not 0. */
export function pointTables(
  image: number[],
  halves: HalfBoards,
  circuit: Circuit,
  { last, delta }: { last: number; delta: number },
): KernelTables {
  const roomy = limbBitsOf(circuit);
  const limbBits = delta === 0 ? roomy : roomy >= 24 ? 24 : 16;
  const residueLimbs = delta === 0 ? 0 : 48 / limbBits;
  // No count passes letters^last. One limb more takes the last carry.
  const letterBits = Math.ceil(
    Math.log2(Math.max(halves.left.blocks.length, halves.right.blocks.length) + 1),
  );
  const maxLimbs = (residueLimbs || Math.ceil(last * letterBits / limbBits)) + 1;
  const largestBlock = Math.max(1, ...halves.blocks.map(({ states }) => states.length));
  const runs = productRuns(circuit, limbBits);
  const constants: Record<string, number> = {
    ...placeCircuit(image, halves, circuit),
    products: place(image, runs.table),
    productsEnd: 4 * image.length,
    shuffles: place(image, shuffleTable()),
    headerSize: HEADER,
    limbBits,
    safeBits: Math.max(0, limbBits - circuit.fanBits),
    residueLimbs,
    delta,
    planeSize: circuit.slotCount * SLOT,
  };
  return {
    constants,
    scratch: {
      planes: maxLimbs * constants.planeSize,
      stage: maxLimbs * LANES * constants.stageRow,
      widths: SLOT * halves.blocks.length,
    },
    maxLimbs,
    largestMessage: 8 * largestBlock * maxLimbs,
    // A batch adds at most maxLimbs · runs to one total.
    perCall: LANES * Math.min(BATCHES_PER_CALL, Math.floor(MAX_RUNS / (maxLimbs * runs.count))),
  };
}
