import type { Method, Plan, Resources } from "../../jobs/method.ts";
import { knownPlan, lastTerm, termByTerm } from "../../jobs/plans.ts";
import { operatorPlan } from "./ekhad_zeilberger/plan.ts";
import { leftyPlan, plainLeftyPlan } from "./lefty/plan.ts";
import { histogramPlan, requireSmall } from "./margins/plan.ts";
import { plainPowerSumPlan, powerSumPlan } from "./power_sums/plan.ts";
import { rootsMethods } from "./roots/plan.ts";
import { rectanglePlan, square } from "./roots/rectangle.ts";
import { lighterShape, type RegularShape, trivialCount } from "./shape.ts";
import { regularMargins } from "./sums.ts";

type Planner = (size: number, resources: Resources) => Plan;
type Planners = Required<Pick<Method, "plan" | "planTerm">>;

/** The planners of a method that counts each size on its own. */
function sizeBySize(shape: RegularShape, planner: Planner): Planners {
  function planTerm(size: number, resources: Resources): Plan {
    const count = trivialCount(shape, size);
    return count === undefined ? planner(size, resources) : knownPlan(count);
  }
  return { planTerm, plan: (last, resources) => termByTerm(last, (n) => planTerm(n, resources)) };
}

/** The planners of the method `power-sums`, for a line sum of 1 or more. */
export function powerSums(shape: RegularShape): Planners {
  const bySize = sizeBySize(
    shape,
    (size, resources) => lastTerm(powerSumPlan(lighterShape(shape, size), size, resources)),
  );
  return {
    ...bySize,
    // While the matrices are over half full, each size has a lighter complement of its own.
    plan: (last, resources) =>
      trivialCount(shape, last) === undefined && lighterShape(shape, last) === shape
        ? powerSumPlan(shape, last, resources)
        : bySize.plan(last, resources),
  };
}

/** The ways to count regular matrices. */
export function regularMethods(shape: RegularShape): Method[] {
  const { sum, maxEntry, zeroDiagonal } = shape;
  const bySize = (planner: Planner): Planners => sizeBySize(shape, planner);
  const histograms = bySize((size, resources) => {
    requireSmall([size]);
    return histogramPlan(regularMargins(lighterShape(shape, size), size), resources);
  });
  const methods: Method[] = [{ name: "histograms", ...histograms }];
  if (sum === 0) return methods;
  methods.push(
    { name: "power-sums", ...powerSums(shape) },
    { name: "reference", onRequest: true, plan: (last) => plainPowerSumPlan(shape, last) },
  );
  if (!zeroDiagonal) {
    methods.push({ name: "operator", onRequest: true, plan: (last) => operatorPlan(shape, last) });
  }
  if (maxEntry > 1) return methods;
  const forZerosAndOnes: Method[] = zeroDiagonal
    ? [
      { name: "lefty", onRequest: true, ...bySize((size) => leftyPlan(size, sum)) },
      { name: "lefty-plain", onRequest: true, ...bySize((size) => plainLeftyPlan(size, sum)) },
    ]
    : rootsMethods((planSums) =>
      bySize((size, resources) => rectanglePlan(square(size, sum), planSums, resources))
    );
  return [...methods, ...forZerosAndOnes];
}
