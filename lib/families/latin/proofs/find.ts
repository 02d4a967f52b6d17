import { excess, HEAP_BYTES, requireAffordable } from "../../../jobs/limits.ts";
import type { Limits } from "../../../jobs/options.ts";
import { factorials } from "../../../math/integers/factorials.ts";
import type { Polynomial } from "../../../math/polynomials/polynomial.ts";
import { offsetRange, shiftUnknown, startAtZero } from "../../../proofs/elimination/relations.ts";
import {
  type Found,
  foundFromRelation,
  writeQuotient,
  writeTelescoper,
} from "../../../proofs/found.ts";
import {
  generatingFunction,
  type Transfer,
} from "../../../proofs/telescoping/generating_function.ts";
import { rangeOfX, termRelation } from "../../../proofs/telescoping/telescoper.ts";
import { findUmbral, type Umbral, umbralSeries } from "../../../proofs/telescoping/umbral.ts";
import { compareCoefficients, expandSeries, openIndices } from "../../../recurrences/conversion.ts";
import type { Operator } from "../../../recurrences/operator.ts";
import { Recurrence } from "../../../recurrences/recurrence.ts";
import { within } from "../../../runtime/steps.ts";
import { defineTask, finish, type Task } from "../../../runtime/task.ts";
import { rookSums } from "../rooks/rooks.ts";
import { spanOf } from "../rooks/runs.ts";
import { greatestOrder, idleRows, proofCost, REMEDY, type Shifts } from "./sizes.ts";

/** A set's order was never measured at less than this share of the greatest for its degrees. */
const LEAST_SHARE = 0.25;

interface Request {
  set: Shifts;
  action: string;
  limits: Pick<Limits, "maxSeconds" | "maxMemory">;
}

/** The rook polynomials of a board with no idle row. */
function rookTransfer({ shifts, circular }: Shifts): Transfer {
  return {
    states: 2 ** spanOf(shifts),
    start: spanOf(shifts) + Number(circular),
    branches: shifts.length + 1,
    valuesAt: (x, last) => finish(rookSums({ shifts, circular, first: 0, last }, () => x)),
  };
}

/** The counts up to `last`, by the differential equation: a scan would take longer than the proof. */
function firstTerms(
  umbral: Umbral,
  coefficients: Operator,
  rightSide: Polynomial,
  last: number,
): bigint[] {
  const comparison = compareCoefficients({ coefficients, rightSide });
  const counted = umbralSeries(umbral, openIndices(comparison).at(-1) ?? 0);
  const early = factorials(umbral.idle);
  const unit = early.pop()!;
  const later = expandSeries(comparison, new Map(counted.entries()), last - umbral.idle);
  return early.concat(later.map((term) => unit * term));
}

/** Finds the recurrence. Its size shows only on the way, so it may refuse. */
export const findTask: Task<Request, Found> = defineTask(
  import.meta.url,
  function* ({ set, action, limits }) {
    const idle = idleRows(set);
    const shifts = set.shifts.map((shift) => shift - Math.sign(shift) * idle);
    const rooks = yield* within(generatingFunction(rookTransfer({ ...set, shifts })), 0, 0.05);
    const degrees = {
      inT: rooks.denominator.at(-1)!.powers[0],
      inX: rangeOfX(rooks.denominator)[1],
      monomials: rooks.denominator.length,
    };
    const requireOrder = (order: number): void =>
      requireAffordable(action, proofCost(set, degrees, order), limits, REMEDY);
    // If even the least order is too much, the refusal names limits that are sure to be enough.
    const greatest = greatestOrder(set, degrees);
    if (excess(proofCost(set, degrees, LEAST_SHARE * greatest), limits, HEAP_BYTES)) {
      requireOrder(greatest);
    }
    const umbral = { ...rooks, rate: 0n, idle };
    const { side, ...telescoper } = yield* within(findUmbral(umbral, requireOrder), 0.05, 1);
    const near = termRelation(telescoper.operator);
    const row = new Map([...near].map(([unknown, part]) => [shiftUnknown(unknown, idle), part]));
    const start = Math.max(side.length, -offsetRange(near)[0]);
    const found = foundFromRelation(startAtZero({ row, source: [], shift: 0 }), start);
    const last = Recurrence.lastNeeded(found.coefficients, found.validFrom!);
    return {
      ...found,
      generatingFunction: writeQuotient(rooks),
      telescoping: writeTelescoper(telescoper),
      ...idle > 0 && { idle },
      terms: firstTerms(umbral, telescoper.operator, side, last),
    };
  },
);
