import { withinThread } from "../../../jobs/limits.ts";
import type { Cost, Plan, Resources } from "../../../jobs/method.ts";
import { residuePlan } from "../../../jobs/residue_plan.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import { primesBelow } from "../../../math/modular/primes.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { formulaCost, upperBound } from "../closed_form.ts";
import { TIMINGS } from "../timings.ts";
import { census } from "./blocks.ts";
import { exchangeTask } from "./exchange.ts";
import { LANES, primeLimit, type Run } from "./kernel.ts";
import { layOut } from "./layout.ts";

/** What an instance can address, less the kernel's own data. */
const WASM_BYTES = 2 ** 32 - 2 ** 21;

/** The runs that give the terms `first` to `last`. */
function runsFor(half: number, first: number, last: number, transposed: boolean): Run[] {
  if (!transposed) return [{ half, first, last }];
  return Array.from(
    { length: last - first + 1 },
    (_, index) => ({ half: first + index, first: half, last: half }),
  );
}

/** About log₂ of {@link upperBound}. */
function boundBits(half: number, last: number): number {
  const column = log2Factorial(2 * half) - 2 * log2Factorial(half);
  if (last < 2) return last * column;
  return (2 * last - 4) * column + half * Math.log2(36) - 1.5 * Math.log2(Math.PI * half);
}

/** The cost of one part of a run, out of `parts`. */
function runCost({ half, first, last }: Run, parts: number): Cost {
  const { states, frontier } = census(half, last);
  const bytes = layOut(half, last, frontier, 0).end;
  // Boxes are short when the matrix has very few rows or is nearly square.
  const squareness = half ** 3 / last * (half > 9 ? TIMINGS.tallSquareness : TIMINGS.squareness);
  const perState = half === 3
    ? TIMINGS.sixRowState
    : half === 4
    ? TIMINGS.eightRowState
    : TIMINGS.state + squareness;
  const sums = (last - first + 1) * last ** 2;
  // Only the first part on each thread touches fresh pages.
  const seconds = perState * states + TIMINGS.sum * sums + TIMINGS.freshByte * bytes / parts;
  return { seconds, bytes };
}

/**
 * Plans the terms `first` to `last` for 2·half rows, modulo primes. A short, tall matrix is counted
 * transposed, unless a check asks otherwise. Each pass fills about last^half states for four
 * primes, and holds about last^(half − 1) of them.
 */
export function exchangePlan(
  half: number,
  first: number,
  last: number,
  resources: Resources,
  transposed: boolean = last < half,
): Plan {
  const [across, along] = transposed ? [last, half] : [half, last];
  const bits = boundBits(half, last);
  const [floor, limit] = across <= 2
    ? [1, 2 ** 23]
    : [2 * Math.max(half, last), primeLimit(across, along)];
  const parts = Math.ceil((bits + 1) / (22 * LANES));
  // Of transposed runs the last costs the most by far.
  const largest = { half: across, first: transposed ? half : first, last: along };
  const cost = across <= 2 ? formulaCost(half, first, last) : runCost(largest, parts);
  withinThread(cost, WASM_BYTES);
  // The primes in a range of length x hold about 1.44x bits.
  if (limit - floor < bits) {
    throw new Refusal("count by exchange", "too few primes fit its 32-bit lanes");
  }
  return residuePlan({
    first,
    bound: () => upperBound(half, last),
    boundBits: bits,
    moduli: () => primesBelow(limit, floor),
    lanes: LANES,
    partCost: () => ({ seconds: cost.seconds + TIMINGS.part, bytes: cost.bytes }),
    residues: (primes, context) =>
      context.run(exchangeTask, {
        runs: runsFor(half, first, last, transposed),
        primes,
        states: census(Math.max(1, across), along).states,
      }),
  }, resources);
}
