import { factorial } from "../../../math/integers/factorials.ts";
import {
  recurrenceRow,
  startAtZero,
  timesFactorials,
} from "../../../proofs/elimination/relations.ts";
import {
  type Found,
  foundFromRelation,
  readMonomials,
  writePolynomials,
  writeTelescoper,
} from "../../../proofs/found.ts";
import { findShorter } from "../../../proofs/telescoping/fitted.ts";
import { termRelation } from "../../../proofs/telescoping/telescoper.ts";
import { findUmbral, umbralSeries } from "../../../proofs/telescoping/umbral.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";

/** With three rows, Σ a(n)·tⁿ/n! is the umbra of exp(2t)/((1 + t)³ − t·x), as Gessel showed. */
const THREE_ROWS = {
  numerator: readMonomials([["1", 0, 0]]),
  denominator: readMonomials([["1", 0, 0], ["3", 1, 0], ["3", 2, 0], ["1", 3, 0], ["-1", 1, 1]]),
  rate: 2n,
  idle: 0,
};
const FITTED_TERMS = 80;

/** Finds the recurrence for Latin rectangles with three rows: telescoping's, and then a shorter one. */
export const findTask: Task<null, Found> = defineTask(import.meta.url, function* () {
  const telescoper = yield* findUmbral(THREE_ROWS);
  const row = timesFactorials(termRelation(telescoper.operator), 1);
  // Each is n!·Σ 2^j/j!·inner[n − j].
  const terms = umbralSeries(THREE_ROWS, FITTED_TERMS).map((_, n, inner) =>
    inner.slice(0, n + 1).reduce(
      (sum, term, at) => sum + (term << BigInt(n - at)) * factorial(n) / factorial(n - at),
      0n,
    )
  );
  const shorter = findShorter(startAtZero({ row, source: [], shift: 0 }), terms, Infinity)!;
  return {
    ...foundFromRelation({ row: recurrenceRow(shorter), source: [], shift: 0 }, 0),
    telescoping: writeTelescoper(telescoper),
    shorter: writePolynomials(shorter),
  };
});
