import { requireAffordable } from "../../../jobs/limits.ts";
import type { Limits } from "../../../jobs/options.ts";
import { roughBinomial } from "../../../math/integers/factorials.ts";
import { collect, type Multivariate } from "../../../math/polynomials/multivariate.ts";
import { eliminate } from "../../../proofs/elimination/eliminate.ts";
import {
  offsetRange,
  recurrenceRow,
  type Row,
  StepWriter,
} from "../../../proofs/elimination/relations.ts";
import {
  type Found,
  foundFrom,
  foundFromRelation,
  writePolynomials,
  writeQuotient,
  writeTelescoper,
} from "../../../proofs/found.ts";
import { constantTerms } from "../../../proofs/telescoping/constant_terms.ts";
import { constantTermRelation } from "../../../proofs/telescoping/find.ts";
import { findDifferentialEquation, findShorter } from "../../../proofs/telescoping/fitted.ts";
import {
  generatingFunction,
  type Transfer,
} from "../../../proofs/telescoping/generating_function.ts";
import { powerProblem } from "../../../proofs/telescoping/powers.ts";
import { findTelescoper, rangeOfX } from "../../../proofs/telescoping/telescoper.ts";
import { within } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { DEAD, rowAutomaton } from "../../grids/patterns/row_automaton.ts";
import { powerCost, wordsCost } from "./sizes.ts";

// Room for Not Alone's differential equation, which has order 5 and degree 27.
const FITTED_TERMS = 220;
// So many terms seldom show a recurrence of higher order.
const MOST_SHORTER = 12;

/** The words of each length with none of the patterns, with the weight x for each one. */
function wordTransfer(patterns: readonly string[]): Transfer {
  const { next } = rowAutomaton(patterns);
  function valuesAt(x: bigint, last: number): bigint[] {
    let endings = next.map(() => 1n);
    return Array.from({ length: last + 1 }, () => {
      const [words, ways] = [
        endings[0],
        (state: number): bigint => state === DEAD ? 0n : endings[state],
      ];
      endings = next.map(([zero, one]) => ways(zero) + x * ways(one));
      return words;
    });
  }
  return { states: next.length, start: 0, branches: 2, valuesAt };
}

/** With x for a zero and t/x for a one, the balanced words are the constant terms. */
function weigh(polynomial: Multivariate): Multivariate {
  return collect(
    polynomial.map(({ coefficient, powers: [letters, ones] }) => ({
      coefficient,
      powers: [ones, letters - 2 * ones],
    })),
  );
}

/** What to find a recurrence for: the power `classes` of the number of words with no pattern. */
interface Request {
  patterns: string[];
  classes: number;
  /** Set for Not Alone, whose certificate has a differential equation too. */
  withEquation: boolean;
  action: string;
  limits: Pick<Limits, "maxSeconds" | "maxMemory">;
}

/** Refuses a power whose system is too large, which shows only once the words have a recurrence. */
function requireSmallPower({ patterns, classes, action, limits }: Request, words: Row): void {
  const [[, order], degree] = [
    offsetRange(words),
    Math.max(...[...words.values()].map(({ length }) => length - 1)),
  ];
  const masters = Math.round(roughBinomial(order + classes - 1, classes));
  const remedy = `Its order would be about ${masters}. Each count is the power ${classes} of one ` +
    `for 2 rows, and \`recurrence prove balanced --rows 2 --across ${patterns}\` proves the ` +
    "recurrence of those.";
  requireAffordable(action, powerCost(masters, degree), limits, remedy);
}

/** Finds the recurrence for independent rows. */
export const findTask: Task<Request, Found> = defineTask(
  import.meta.url,
  function* (request) {
    const { patterns, classes, withEquation } = request;
    const words = yield* within(generatingFunction(wordTransfer(patterns)), 0, 0);
    const quotient = { numerator: weigh(words.numerator), denominator: weigh(words.denominator) };
    const [low, high] = rangeOfX(quotient.denominator);
    const cost = wordsCost(high - low, quotient.denominator.at(-1)!.powers[0]);
    requireAffordable(
      request.action,
      cost,
      request.limits,
      "Use fewer or shorter patterns across.",
    );
    const telescoper = yield* within(findTelescoper(quotient), 0, classes === 1 ? 1 : 0.1);
    const [telescoped, telescoping] = [
      constantTermRelation(telescoper),
      writeTelescoper(telescoper),
    ];
    const counts = constantTerms(quotient, FITTED_TERMS);
    // The order of a power's recurrence grows fast with that of the words, so the least is worth having.
    const shorter = withEquation ? undefined : findShorter(telescoped, counts, MOST_SHORTER);
    const forWords = shorter ? { row: recurrenceRow(shorter), source: [], shift: 0 } : telescoped;
    const given = {
      generatingFunction: writeQuotient(words),
      telescoping,
      ...shorter && { shorter: writePolynomials(shorter) },
    };
    if (classes === 1) return { ...given, ...foundFromRelation(forWords, 0) };
    requireSmallPower(request, forWords.row);
    const { coefficients, relation } = yield* within(
      eliminate(powerProblem(forWords, classes)),
      0.1,
      1,
    );
    if (!withEquation) return { ...given, ...foundFrom(relation.source, 0) };
    const terms = counts.map((count) => count ** BigInt(classes));
    const equation = findDifferentialEquation(relation, terms);
    const writer = new StepWriter();
    writer.enter(relation.source);
    const differentialEquation = {
      coefficients: writePolynomials(equation.coefficients),
      step: writer.write(equation.step),
    };
    return { coefficients, differentialEquation, telescoping, steps: writer.steps };
  },
);
