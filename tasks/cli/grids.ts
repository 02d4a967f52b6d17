import type { Flag } from "../../lib/families/flags.ts";
import type { Grid } from "../../lib/sequence/grid.ts";
import { LINE_SECONDS, nextLineAfter, print, say } from "./output.ts";

/** The ways to print arrays. */
export const GRID_FORMATS = ["text", "json"] as const;

/** The flags of a command that prints arrays. */
export const GRID_FLAGS: readonly Flag[] = [
  { name: "at", value: "N", help: "The size, as for count." },
  { name: "format", value: "FORMAT", help: "text, or json for one array on each line." },
];

/** Prints arrays as they come, and gives their number. Where they are not seen, it tells its progress. */
export async function printGrids(
  grids: Iterable<Grid>,
  format: typeof GRID_FORMATS[number],
  limit: number = Infinity,
): Promise<number> {
  let [pending, count, flushed] = ["", 0, performance.now()];
  // The time that a reader such as a pager keeps us waiting is left out.
  let [worked, nextLine] = [0, Deno.stdout.isTerminal() ? Infinity : LINE_SECONDS];
  try {
    for (const grid of grids) {
      pending += format === "json" ? `${JSON.stringify(grid)}\n` : `${count ? "\n" : ""}${grid}\n`;
      if (++count >= limit) break;
      if (count > 1 && pending.length < 65_536 && performance.now() - flushed < 100) continue;
      if ((worked += (performance.now() - flushed) / 1000) > nextLine) {
        say(`Printing: ${count} so far.`);
        nextLine = nextLineAfter(worked);
      }
      await print(pending);
      [pending, flushed] = ["", performance.now()];
    }
  } finally {
    // A search that is stopped still gives what it found.
    await print(pending);
  }
  return count;
}
