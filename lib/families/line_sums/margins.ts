import type { Method, Plan, Resources } from "../../jobs/method.ts";
import { knownPlan } from "../../jobs/plans.ts";
import { InputError, requireParameters, requireWhole } from "../../runtime/errors.ts";
import { type Engine, Sequence } from "../../sequence/sequence.ts";
import { exchangePlan } from "../balanced/exchange/exchange_plan.ts";
import { listGrids, requireDrawable, sampleGrids } from "./arrays.ts";
import { canfieldMcKay } from "./canfield_mckay.ts";
import { histogramPlan } from "./margins/plan.ts";
import { rankedPlan } from "./ranked/plan.ts";
import { powerSums } from "./regular_methods.ts";
import { rootsMethods } from "./roots/plan.ts";
import { rectanglePlan } from "./roots/rectangle.ts";
import { type Margins, obstacle } from "./sums.ts";

/** The margins of the matrices to count. */
export interface MarginsParameters {
  /** The sum of each row, from the top. */
  rowSums: readonly number[];
  /** The sum of each column, from the left. */
  columnSums: readonly number[];
  /** The largest entry allowed. By default 1; `Infinity` sets no bound. */
  maxEntry?: number;
}

/** The bound on the entries, no larger than they can get. */
export function checkMaxEntry(given: number | undefined, largestSum: number): number {
  const maxEntry = given ?? 1;
  if (maxEntry !== Infinity) requireWhole("maxEntry", maxEntry, 1);
  return Math.max(1, Math.min(maxEntry, largestSum));
}

/** What matrices with such entries are called in a title. */
export function matricesWith(maxEntry: number): string {
  return maxEntry === 1 ? "0-1 matrices" : `matrices of 0 to ${maxEntry}`;
}

function checkSums(line: "row" | "column", sums: readonly number[]): number[] {
  if (!Array.isArray(sums) || sums.length === 0) {
    throw new InputError(`Cannot use the ${line} sums: give a list of one or more whole numbers.`);
  }
  return Array.from(sums, (sum, at) => {
    requireWhole(`the sum of ${line} ${at + 1}`, sum, 0);
    return sum;
  });
}

function requireOnlyTerm(n: number): void {
  if (n > 0) {
    throw new InputError(`Cannot use n = ${n} for fixed margins: their one term is n = 0.`);
  }
}

/** A method's `plan`, from a planner of the one term. */
function onlyTerm(planner: (resources: Resources) => Plan): Method["plan"] {
  return (n, resources) => {
    requireOnlyTerm(n);
    return planner(resources);
  };
}

/** The far faster methods for margins that are equal along each side. */
function evenMethods({ rowSums, columnSums, maxEntry }: Margins): Method[] {
  const [rows, columns, sum] = [rowSums.length, columnSums.length, rowSums[0]];
  const rectangle = { rows, columns, rowSum: sum, columnSum: columnSums[0] };
  const methods = maxEntry > 1 ? [] : rootsMethods((planSums) => ({
    plan: onlyTerm((resources) => rectanglePlan(rectangle, planSums, resources)),
  }));
  if (rows === columns && sum > 0) {
    const { planTerm } = powerSums({ sum, maxEntry, zeroDiagonal: false });
    methods.push({ name: "power-sums", plan: onlyTerm((resources) => planTerm(rows, resources)) });
  }
  if (maxEntry === 1 && 2 * sum === columns) {
    const plan = onlyTerm((resources) => exchangePlan(rows / 2, sum, sum, resources));
    methods.push({ name: "exchange", plan });
  }
  return methods;
}

function marginsEngine(margins: Margins): Engine {
  const { rowSums, columnSums, maxEntry } = margins;
  const even = new Set(rowSums).size === 1 && new Set(columnSums).size === 1;
  const reason = obstacle(margins);
  const none = reason && knownPlan(0n, `No matrix has these margins: ${reason}.`);
  const by = (name: string, planner: typeof histogramPlan): Method => ({
    name,
    plan: onlyTerm((resources) => none || planner(margins, resources)),
  });
  function drawable(n: number): Margins {
    requireOnlyTerm(n);
    requireDrawable(rowSums.length, columnSums.length);
    return margins;
  }
  return {
    methods: () => [
      by("histograms", histogramPlan),
      ...even && !reason ? evenMethods(margins) : [],
      // The last method's refusal is the one that is shown, and this one says the most.
      ...maxEntry === 1 ? [by("ranked", rankedPlan)] : [],
    ],
    list: (n) => listGrids(drawable(n)),
    sample: (n, ...request) => sampleGrids(drawable(n), ...request),
    approximate(n) {
      requireOnlyTerm(n);
      if (maxEntry === 1 && even) {
        return canfieldMcKay(rowSums.length, columnSums.length, rowSums[0]);
      }
      throw new InputError(
        "Cannot estimate the count: Canfield and McKay's formula is for 0-1 matrices with equal " +
          "row sums and equal column sums. Ask for the exact count alone.",
      );
    },
  };
}

/**
 * The matrices with these row sums and column sums. Their size is fixed, so the sequence has one
 * term, at n = 0. If no matrix has the margins, that term is 0 and a note gives the reason.
 *
 * @example
 * ```ts
 * import { margins } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const tables = margins({ rowSums: [2, 1], columnSums: [1, 1, 1] });
 * assert.equal(await tables.at(0), 3n);
 * assert.equal([...tables.list(0)].length, 3);
 * assert.equal((await tables.sample(0, { seed: 1, count: 5 })).length, 5);
 * ```
 */
export function margins(parameters: MarginsParameters): Sequence {
  requireParameters("margins", parameters, ["rowSums", "columnSums", "maxEntry"]);
  const rowSums = checkSums("row", parameters.rowSums);
  const columnSums = checkSums("column", parameters.columnSums);
  const totals = [rowSums, columnSums].map((sums) =>
    sums.reduce((all, sum) => all + BigInt(sum), 0n)
  );
  if (totals[0] !== totals[1]) {
    throw new InputError(
      `Cannot use these margins: the row sums add up to ${totals[0]} and the column sums to ` +
        `${totals[1]}. Both count the whole matrix, so make them equal.`,
    );
  }
  const maxEntry = checkMaxEntry(parameters.maxEntry, rowSums.reduce((a, b) => Math.max(a, b)));
  return new Sequence({
    title: `${rowSums.length} × ${columnSums.length} ${matricesWith(maxEntry)} with given margins`,
    family: "margins",
    parameters: { rowSums, columnSums, maxEntry },
    offset: 0,
    ...marginsEngine({ rowSums, columnSums, maxEntry, zeroDiagonal: false }),
  });
}
