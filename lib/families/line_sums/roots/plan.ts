import { withinThread } from "../../../jobs/limits.ts";
import {
  type Context,
  type Cost,
  inSeries,
  type Method,
  type Plan,
  type Resources,
  taskPlan,
} from "../../../jobs/method.ts";
import { residuePlan } from "../../../jobs/residue_plan.ts";
import { roughBinomial } from "../../../math/integers/factorials.ts";
import { isPrime } from "../../../math/modular/primes.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { once } from "../../../runtime/once.ts";
import { TIMINGS } from "../timings.ts";
import { plainRootsTask } from "./plain.ts";
import { cutSlices, sliceCount } from "./slices.ts";
import {
  dotSteps,
  farRoots,
  isMirrored,
  largestFar,
  primeLimit,
  type RootSum,
  roughPairs,
  sumBits,
  sumBound,
} from "./sum.ts";

/** Plans some sums that have the same order. The last must be the largest. */
export type SumPlanner = (sums: readonly RootSum[], resources: Resources) => Plan;

const MOST_ROOTS = 32;
const MOST_COLUMNS = 1000;

/** Refuses at once what is far out of reach. */
export function requireFewRoots(order: number, columns: number): void {
  if (order <= MOST_ROOTS && columns <= MOST_COLUMNS) return;
  throw new Refusal(
    "use roots of unity",
    `that takes line sums below ${MOST_ROOTS}, and at most ${MOST_COLUMNS} lines`,
  );
}

/** The primes that suit some sums, largest first. */
export function* primesFor(sums: readonly RootSum[]): Generator<number> {
  const { order, columns } = sums.at(-1)!;
  const limit = Math.min(...sums.map(primeLimit));
  const floor = Math.max(2 * order, columns);
  for (let prime = limit - 1 - (limit - 2) % order; prime > floor; prime -= order) {
    if (isPrime(prime)) yield prime;
  }
}

/** The first of those primes that hold over `bits` bits between them, or else a refusal. */
export function requirePrimes(sums: readonly RootSum[], bits: number): number[] {
  const primes: number[] = [];
  for (const prime of primesFor(sums)) {
    primes.push(prime);
    if ((bits -= Math.log2(prime)) < 0) return primes;
  }
  throw new Refusal("use roots of unity", "too few primes fit its 16-bit lanes");
}

/** What one sum takes for one prime. */
function sumCost(sum: RootSum): Cost {
  const { columns, order } = sum;
  const [far, near] = [farRoots(order), order - farRoots(order)];
  const steps = dotSteps(sum, Math.floor(0.85 * columns * far / order));
  const perPair = TIMINGS.rootsPair +
    steps * (steps > 5 ? TIMINGS.rootsLongStep : TIMINGS.rootsStep);
  // The longest far list has about this size. Beyond it, the count of the root 1 caps it.
  const longest = Math.min(largestFar(sum), Math.floor(0.8 * columns));
  const listed = roughBinomial(columns + near, near) / near / (isMirrored(sum) ? 2 : 1) +
    roughBinomial(longest + far, far) / 2;
  const perListed = TIMINGS.rootsListed + TIMINGS.rootsCoefficient * columns ** 2 / order;
  const bytes = roughBinomial(longest + far - 1, far - 1) / 2 * (4 + 8 * dotSteps(sum, longest));
  return {
    seconds: TIMINGS.rootsPrime + roughPairs(sum) * perPair + listed * perListed,
    bytes: 2e6 + 600 * columns + bytes,
  };
}

/** Some sums, cut into slices. */
interface SlicedSums {
  slices: number;
  /** Of one slice for one prime. */
  cost: Cost;
  /** For each prime, the slice's share of each sum. */
  compute(primes: number[], context: Context, slice: number): Promise<number[][]>;
}

/** Prepares the kernel's work on some sums. */
export function sliceSums(sums: readonly RootSum[]): SlicedSums {
  const slices = sliceCount(sums);
  const { seconds, bytes } = withinThread(inSeries(sums.map(sumCost)));
  const pairs = sums.reduce((all, sum) => all + roughPairs(sum), 0) / slices;
  const cut = once(() => cutSlices(sums, slices));
  return {
    slices,
    cost: { seconds: seconds / slices, bytes },
    async compute(primes, context, slice): Promise<number[][]> {
      const { rootsTask } = await import("./task.ts");
      return await context.run(rootsTask, { sums, pieces: cut()[slice], primes, pairs });
    },
  };
}

/**
 * The sums by the kernel. For c columns and q roots, each prime takes about C(c + q − 1, c) / q
 * dot products, or half that if the rows are half full, and gives 14 bits.
 */
export const kernelSums: SumPlanner = (sums, resources) => {
  const boundBits = sumBits(sums.at(-1)!);
  // Leave room for the spare prime, and for the error of the estimate.
  requirePrimes(sums, 1.02 * boundBits + 50);
  const { slices, cost, compute } = sliceSums(sums);
  // Small sums go several primes at a time, so that few parts are saved.
  const lanes = Math.ceil(Math.min(0.1 / cost.seconds, boundBits / 14 / resources.threads / 4));
  const plan = residuePlan({
    first: 0,
    bound: () => sums.map(sumBound).reduce((most, bound) => bound > most ? bound : most),
    boundBits,
    moduli: () => primesFor(sums),
    lanes,
    slices,
    partCost: () => ({ ...cost, seconds: lanes * cost.seconds }),
    residues: compute,
  }, resources);
  return { ...plan, cost: { ...plan.cost, seconds: plan.cost.seconds + TIMINGS.rootsStart } };
};

/** The same sums by the kernel's twin. */
const plainSums: SumPlanner = (sums) => {
  const work = sums.reduce(
    (all, sum) => all + roughPairs(sum) * (sum.columns ** 2 + sum.rows) * (1 + sumBits(sum) / 50),
    0,
  );
  return taskPlan(plainRootsTask, sums, { seconds: TIMINGS.plainRoots * work, bytes: 1e6 });
};

/** The method `roots` and its plain twin, which differ only in how they plan their sums. */
export function rootsMethods(planners: (planSums: SumPlanner) => Omit<Method, "name">): Method[] {
  return [
    { name: "roots", ...planners(kernelSums) },
    { name: "roots-plain", onRequest: true, ...planners(plainSums) },
  ];
}
