/** Any 0-1 matrices with equal row sums and equal column sums, by roots of unity. */
import type { Plan, Resources } from "../../../jobs/method.ts";
import { knownPlan } from "../../../jobs/plans.ts";
import { balancedRootsPlan } from "./balanced.ts";
import { requireFewRoots, type SumPlanner } from "./plan.ts";
import { type RootSum, roughPairs } from "./sum.ts";

/** The size and the sums of a matrix, with rows · rowSum = columns · columnSum. */
type Rectangle = Omit<RootSum, "order">;

/** A square whose lines all have one sum. */
export function square(size: number, sum: number): Rectangle {
  return { rows: size, columns: size, rowSum: sum, columnSum: sum };
}

/**
 * The sum that is the count itself. With more roots than the column sum, no column can have less
 * than that. The total is fixed, so none has more.
 */
export function exactSum({ rows, columns, rowSum, columnSum }: Rectangle): RootSum {
  if (2 * rowSum > columns) [rowSum, columnSum] = [columns - rowSum, rows - columnSum];
  const upright = { rows, columns, rowSum, columnSum, order: columnSum + 1 };
  const turned = {
    rows: columns,
    columns: rows,
    rowSum: columnSum,
    columnSum: rowSum,
    order: rowSum + 1,
  };
  requireFewRoots(Math.min(upright.order, turned.order), Math.max(rows, columns));
  return roughPairs(turned) < roughPairs(upright) ? turned : upright;
}

/** Plans the one count. The sums must not exceed the lengths of their lines. */
export function rectanglePlan(shape: Rectangle, planSums: SumPlanner, resources: Resources): Plan {
  const { columns, rowSum, columnSum } = shape;
  if (rowSum === 0 || rowSum === columns) return knownPlan(1n);
  if (2 * rowSum !== columns) return planSums([exactSum(shape)], resources);
  const halves: [number, number] = [columnSum, rowSum];
  return balancedRootsPlan(halves, (count) => [count(...halves)], planSums, resources);
}
