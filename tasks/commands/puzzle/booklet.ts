import type { BookletItem } from "../../../lib/puzzles/booklet.ts";
import { Puzzle } from "../../../lib/puzzles/puzzle.ts";
import type { NewPuzzleOptions } from "../../../lib/puzzles/types.ts";
import { LimitError } from "../../../lib/runtime/errors.ts";

const MOST_PUZZLES = 500;
/** Small boards have few puzzles. So many repeats in a row mean that they have run out. */
const MOST_REPEATS = 50;

/** Different puzzles, from the seeds SEED-1, SEED-2 and so on. */
export async function* createMany(
  count: number,
  options: NewPuzzleOptions & { level: string; seed: string },
): AsyncGenerator<number, BookletItem[]> {
  if (count > MOST_PUZZLES) {
    throw new LimitError(`Cannot make ${count} puzzles at once: ask for at most ${MOST_PUZZLES}.`);
  }
  const items = new Map<string, BookletItem>();
  for (let tried = 1, repeats = 0; items.size < count; tried++) {
    const seed = `${options.seed}-${tried}`;
    const puzzle = await Puzzle.create({ ...options, seed });
    repeats = items.has(`${puzzle}`) ? repeats + 1 : 0;
    if (repeats > MOST_REPEATS) {
      throw new LimitError(
        `Cannot make ${count} different puzzles: only ${items.size} turned up. Ask for fewer, or for a larger size.`,
      );
    }
    if (repeats > 0) continue;
    const { solutions: [solution] } = await puzzle.solve();
    items.set(`${puzzle}`, { puzzle, solution, level: options.level, seed });
    yield items.size / count;
  }
  return [...items.values()];
}
