import { paced } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { closedForm } from "../closed_form.ts";
import { kernelResidues, type Run } from "./kernel.ts";

/** One part of a job: the terms of some runs, modulo up to four primes. */
interface Part {
  runs: Run[];
  primes: number[];
  /** About how many states the runs have, for progress. */
  states: number;
}

/** With four rows or fewer, a block has nothing to exchange and the sum has a closed form. */
function* closedResidues(
  { half, first, last }: Run,
  primes: number[],
): Generator<number, number[][]> {
  const lists: number[][] = primes.map(() => []);
  for (let n = first; n <= last; n++) {
    const term = closedForm(half, n);
    primes.forEach((prime, lane) => lists[lane].push(Number(term % BigInt(prime))));
    yield 1;
  }
  return lists;
}

/** The residues of a part's terms, one list for each prime. */
export const exchangeTask: Task<Part, number[][]> = defineTask(
  import.meta.url,
  function* ({ runs, primes, states }) {
    let lists: number[][] = primes.map(() => []);
    let done = 0;
    for (const run of runs) {
      const steps = (run.half <= 2 ? closedResidues : kernelResidues)(run, primes);
      const found = yield* paced(steps, (more) => Math.min(1, (done += more) / states));
      lists = lists.map((list, lane) => list.concat(found[lane]));
    }
    return lists;
  },
);
