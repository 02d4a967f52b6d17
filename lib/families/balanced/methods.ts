import { type Method, type Plan, taskPlan } from "../../jobs/method.ts";
import { Refusal } from "../../runtime/errors.ts";
import { balancedRootsPlan } from "../line_sums/roots/balanced.ts";
import { rootsMethods, type SumPlanner } from "../line_sums/roots/plan.ts";
import { formulaCost, formulaTask } from "./closed_form.ts";
import { columnChoices, columnsTask, columnStates } from "./columns.ts";
import { census } from "./exchange/blocks.ts";
import { exchangePlan } from "./exchange/exchange_plan.ts";
import { referenceTask } from "./exchange/plain.ts";
import { TIMINGS } from "./timings.ts";

/** A `Map` holds 2^24 entries at most. */
const MAP_ENTRIES = 1.6e7;

/** The reference recurses once for each row of a half. */
const REFERENCE_DEPTH = 60;

/** A term takes one product of counts with 2 rows, and n of them with 4. */
function formulaPlan(half: number, first: number, last: number): Plan {
  if (Math.min(half, last) > 2) {
    throw new Refusal("use the formula", "it needs 2 or 4 rows, or n at most 2");
  }
  return taskPlan(formulaTask, { half, first, last }, formulaCost(half, first, last));
}

/** The twin of exchange has the same states, but holds them all, in `bigint`. */
function referencePlan(half: number, last: number): Plan {
  const states = 2 * census(half, last).states;
  if (half > REFERENCE_DEPTH || states > MAP_ENTRIES) {
    throw new Refusal("use the reference", "its table is too large");
  }
  const seconds = TIMINGS.referenceState * half * states +
    TIMINGS.referenceSum * last ** 3 * (1 + last / 150);
  return taskPlan(referenceTask, { half, last }, { seconds, bytes: states * 200 });
}

/** There are about last^(2·half) lists of row sums, each with up to C(2·half, half) next columns. */
function columnsPlan(half: number, last: number): Plan {
  const states = columnStates(half, last);
  const layer = states / Math.max(1, last / 2);
  if (!(layer < MAP_ENTRIES)) throw new Refusal("add columns", "a layer is too large");
  const seconds = TIMINGS.columnChoice * states * columnChoices(half, last) *
    (1 + half * last / 600);
  return taskPlan(columnsTask, { half, last }, { seconds, bytes: layer * 800 });
}

/** Each prime takes about C(2·last + half, half) dot products, and next to no memory. */
function byRoots(half: number, planSums: SumPlanner): Method["plan"] {
  return (last, resources) =>
    balancedRootsPlan(
      [half, last],
      (count) => Array.from({ length: last + 1 }, (_, n) => count(half, n)),
      planSums,
      resources,
    );
}

/** The ways to count balanced 0-1 matrices with an even number of rows and 2n columns. */
export function balancedMethods(rows: number): Method[] {
  const half = rows / 2;
  return [
    {
      name: "formula",
      plan: (last) => formulaPlan(half, 0, last),
      planTerm: (n) => formulaPlan(half, n, n),
    },
    {
      name: "exchange",
      plan: (last, resources) => exchangePlan(half, 0, last, resources),
      planTerm: (n, resources) => exchangePlan(half, n, n, resources),
    },
    ...rootsMethods((planSums) => ({ plan: byRoots(half, planSums) })),
    { name: "reference", onRequest: true, plan: (last) => referencePlan(half, last) },
    { name: "columns", onRequest: true, plan: (last) => columnsPlan(half, last) },
  ];
}
