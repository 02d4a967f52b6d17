import { HEAP_BYTES, withinThread } from "../../../jobs/limits.ts";
import type { Context, Cost, Plan, Resources } from "../../../jobs/method.ts";
import { residuePlan } from "../../../jobs/residue_plan.ts";
import { primesBelow } from "../../../math/modular/primes.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { roughSum } from "../point_counts.ts";
import { TIMINGS } from "../timings.ts";
import { estimateExact, estimatePoints, type Profile, type SweepEstimate } from "./estimate.ts";
import { mostHalfBoards } from "./half_boards.ts";
import { layOut } from "./layout.ts";
import { runPass } from "./sweep_pass.ts";

const RESIDUE_BITS = 48;
/** The kernel folds a carry back times δ, which must stay below this. */
const DELTA_LIMIT = 2 ** 16;
/** At most 512 limbs keep a message's width and the join's sums within their words. */
const MAX_COUNT_BITS = 8000;
/** Longer additions would not stay in the cache as code. */
const MAX_WRITTEN_PARTS = 12_000;
/** For each part of an addition, the time that a pass must take to repay compiling it. */
const WORTHWHILE_SECONDS = 5e-4;

function costOf({ seconds, bytes }: Cost): Cost {
  return { seconds, bytes };
}

function sweep(
  { halves, circuit }: Profile,
  last: number,
  expected: SweepEstimate,
  context: Context,
  delta = 0,
): Promise<bigint[]> {
  const { threads, format } = expected;
  const parts = circuit().additions.reduce((all, sum) => all + sum.length, 0);
  const written = parts <= MAX_WRITTEN_PARTS && expected.seconds > WORTHWHILE_SECONDS * parts;
  const pass = { last, threads, format, delta, written };
  return runPass(layOut(halves, circuit(), pass), expected, context);
}

/**
 * Plans the terms 0 to `last` ≥ 1 in one pass with exact counts. With letters of dimension d, there
 * are about last^(d + 1) points. Each takes time for all states, times the length of a count or its
 * square. The memory holds about last^d points.
 */
export function exactPlan(profile: Profile, last: number, resources: Resources): Plan {
  const cost = costOf(estimateExact(profile, last, resources));
  if (last * Math.log2(2 * profile.halves.blocks.length) > MAX_COUNT_BITS) {
    throw new Refusal("sweep", `counts could pass ${MAX_COUNT_BITS} bits`);
  }
  async function run(context: Context): Promise<bigint[]> {
    const expected = estimateExact(profile, last, context);
    try {
      return await sweep(profile, last, expected, context);
    } catch (error) {
      // Lines may outgrow the memory where points do not.
      if (!(error instanceof Refusal && expected.format.direction)) throw error;
      return sweep(profile, last, estimatePoints(profile, last, context.threads), context);
    }
  }
  return { cost, run };
}

/** Plans the same terms by the kernel's twin, which holds two whole layers. */
export function plainPlan(
  { halves, points }: Profile,
  letters: readonly string[],
  across: readonly string[],
  last: number,
): Plan {
  const { blocks, stateCount, symmetries } = halves;
  const edges = blocks.flatMap(({ states }) => states).reduce(
    (all, { sources }) => all + sources.length,
    0,
  );
  const orbits = (columns: number): number => points(columns) / symmetries.length + 1;
  const perPoint = edges + 10 * blocks.length * symmetries.length;
  const seconds = TIMINGS.plainStep * perPoint * roughSum(last, orbits);
  const bytes = 2 ** 20 + 2 * orbits(last) * (200 + stateCount * (32 + last / 4));
  return {
    cost: withinThread({ seconds, bytes }, HEAP_BYTES),
    run: async (context) =>
      context.run((await import("./plain.ts")).plainSweepTask, { letters, across, last }),
  };
}

/** Plans the terms 0 to `last` ≥ 1 in independent passes, each modulo a prime 2⁴⁸ − δ. */
export function residuesPlan(profile: Profile, last: number, resources: Resources): Plan {
  return residuePlan({
    first: 0,
    bound: () => mostHalfBoards(profile.halves, 2 * last),
    boundBits: 2 * last * profile.growth + Math.log2(profile.halves.blocks.length + 1),
    moduli: () => primesBelow(2 ** RESIDUE_BITS, 2 ** RESIDUE_BITS - DELTA_LIMIT),
    lanes: 1,
    partCost: (threads) => costOf(estimatePoints(profile, last, threads, RESIDUE_BITS)),
    async residues([modulus], context): Promise<number[][]> {
      const expected = estimatePoints(profile, last, context.threads, RESIDUE_BITS);
      const terms = await sweep(profile, last, expected, context, 2 ** RESIDUE_BITS - modulus);
      return [terms.map((term) => Number(term % BigInt(modulus)))];
    },
  }, resources);
}
