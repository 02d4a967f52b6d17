/**
 * Recurrences for balanced matrices with patterns, where the rows are independent: the count is
 * then a power of a number of words, which telescoping reaches.
 *
 * @module
 */
import type { Cost } from "../../../jobs/method.ts";
import type { Limits } from "../../../jobs/options.ts";
import type { CertificateSubject } from "../../../proofs/check/format.ts";
import type { Proof } from "../../../proofs/proof.ts";
import {
  type Counter,
  type FarRoute,
  NO_LIMITS,
  type Prover,
  recurrenceOf,
  type Work,
} from "../../../proofs/prover.ts";
import { certifiedProof, evidentProof } from "../../../proofs/works.ts";
import type { Recurrence } from "../../../recurrences/recurrence.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { rowAutomaton } from "../../grids/patterns/row_automaton.ts";
import type { Problem } from "../problem.ts";
import { independentClasses, wordPatterns } from "./independence.ts";
import { automatonCost, powerCost, wordsCost } from "./sizes.ts";

/** The checker's limits on the rows and on the letters of the patterns across. */
const [MOST_ROWS, MOST_LETTERS] = [100, 200];
/** With more states in the words' automaton, a proof's cost is too unsure to plan a far term on. */
const ROUTE_STATES = 20;

const OFFER = "With patterns, a proof needs columns in which each row is free, or is the same as " +
  "another row or its opposite. That holds for any patterns with 2 rows, and with 4 rows and no " +
  "010 or 101 down. `recurrence guess` fits a recurrence to any terms.";

function isNotAlone({ rows, across, down }: Problem): boolean {
  return rows === 4 && [across, down].every((patterns) => `${patterns}` === "010,101");
}

/** The states of the automaton of a row's words, unless the patterns are too long for a proof. */
function statesOf(problem: Problem): number | undefined {
  if (problem.across.join("").length > MOST_LETTERS) return undefined;
  return rowAutomaton(wordPatterns(problem)).next.length;
}

function proving(
  problem: Problem,
  classes: number,
  cost: Cost,
  action: string,
  { maxSeconds, maxMemory }: Pick<Limits, "maxSeconds" | "maxMemory">,
): Work<Proof> {
  const { rows, across, down } = problem;
  const withEquation = isNotAlone(problem);
  const subject: CertificateSubject = withEquation
    ? { family: "not-alone", rows }
    : { family: "balanced-avoiding", rows, across: [...across], down: [...down] };
  const [patterns, limits] = [wordPatterns(problem), { maxSeconds, maxMemory }];
  const request = { patterns, classes, withEquation, action, limits };
  return certifiedProof(subject, cost, async () => (await import("./find.ts")).findTask, request);
}

/** Far terms as powers of those for two rows, whose recurrence is much the shorter. */
function routeFor(
  problem: Problem,
  counterFor: (problem: Problem) => Counter,
): FarRoute | undefined {
  const classes = problem.rows <= MOST_ROWS && independentClasses(problem);
  if (typeof classes !== "number") return undefined;
  const states = statesOf(problem);
  if (!states || states > ROUTE_STATES) return undefined;
  // A run of one letter is the worst pattern for its states.
  const cost = wordsCost(Math.max(0, states - 3), states >> 1);
  const recurrenceFor = (problem: Problem, classes: number, cost: Cost): Work<Recurrence> =>
    recurrenceOf(proving(problem, classes, cost, "prove its recurrence", NO_LIMITS));
  if (isNotAlone(problem)) {
    const sizes = { order: 10, degree: 21, termBits: (n: number) => 2.8 * n };
    return {
      ...sizes,
      words: "not-alone --rows 4",
      ...recurrenceFor(problem, classes, powerCost(21, 8)),
    };
  }
  const twoRows = { rows: 2, across: problem.across, down: [] };
  const { run } = recurrenceFor(twoRows, 1, cost);
  return {
    order: Math.ceil(states ** 3 / 15),
    degree: Math.ceil(states / 3),
    termBits: (n) => 2 * classes * n,
    words: `balanced --rows 2${problem.across.length > 0 ? ` --across ${problem.across}` : ""}`,
    power: classes,
    cost,
    run: (context) => run(context, counterFor(twoRows)),
  };
}

/** The prover for balanced matrices with patterns. `counterFor` counts other such matrices. */
export function patternProver(
  problem: Problem,
  title: string,
  counterFor: (problem: Problem) => Counter,
): Prover {
  return {
    planProof(action, limits) {
      if (problem.rows > MOST_ROWS) {
        throw new Refusal(action, `the most rows is ${MOST_ROWS}`, OFFER);
      }
      const classes = independentClasses(problem);
      if (typeof classes === "string") return evidentProof(title, 0n, classes);
      if (!classes) throw new Refusal(action, "its rows are not independent", OFFER);
      const states = statesOf(problem);
      // The finder costs each later stage, once the one before has shown its size.
      if (states) return proving(problem, classes, automatonCost(states), action, limits);
      const reason =
        `a certificate takes patterns across with up to ${MOST_LETTERS} letters in all`;
      throw new Refusal(action, reason, "Use fewer or shorter patterns.");
    },
    farRoute: () => routeFor(problem, counterFor),
  };
}
