import type { HalfBoards } from "../half_boards.ts";
import { moveLetter, type Symmetry } from "../symmetries.ts";

/** The program for more states or letters would be too long to repay its compiling. */
const MAX_STATES = 1000;
const MAX_BLOCKS = 100;

/** 1 if a symmetry keeps a direction, −1 if it reverses it, and else 0. */
export function turn(symmetry: Symmetry, direction: readonly number[]): number {
  const image = symmetry.map(({ from, flip }) => flip ? -direction[from] : direction[from]);
  return [1, -1].find((sign) => image.every((step, row) => step === sign * direction[row])) ?? 0;
}

/**
 * A direction for the lines, if there is one: a difference of two letters that every symmetry keeps
 * or reverses. It must leave some row alone, since that row orders the levels. Lines are longest along
 * a difference that many pairs of letters have. A symmetry that only reversed them would be wasted.
 */
export function findDirection(
  { blocks, symmetries, stateCount }: HalfBoards,
): number[] | undefined {
  if (stateCount > MAX_STATES || blocks.length > MAX_BLOCKS) return undefined;
  const letters = blocks.map(({ letter }) => Array.from(letter, Number));
  const differences = letters.flatMap((a) =>
    letters.map((b) => a.map((cell, row) => cell - b[row]))
  )
    .filter((steps) => steps.find((step) => step !== 0) === 1 && steps.includes(0));
  const moved = (steps: number[]): number => steps.filter((step) => step !== 0).length;
  const fixesLines = (symmetry: Symmetry, direction: number[]): boolean =>
    blocks.every(({ letter }) => {
      const steps = Array.from(moveLetter(symmetry, letter), (cell, row) => +cell - +letter[row]);
      return [0, 1, -1].some((times) =>
        steps.every((step, row) => step === times * direction[row])
      );
    });
  const pairs = new Map<string, number>();
  for (const steps of differences) pairs.set(`${steps}`, 1 + (pairs.get(`${steps}`) ?? 0));
  return [...pairs].map(([steps, count]) => ({ direction: steps.split(",").map(Number), count }))
    .sort((a, b) => b.count - a.count || moved(a.direction) - moved(b.direction))
    .map(({ direction }) => direction)
    .find((direction) =>
      symmetries.slice(1).every((symmetry) =>
        turn(symmetry, direction) !== 0 && !fixesLines(symmetry, direction)
      )
    );
}
