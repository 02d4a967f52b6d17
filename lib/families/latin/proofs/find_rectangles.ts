import { collect } from "../../../math/polynomials/multivariate.ts";
import {
  recurrenceRow,
  startAtZero,
  timesFactorials,
} from "../../../proofs/elimination/relations.ts";
import {
  type Found,
  foundFromRelation,
  writePolynomials,
  writeTelescoper,
} from "../../../proofs/found.ts";
import { findShorter } from "../../../proofs/telescoping/fitted.ts";
import { termRelation } from "../../../proofs/telescoping/telescoper.ts";
import { findUmbral } from "../../../proofs/telescoping/umbral.ts";
import { defineTask, finish, type Task } from "../../../runtime/task.ts";
import { threeRowSum } from "../doyle/three_row_sum.ts";

/** With three rows, Σ a(n)·tⁿ/n! is the umbra of exp(2t)/((1 + t)³ − t·x), as Gessel showed. */
const THREE_ROWS = {
  numerator: [{ coefficient: 1n, powers: [0, 0] }],
  denominator: collect([
    ...[1n, 3n, 3n, 1n].map((coefficient, t) => ({ coefficient, powers: [t, 0] })),
    { coefficient: -1n, powers: [1, 1] },
  ]),
  rate: 2n,
  idle: 0,
};
const FITTED_TERMS = 80;

/** Finds the recurrence for Latin rectangles with three rows: telescoping's, and then a shorter one. */
export const findTask: Task<null, Found> = defineTask(import.meta.url, function* () {
  const telescoper = yield* findUmbral(THREE_ROWS);
  const row = timesFactorials(termRelation(telescoper.operator), 1);
  const terms = finish(threeRowSum.steps(FITTED_TERMS));
  const shorter = findShorter(startAtZero({ row, source: [], shift: 0 }), terms, Infinity)!;
  return {
    ...foundFromRelation({ row: recurrenceRow(shorter), source: [], shift: 0 }, 0),
    telescoping: writeTelescoper(telescoper),
    shorter: writePolynomials(shorter),
  };
});
