import { type Circuit, limbBitsOf } from "../circuit.ts";
import { type HalfBoards, mostHalfBoards, moveBlocks } from "../half_boards.ts";
import { type KernelTables, MAX_RUNS, place } from "../tables.ts";
import { turn } from "./direction.ts";
import { factorsOf, INLET, runLength } from "./program.ts";

/** As in `lines.as.ts`. It is longer than the 12 bytes by which a row may run over. */
const HEADER = 20;
/** Short calls let a job be cancelled. */
const LINES_PER_CALL = 128;
/** These keep the program short, and a message's width within 16 bits. */
const MAX_LIMBS = 12;
const MAX_COLUMNS = 1000;
/** Every bucket has an open chunk, which must hold the longest message. */
const MAX_MESSAGE_BYTES = 2 ** 17;

/** The most limbs of a count, with room for one more sum. */
function lineLimbs(halves: HalfBoards, circuit: Circuit, last: number): number {
  const bits = mostHalfBoards(halves, last).toString(2).length + circuit.fanBits;
  return Math.ceil(bits / limbBitsOf(circuit));
}

/** A line of width n has at most n + 1 points. */
function largestMessage({ blocks }: HalfBoards, limbs: number, last: number): number {
  return 4 * limbs * (last + 1) * Math.max(...blocks.map(({ states }) => states.length));
}

/** Whether the kernel for lines can take a pass. */
export function linesFit(halves: HalfBoards, circuit: Circuit, last: number): boolean {
  if (last > MAX_COLUMNS) return false;
  const limbs = lineLimbs(halves, circuit, last);
  return limbs <= MAX_LIMBS && largestMessage(halves, limbs, last) <= MAX_MESSAGE_BYTES;
}

/** The tables of the kernel for lines, for a pass that fits it. */
export function lineTables(
  image: number[],
  halves: HalfBoards,
  circuit: Circuit,
  { last, direction }: { last: number; direction: readonly number[] },
): KernelTables {
  const { blocks, symmetries, stateCount } = halves;
  const [limbBits, maxLimbs] = [limbBitsOf(circuit), lineLimbs(halves, circuit, last)];
  const heightOf = (ones: ArrayLike<number | string>): number =>
    direction.reduce((sum, step, row) => sum + step * Number(ones[row]), 0);
  const turns = symmetries.flatMap((symmetry) => {
    const reversed = Number(turn(symmetry, direction) < 0);
    return moveBlocks(halves, symmetry)
      .flatMap(({ target }) => [heightOf(blocks[target].letter), reversed, 0, 0]);
  });
  const runs = 2 + circuit.products.length / runLength(limbBits, maxLimbs);
  return {
    constants: {
      blocks: place(image, blocks.flatMap(({ states }) => [states.length, 0, 0, 0])),
      turns: place(image, turns),
      headerSize: HEADER,
      pitch: heightOf(direction),
      fanBits: circuit.fanBits,
      limbBits,
    },
    scratch: {
      inlets: INLET.size * blocks.length,
      outlets: 4 * blocks.length,
      seen: 16,
      carries: 16 * circuit.slotCount,
      factors: 16 * maxLimbs * factorsOf(circuit).size,
      stage: stateCount * 4 * maxLimbs * (last + 1) + HEADER * (blocks.length + 1),
    },
    maxLimbs,
    largestMessage: largestMessage(halves, maxLimbs, last),
    perCall: Math.min(LINES_PER_CALL, Math.floor(MAX_RUNS / (runs * (last + 1)))),
  };
}
