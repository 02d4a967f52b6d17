import type { Plan, Resources } from "../../jobs/method.ts";
import { knownPlan, termByTerm } from "../../jobs/plans.ts";
import { Sequence } from "../../sequence/sequence.ts";
import { canfieldMcKay } from "../line_sums/canfield_mckay.ts";
import { balancedRootsPlan } from "../line_sums/roots/balanced.ts";
import { kernelSums } from "../line_sums/roots/plan.ts";
import { termChecksum } from "./checksum.ts";
import { plausibility } from "./cross_checks.ts";
import { exchangePlan } from "./exchange/exchange_plan.ts";

/** The one count of balanced 2·half × 2·half matrices. */
export function balancedSquarePlan(half: number, resources: Resources): Plan {
  return half === 0 ? knownPlan(1n) : exchangePlan(half, half, half, resources);
}

/** Plans the counts of the balanced 2n × 2n matrices for n from 0 to `last`, all from the same sums. */
export function squaresByRoots(last: number, resources: Resources): Plan {
  return balancedRootsPlan(
    [last, last],
    (count) => Array.from({ length: last + 1 }, (_, n) => count(n, n)),
    kernelSums,
    resources,
  );
}

/** Term n counts the balanced 2n × 2n matrices. */
export function balancedSquares(): Sequence {
  return new Sequence({
    title: "square balanced matrices",
    family: "balanced-squares",
    parameters: {},
    offset: 0,
    methods: () => [{
      name: "exchange",
      plan: (last, resources) => termByTerm(last, (half) => balancedSquarePlan(half, resources)),
      planTerm: balancedSquarePlan,
    }, { name: "roots", plan: squaresByRoots }],
    checksum: (request, resources) => termChecksum((n) => n, request, resources),
    plausibility: (table) => plausibility(table, (n) => n),
    approximate: (n) => canfieldMcKay(2 * n, 2 * n, n),
  });
}
