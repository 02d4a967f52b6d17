/**
 * Recurrences for restricted permutations and for Latin rectangles with three rows, by telescoping
 * under the umbra.
 *
 * @module
 */
import type { Cost } from "../../../jobs/method.ts";
import type { Limits } from "../../../jobs/options.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import type { Proof } from "../../../proofs/proof.ts";
import { NO_LIMITS, type Prover, recurrenceOf, type Work } from "../../../proofs/prover.ts";
import { certifiedProof, evidentProof } from "../../../proofs/works.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { spanOf } from "../rooks/runs.ts";
import type { Shape } from "../shape.ts";
import {
  firstCost,
  greatestDegrees,
  greatestOrder,
  OFFER,
  proofCost,
  REMEDY,
  type Shifts,
} from "./sizes.ts";

/** The checker's limits: how far apart the shifts may lie, and how far from 0. */
const [WIDEST_SPAN, FARTHEST] = [8, 1e6];

function proving(
  set: Shifts,
  cost: Cost,
  action: string,
  { maxSeconds, maxMemory }: Pick<Limits, "maxSeconds" | "maxMemory">,
): Work<Proof> {
  const request = { set, action, limits: { maxSeconds, maxMemory } };
  const load = async () => (await import("./find.ts")).findTask;
  return certifiedProof({ family: "derangements", ...set }, cost, load, request);
}

/** The prover for the permutations that avoid these shifts. */
export function derangementsProver(set: Shifts): Prover {
  const { shifts, circular } = set;
  const [span, farthest] = [spanOf(shifts), Math.max(0, -(shifts[0] ?? 0), shifts.at(-1) ?? 0)];
  const degrees = farthest <= FARTHEST ? greatestDegrees(set) : undefined;
  return {
    planProof(action, limits) {
      if (span > WIDEST_SPAN || farthest > FARTHEST) {
        const reason =
          `a certificate takes shifts up to ${WIDEST_SPAN} apart, within ${FARTHEST} of 0`;
        throw new Refusal(action, reason, OFFER);
      }
      return { ...proving(set, firstCost(set), action, limits), remedy: REMEDY };
    },
    farRoute: () =>
      degrees && {
        order: greatestOrder(set, degrees),
        degree: degrees.inX,
        termBits: log2Factorial,
        words: `derangements --shifts=${shifts}${circular ? " --circular" : ""}`,
        ...recurrenceOf(proving(set, proofCost(set, degrees), "prove its recurrence", NO_LIMITS)),
      },
  };
}

/** The prover for Latin rectangles. They are `ordinary` if every set of shifts is {0}. */
export function rectanglesProver(
  rows: number,
  shape: () => Shape,
  ordinary: boolean,
  title: string,
): Prover {
  // The second row of two is a permutation that avoids the shifts.
  if (rows === 2) return derangementsProver({ shifts: [...shape().shifts[0][1]], circular: false });
  const isProvable = rows === 3 && ordinary;
  const proof = certifiedProof(
    { family: "latin", rows },
    { seconds: 0.05, bytes: 1e7 },
    async () => (await import("./find_rectangles.ts")).findTask,
    null,
  );
  return {
    planProof(action) {
      if (rows === 1) return evidentProof(title, 1n, "The one row is fixed, so every count is 1.");
      if (isProvable) return proof;
      throw new Refusal(
        action,
        rows === 3
          ? "with 3 rows, the argument needs every set of shifts to be {0}"
          : "the argument ends at 3 rows",
        "Ordinary rectangles with 3 rows can be proved, and those with 2 rows and any nearby shifts.",
      );
    },
    farRoute: () =>
      !isProvable ? undefined : {
        order: 5,
        degree: 5,
        termBits: (n) => 2 * log2Factorial(n),
        words: "latin --rows 3",
        ...recurrenceOf(proof),
      },
  };
}
