/** Square matrices by size and line sum, which only the catalogue names. */
import type { Method, Plan, Resources } from "../../jobs/method.ts";
import { joinPlans, knownPlan, lastTerm } from "../../jobs/plans.ts";
import { Sequence } from "../../sequence/sequence.ts";
import { balancedSquarePlan, squaresByRoots } from "../balanced/squares.ts";
import { powerSumPlan } from "./power_sums/plan.ts";
import { kernelSums } from "./roots/plan.ts";
import { exactSum, rectanglePlan, square } from "./roots/rectangle.ts";
import { lighterShape, type RegularShape, trivialCount } from "./shape.ts";

/** The size and the line sum at an index of a triangle that is read by rows. */
function position(index: number): { size: number; sum: number } {
  const size = Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
  return { size, sum: index - size * (size + 1) / 2 };
}

/** The triangle of the counts of m × m 0-1 matrices with line sum k ≤ m, read by rows. */
function triangleMethod(zeroDiagonal: boolean): Method {
  const shapeOf = (sum: number): RegularShape => ({ sum, maxEntry: 1, zeroDiagonal });

  /** A list that ends with the count at `size`, and goes back as far as the sum is the lighter. */
  const planColumn = (sum: number, size: number, resources: Resources): Plan =>
    !zeroDiagonal && size === 2 * sum
      ? balancedSquarePlan(sum, resources)
      : powerSumPlan(shapeOf(sum), size, resources);

  function planTerm(index: number, resources: Resources): Plan {
    const { size, sum } = position(index);
    const count = trivialCount(shapeOf(sum), size);
    if (count !== undefined) return knownPlan(count);
    return lastTerm(planColumn(lighterShape(shapeOf(sum), size).sum, size, resources));
  }

  function plan(last: number, resources: Resources): Plan {
    const end = position(last);
    const lastSize = (sum: number): number => sum <= end.sum ? end.size : end.size - 1;
    const plans: Plan[] = [];
    for (let sum = end.size >> 1; sum >= 1; sum--) {
      if (2 * sum + Number(zeroDiagonal) > lastSize(sum)) continue;
      plans.unshift(planColumn(sum, lastSize(sum), resources));
    }
    return joinPlans(plans, (columns) =>
      Array.from({ length: last + 1 }, (_, index) => {
        const { size, sum } = position(index);
        const lighter = lighterShape(shapeOf(sum), size).sum;
        return trivialCount(shapeOf(sum), size) ??
          columns[lighter - 1].at(size - lastSize(lighter) - 1)!;
      }));
  }

  return { name: "power-sums", plan, planTerm };
}

/** The same with a free diagonal: the half-full matrices together, and the others by their sum. */
const BY_ROOTS: Method = {
  name: "roots",
  planTerm(index, resources): Plan {
    const { size, sum } = position(index);
    return rectanglePlan(square(size, sum), kernelSums, resources);
  },
  plan(last, resources): Plan {
    const end = position(last);
    const lastSize = (sum: number): number => sum <= end.sum ? end.size : end.size - 1;
    const plans = [squaresByRoots(lastSize(end.size >> 1) >> 1, resources)];
    for (let sum = 1; 2 * sum < lastSize(sum); sum++) {
      const sizes = Array.from({ length: lastSize(sum) - 2 * sum }, (_, at) => 2 * sum + 1 + at);
      plans.push(kernelSums(sizes.map((size) => exactSum(square(size, sum))), resources));
    }
    return joinPlans(plans, (lists) =>
      Array.from({ length: last + 1 }, (_, index) => {
        const { size, sum } = position(index);
        const lighter = Math.min(sum, size - sum);
        if (lighter === 0) return 1n;
        return size === 2 * sum ? lists[0][sum] : lists[lighter][size - 2 * lighter - 1];
      }));
  },
};

/** Term m(m + 1)/2 + k counts the m × m 0-1 matrices with line sum k, for 0 ≤ k ≤ m. */
export function regularTriangle(zeroDiagonal: boolean): Sequence {
  return new Sequence({
    title: `square 0-1 matrices${
      zeroDiagonal ? " with a zero diagonal" : ""
    }, by size and line sum`,
    family: "regular-triangle",
    parameters: { zeroDiagonal },
    offset: 0,
    methods: () => [triangleMethod(zeroDiagonal), ...zeroDiagonal ? [] : [BY_ROOTS]],
  });
}
