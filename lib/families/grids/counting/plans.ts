/** Plans for the counts of one strip. Each begins by building the circuit, if that is still to do. */
import { HEAP_BYTES, MAX_TERM_BITS, withinThread } from "../../../jobs/limits.ts";
import {
  type Context,
  type Cost,
  narrow,
  type Plan,
  type Resources,
  type Stage,
} from "../../../jobs/method.ts";
import { joinPlans } from "../../../jobs/plans.ts";
import { residuePlan } from "../../../jobs/residue_plan.ts";
import { primesBelow } from "../../../math/modular/primes.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { runHere } from "../../../runtime/runner.ts";
import { formatBytes } from "../../../runtime/units.ts";
import { type BuildLimits, type Built, SMALLER } from "./build.ts";
import { stepTerms, termsTask } from "./circuit.ts";
import { joiningCost, passCost, type Size, squaringCost, steppingCost } from "./costs.ts";
import { farTermTask } from "./far_term.ts";
import { bitsAfter, termBound } from "./growth.ts";
import { KERNEL_CEILING, kernelBytes, LANES, MODULUS_LIMIT, residuesTask } from "./residues.ts";
import type { Strip } from "./strips.ts";

/** Work on a circuit, which can be costed from its size alone. */
interface CircuitWork<Result> {
  cost(size: Size): Cost;
  run(built: Built, context: Context): Promise<Result>;
}

/** The work with the building of its circuit before it. */
export function afterBuilding<Result>(
  strip: Strip,
  limits: BuildLimits,
  work: CircuitWork<Result>,
): { cost: Cost; run(context: Context): Promise<Result> } {
  const { size, setUp } = strip.forecast();
  if (setUp.bytes > limits.maxMemory) {
    const reason = `the automaton would need about ${formatBytes(setUp.bytes)}, and the limit is ` +
      `${formatBytes(limits.maxMemory)} (\`maxMemory\`)`;
    throw new Refusal("build the automaton", reason, SMALLER);
  }
  const { seconds, bytes } = work.cost(size);
  const share = setUp.seconds / (setUp.seconds + seconds || 1);
  return {
    // The states are slow to be freed.
    cost: { seconds: setUp.seconds + seconds, bytes: setUp.bytes + bytes },
    async run(context): Promise<Result> {
      const building = narrow(context, (fraction) => context.report(share * fraction));
      const built = await strip.build.finish(setUp, limits, building, work.cost);
      const rest = narrow(context, (fraction) => context.report(share + (1 - share) * fraction));
      return await work.run(built, rest);
    },
  };
}

function held(size: Size, turns: number, cost: Cost): Cost {
  if (bitsAfter(size.growth, turns) <= MAX_TERM_BITS && cost.bytes <= HEAP_BYTES) return cost;
  throw new Refusal(
    "go that far",
    `the counts would pass ${formatBytes(HEAP_BYTES)} in all, or ` +
      `${formatBytes(MAX_TERM_BITS / 8)} each, which are the limits`,
  );
}

/** In exact integers. A lone term is read off the generating function where that is quicker. */
function exactly(first: number, last: number): CircuitWork<bigint[]> {
  const stepping = (size: Size): Cost => steppingCost(size, last, last - first + 1);
  const squares = (size: Size): boolean =>
    first === last && last > 20 && squaringCost(size, last).seconds < stepping(size).seconds;
  return {
    cost: (size) => held(size, last, squares(size) ? squaringCost(size, last) : stepping(size)),
    run({ circuit, size }, context): Promise<bigint[]> {
      if (!squares(size)) return context.run(termsTask, { circuit, first, last });
      context.checked("read off the proved generating function");
      return context.run(farTermTask, { circuit, index: last });
    },
  };
}

/** In the kernel, modulo primes. */
function modularPlan(strip: Strip, first: number, last: number, resources: Resources): Plan {
  const boundBits = (size: Size): number => 1.1 * bitsAfter(size.growth, last + 10);
  function plan(size: Size, built?: Built): Plan {
    withinThread({ seconds: 0, bytes: kernelBytes(size.classes, size.sums) }, KERNEL_CEILING);
    return residuePlan({
      first,
      bound: () => termBound(built!.peaks, last) ?? strip.bound(strip.openingLines + last),
      boundBits: boundBits(size),
      moduli: () => primesBelow(MODULUS_LIMIT),
      lanes: LANES,
      partCost: () => passCost(size, last),
      residues: (moduli, context) =>
        context.run(residuesTask, { circuit: built!.circuit, moduli, first, last }),
    }, resources);
  }
  const work: CircuitWork<bigint[]> = {
    cost(size): Cost {
      const joining = held(size, last, joiningCost(last - first + 1, boundBits(size)));
      const { seconds, bytes } = plan(size).cost;
      return { seconds: seconds + joining.seconds, bytes: bytes + joining.bytes };
    },
    run: (built, context) => plan(built.size, built).run(context),
  };
  return {
    ...afterBuilding(strip, resources, work),
    stages(): Stage[] {
      const { size, setUp } = strip.forecast();
      const stage = (): Stage =>
        plan(strip.build.built?.size ?? size, strip.build.built).stages!()[0];
      return [{
        lanes: LANES,
        // The bound, and so the list of primes, comes from the circuit.
        setUp: { cost: setUp, run: (context) => strip.build.finish(setUp, resources, context) },
        units: (place, twice) => stage().units(place, twice),
        cost: (units) => stage().cost(units),
        compute: (units, context) => stage().compute(units, context),
      }];
    },
  };
}

/** The count of the arrays that have fewer lines than the opening. */
export function shortPlan(strip: Strip, lines: number, limits: BuildLimits): Plan {
  const build = strip.short(lines);
  // It reads a part of what the opening does.
  const cost = build.built ? { seconds: 0, bytes: 0 } : strip.forecast().setUp;
  return {
    cost: { seconds: cost.seconds / 4, bytes: cost.bytes / 4 },
    async run(context): Promise<bigint[]> {
      const { circuit } = await build.finish(cost, limits, context);
      return await runHere(stepTerms(circuit, 0, 0), context);
    },
  };
}

/** Whether the sums are formed in exact integers, or by the kernel. */
export type Arithmetic = "exact" | "residues";

/** The counts of a strip's arrays with `first` to `last` lines. */
export function stripPlan(
  strip: Strip,
  [first, last]: readonly [number, number],
  arithmetic: Arithmetic,
  resources: Resources,
): Plan {
  const plans: Plan[] = [];
  for (; first <= last && first < strip.openingLines; first++) {
    plans.push(shortPlan(strip, first, resources));
  }
  const [from, to] = [first - strip.openingLines, last - strip.openingLines];
  if (from <= to) {
    plans.push(
      arithmetic === "exact"
        ? afterBuilding(strip, resources, exactly(from, to))
        : modularPlan(strip, from, to, resources),
    );
  }
  return plans.length === 1 ? plans[0] : joinPlans(plans, (lists) => lists.flat());
}
