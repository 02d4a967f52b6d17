import { InputError, requireParameters } from "../../runtime/errors.ts";
import type { RationalFunction } from "../../sequence/rational_function.ts";
import type { Sequence } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { shapeMethods, umbralFormula } from "./methods.ts";
import { checkShifts, requireSwitch } from "./parameters.ts";
import { derangementsProver } from "./proofs/prover.ts";
import { listArrays } from "./search/methods.ts";
import { shapeOf } from "./shape.ts";

/** Which permutations to count. */
export interface DerangementsParameters {
  /** The integers that i − π(i) may not equal. */
  shifts: readonly number[];
  /** Whether i − π(i) is compared modulo n. */
  circular?: boolean;
}

/**
 * Term n counts the permutations π of 1…n with no i − π(i) among the shifts. The formula is the
 * umbral kernel of Spahn and Zeilberger, for the straight version.
 *
 * @example
 * ```ts
 * import { derangements } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(await derangements({ shifts: [0, 1] }).at(6), 96n);
 * assert.equal(await derangements({ shifts: [0, 1], circular: true }).at(6), 80n);
 * assert.equal((await derangements({ shifts: [0] }).formula()).format(), "1/(1 + X - X*x)");
 * ```
 */
export function derangements(parameters: DerangementsParameters): Sequence<RationalFunction> {
  requireParameters("derangements", parameters, ["shifts", "circular"]);
  const { circular = false } = parameters;
  requireSwitch("circular", circular);
  const shifts = checkShifts("these shifts", parameters.shifts);
  const shape = { ...shapeOf(2, () => shifts), circular };
  return familySequence({
    title: `permutations with no i - p(i) in {${shifts}}${circular ? " modulo n" : ""}`,
    family: "derangements",
    parameters: { shifts, circular },
    offset: 0,
    methods: () => shapeMethods(shape, 0),
    list: (n) => listArrays(shape, n, (rows) => rows.slice(1)),
    formula(options) {
      if (!circular) return umbralFormula(shape, options);
      throw new InputError(
        "Cannot give an umbral kernel for circular shifts: it is found for straight ones. " +
          "Leave out circular.",
      );
    },
  }, derangementsProver({ shifts, circular }));
}
