import type { CountOptions } from "../../jobs/options.ts";
import { runCosted } from "../../jobs/run_costed.ts";
import { requireParameters } from "../../runtime/errors.ts";
import type { Formula } from "../../sequence/formula.ts";
import type { Engine, Sequence } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { ordinaryMethods } from "./doyle/methods.ts";
import { deriveOperator, operatorCost } from "./doyle/operator.ts";
import { onRequest, requireFormulaMethod, shapeMethods, umbralFormula } from "./methods.ts";
import {
  checkRectangles,
  describeRows,
  type LatinRectanglesParameters,
  rectangleShape,
} from "./parameters.ts";
import { rectanglesProver } from "./proofs/prover.ts";
import { listArrays } from "./search/methods.ts";

async function operatorOf(rows: number, options: CountOptions): Promise<Formula> {
  const terms = await runCosted(
    `derive the operator for ${rows} rows`,
    operatorCost(rows),
    options,
    "Up to 5 rows fit the default limits.",
    (context) => context.run(deriveOperator, rows),
  );
  return (await import("./doyle/operator_formula.ts")).operatorFormula(rows, terms);
}

/** Adds what only holds when every shift set is {0}. */
function ordinaryEngine(
  rows: number,
  general: Required<Pick<Engine, "methods" | "list" | "formula">>,
): Engine {
  return {
    methods: () => [
      ...ordinaryMethods(rows),
      ...general.methods().map((method) => method.name === "rooks" ? method : onRequest(method)),
    ],
    list: (n, limits) => n > 0 && n < rows ? [] : general.list(n, limits),
    formula(options) {
      requireFormulaMethod(options, ["operator", "tilings"]);
      return options.method === "tilings" ? general.formula(options) : operatorOf(rows, options);
    },
  };
}

/**
 * Term n counts the arrays of `rows` × n in which every row is a permutation of 1…n, the first row
 * is 1…n in order, and no column repeats a symbol. The first column is not fixed. `pairs` and
 * `queen` change which cells of different rows must differ.
 *
 * @example
 * ```ts
 * import { latinRectangles } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(await latinRectangles({ rows: 3 }).at(5), 552n);
 * assert.equal(await latinRectangles({ rows: 3, queen: true }).at(7), 1536n);
 * assert.equal(await latinRectangles({ rows: 3, pairs: { "2,3": [] } }).at(4), 81n);
 * ```
 */
export function latinRectangles(parameters: LatinRectanglesParameters): Sequence {
  requireParameters("latinRectangles", parameters, ["rows", "pairs", "queen"]);
  const checked = checkRectangles(parameters);
  const { rows, pairs, queen } = checked;
  const sets = Object.entries(pairs).map(([pair, set]) => `, shifts {${set}} for rows ${pair}`);
  const general = {
    methods: () => shapeMethods(rectangleShape(checked), 0),
    list: (n: number) => listArrays(rectangleShape(checked), n),
    formula: (options: CountOptions) => umbralFormula(rectangleShape(checked), options),
  };
  const ordinary = rows === 1 || (!queen && sets.length === 0);
  const title = `${queen ? "queen " : ""}Latin rectangles with ${describeRows(rows)}` +
    `${sets.join("")}, first row fixed`;
  const engine = ordinary ? ordinaryEngine(rows, general) : general;
  return familySequence(
    { title, family: "latin", parameters: checked, offset: 0, ...engine },
    rectanglesProver(rows, () => rectangleShape(checked), ordinary, title),
  );
}
