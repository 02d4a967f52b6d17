import { InputError, requireParameters, requireWhole } from "../../runtime/errors.ts";
import type { Engine, Sequence } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { listGrids, requireDrawable, sampleRegular } from "./arrays.ts";
import { canfieldMcKay } from "./canfield_mckay.ts";
import { everettStein } from "./everett_stein.ts";
import { checkMaxEntry, matricesWith } from "./margins.ts";
import { regularProver } from "./proofs/prover.ts";
import { regularMethods } from "./regular_methods.ts";
import { type RegularShape, trivialCount } from "./shape.ts";
import { regularMargins } from "./sums.ts";

/** Which square matrices to count. */
export interface RegularParameters {
  /** The sum of every row and of every column. */
  sum: number;
  /** The largest entry allowed. By default 1; `Infinity` sets no bound. */
  maxEntry?: number;
  /** Whether the main diagonal must hold only zeros. By default, not. */
  zeroDiagonal?: boolean;
}

function regularEngine(shape: RegularShape): Engine {
  const { sum, maxEntry, zeroDiagonal } = shape;
  return {
    methods: () => regularMethods(shape),
    list(size) {
      requireDrawable(size, size);
      return trivialCount(shape, size) === 0n ? [] : listGrids(regularMargins(shape, size));
    },
    sample(size, ...request) {
      requireDrawable(size, size);
      return sampleRegular(shape, size, ...request);
    },
    async formula(options) {
      const { method = "operator" } = options;
      if (zeroDiagonal || sum === 0) {
        throw new InputError(
          "Cannot derive the operator: it needs a free diagonal and a sum of 1 or more. " +
            "Count these matrices instead.",
        );
      }
      if (method !== "operator") {
        throw new InputError(`Cannot find the formula by "${method}": the one method is operator.`);
      }
      return (await import("./ekhad_zeilberger/formula.ts")).operatorFormula(shape, options);
    },
    approximate(size) {
      if (!zeroDiagonal) {
        return maxEntry === 1 ? canfieldMcKay(size, size, sum) : everettStein(size, sum);
      }
      throw new InputError(
        "Cannot estimate the count: the formulas of Canfield and McKay, and of Everett and Stein, " +
          "are for a free diagonal. Ask for the exact count alone.",
      );
    },
  };
}

/**
 * Term n counts the n × n matrices with entries from 0 to `maxEntry` in which every row and every
 * column adds up to `sum`.
 *
 * @example
 * ```ts
 * import { regular } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(await regular({ sum: 3 }).at(6), 297200n);
 * assert.equal(await regular({ sum: 3, maxEntry: 3 }).at(3), 55n);
 * assert.equal(await regular({ sum: 2, zeroDiagonal: true }).at(6), 7570n);
 * ```
 */
export function regular(parameters: RegularParameters): Sequence {
  requireParameters("regular", parameters, ["sum", "maxEntry", "zeroDiagonal"]);
  const { sum, zeroDiagonal = false } = parameters;
  requireWhole("sum", sum, 0);
  if (typeof zeroDiagonal !== "boolean") {
    throw new InputError(`Cannot use ${zeroDiagonal} for zeroDiagonal: give true or false.`);
  }
  const shape = { sum, maxEntry: checkMaxEntry(parameters.maxEntry, sum), zeroDiagonal };
  const diagonal = zeroDiagonal ? " and a zero diagonal" : "";
  const title = `square ${matricesWith(shape.maxEntry)} with line sum ${sum}${diagonal}`;
  return familySequence(
    { title, family: "regular", parameters: shape, offset: 0, ...regularEngine(shape) },
    regularProver(shape, title),
  );
}
