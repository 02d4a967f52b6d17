import type { Method } from "../../jobs/method.ts";
import { type Counter, counterOf, type Prover } from "../../proofs/prover.ts";
import { InputError, requireParameters, requireWhole } from "../../runtime/errors.ts";
import { Grid } from "../../sequence/grid.ts";
import type { RationalFunction } from "../../sequence/rational_function.ts";
import type { Definition, Engine, Sequence, Transpose } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { describePatterns } from "../grids/patterns/pattern_list.ts";
import { listBalanced } from "./boards/balanced_list.ts";
import { balancedFormula } from "./enumerator/formula.ts";
import { balancedAvoidingMethods } from "./methods.ts";
import type { Problem } from "./problem.ts";
import { patternProver } from "./proofs/prover.ts";
import { transposed, transposeMethod } from "./transposed.ts";

const ALONE = ["010", "101"];

function describe(rows: number, across: readonly string[], down: readonly string[]): string {
  if (`${across}` === `${ALONE}` && `${down}` === `${ALONE}`) {
    return `Not Alone boards with ${rows} rows`;
  }
  return `balanced matrices with ${rows} rows${describePatterns(across, down)}`;
}

/** Refuses a number of rows that no column can balance. */
export function requireEvenRows(rows: number): void {
  requireWhole("rows", rows, 2);
  if (rows % 2 === 1) {
    throw new InputError(
      `Cannot balance ${rows} rows: a column needs as many ones as zeros, so the number of rows ` +
        `must be even. Try ${rows - 1} or ${rows + 1}.`,
    );
  }
}

/** What identifies balanced matrices, with patterns or without. */
export function nameBalanced({ rows, across, down }: Problem): Omit<Definition, keyof Engine> {
  const title = describe(rows, across, down);
  return { title, family: "balanced", parameters: { rows, across, down }, offset: 0 };
}

/** What balanced matrices with forbidden patterns can do. */
export function patternEngine(problem: Problem): Engine<RationalFunction> {
  return {
    methods: () => [transposeMethod(problem), ...balancedAvoidingMethods(problem)],
    *list(n): Generator<Grid> {
      for (const rows of listBalanced(problem, n)) yield new Grid(rows);
    },
    async sample(...request): Promise<Grid[]> {
      const { sampleBalanced } = await import("./boards/balanced_sample.ts");
      return (await sampleBalanced(problem, ...request)).map((rows) => new Grid(rows));
    },
    transpose(n): Transpose | undefined {
      // This would be the same count over again.
      if (2 * n === problem.rows && `${problem.across}` === `${problem.down}`) return undefined;
      const turned = transposed(problem, n);
      // Of the family's other methods, one would turn the board back.
      const methods = (): Method[] => balancedAvoidingMethods(turned);
      return { definition: { ...nameBalanced(turned), methods }, index: problem.rows / 2 };
    },
    formula: (options) => balancedFormula(problem, options),
  };
}

/** The prover for balanced matrices with forbidden patterns. */
export function proverFor(problem: Problem): Prover {
  const counterFor = (other: Problem): Counter =>
    counterOf({ ...nameBalanced(other), ...patternEngine(other) });
  return patternProver(problem, nameBalanced(problem).title, counterFor);
}

/**
 * Term n counts the solved Not Alone boards of `rows` × 2n: balanced matrices with no 010 or 101,
 * across or down.
 *
 * @example
 * ```ts
 * import { notAlone } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(await notAlone({ rows: 6 }).at(3), 368n);
 * ```
 */
export function notAlone(parameters: { rows: number }): Sequence<RationalFunction> {
  requireParameters("notAlone", parameters, ["rows"]);
  requireEvenRows(parameters.rows);
  const problem = { rows: parameters.rows, across: ALONE, down: ALONE };
  return familySequence(
    { ...nameBalanced(problem), ...patternEngine(problem) },
    proverFor(problem),
  );
}
