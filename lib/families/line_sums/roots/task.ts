import { paced } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { RootsKernel } from "./kernel.ts";
import type { Piece } from "./slices.ts";
import type { RootSum } from "./sum.ts";

/** One slice of some sums, for some primes. */
interface Part {
  sums: readonly RootSum[];
  /** One list for each sum. */
  pieces: Piece[][];
  primes: number[];
  /** About how many pairs it joins for each prime, for progress. */
  pairs: number;
}

/** For each prime, the slice's share of each sum. */
export const rootsTask: Task<Part, number[][]> = defineTask(
  import.meta.url,
  function* ({ sums, pieces, primes, pairs }) {
    const residues = primes.map(() => sums.map(() => 0));
    let joined = 0;
    for (const [lane, prime] of primes.entries()) {
      for (const [index, sum] of sums.entries()) {
        if (pieces[index].length === 0) continue;
        const kernel = new RootsKernel(sum, prime);
        for (const piece of pieces[index]) {
          const part = yield* paced(
            kernel.sumPiece(piece),
            (more) => Math.min(1, (joined += more) / pairs / primes.length),
          );
          residues[lane][index] = (residues[lane][index] + part) % prime;
        }
      }
    }
    return residues;
  },
);
