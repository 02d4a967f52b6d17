import { requireParameters } from "../../runtime/errors.ts";
import type { RationalFunction } from "../../sequence/rational_function.ts";
import type { Sequence } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { checkPatterns } from "../grids/patterns/pattern_list.ts";
import { nameBalanced, patternEngine, proverFor, requireEvenRows } from "../not_alone/not_alone.ts";
import { balancedPlainEngine } from "./engine.ts";
import { balancedProver } from "./proofs/prover.ts";

/** Which balanced matrices to count. */
export interface BalancedParameters {
  /** An even number, 2 or more. */
  rows: number;
  /** Patterns of 0 and 1 that no row holds, read from left to right. */
  across?: readonly string[];
  /** Patterns of 0 and 1 that no column holds, read from top to bottom. */
  down?: readonly string[];
}

/**
 * Term n counts the 0-1 matrices of `rows` × 2n in which every row and every column has as many
 * ones as zeros, and which hold none of the forbidden patterns.
 *
 * @example
 * ```ts
 * import { balanced } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(await balanced({ rows: 8 }).at(2), 44730n);
 * const avoiding = balanced({ rows: 6, across: ["0010", "111"], down: ["1101", "000"] });
 * assert.equal(await avoiding.at(4), 17000n);
 * ```
 */
export function balanced(parameters: BalancedParameters): Sequence<RationalFunction> {
  requireParameters("balanced", parameters, ["rows", "across", "down"]);
  const { rows } = parameters;
  requireEvenRows(rows);
  const across = checkPatterns("across", parameters.across ?? [], "01");
  const down = checkPatterns("down", parameters.down ?? [], "01");
  const problem = { rows, across, down };
  const engine = across.length + down.length === 0
    ? balancedPlainEngine(rows)
    : patternEngine(problem);
  // A pattern down that no balanced column can hold changes nothing.
  const fits = (pattern: string): boolean =>
    ["0", "1"].every((letter) => pattern.replaceAll(letter, "").length <= rows / 2);
  const prover = across.length > 0 || down.some(fits) ? proverFor(problem) : balancedProver(rows);
  return familySequence({ ...nameBalanced(problem), ...engine }, prover);
}
