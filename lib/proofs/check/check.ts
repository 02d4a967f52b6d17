/**
 * The checker. It trusts nothing in a certificate: it builds each identity itself, redoes each step
 * exactly, and counts the first terms. docs/proofs.md has the argument that it follows.
 *
 * @module
 */
import { divide, multiply, type Polynomial, shift } from "../../math/polynomials/polynomial.ts";
import { defineTask, type Task } from "../../runtime/task.ts";
import { balancedTheory } from "./balanced.ts";
import { constantTermTheory } from "./constant_term.ts";
import {
  type Fact,
  polynomialFrom,
  put,
  reject,
  requireOnTerms,
  rootsFrom,
  seriesCoefficient,
  summands,
  type Theory,
} from "./facts.ts";
import type { Certificate, CertificateStep } from "./format.ts";
import { independentRowsTheory, notAloneTheory } from "./independent_rows.ts";
import { regularTheory } from "./regular.ts";
import { derangementsTheory, latinTheory } from "./umbral.ts";

/** What an accepted certificate proves. */
interface Verdict {
  title: string;
  /** The steps prove the recurrence from this n on. Counted terms prove it below. */
  provedFrom: number;
  /** The checker counted the terms from 0 to this one. */
  countedTo: number;
}

/** The reader has made sure that a certificate has just the members that its family needs. */
function theoryOf(certificate: Certificate): Theory {
  const { subject, generatingFunction, telescoping, shorter, idle } = certificate as Required<
    Certificate
  >;
  switch (subject.family) {
    case "balanced":
      return balancedTheory(subject.rows);
    case "balanced-avoiding":
      return independentRowsTheory(subject, generatingFunction, telescoping, shorter);
    case "constant-term":
      return constantTermTheory(subject, telescoping);
    case "derangements":
      return derangementsTheory(subject, generatingFunction, telescoping, idle);
    case "latin":
      return latinTheory(subject.rows, telescoping, shorter);
    case "not-alone":
      return notAloneTheory(subject.rows, telescoping);
    case "regular":
      return regularTheory(subject);
    default:
      throw new TypeError(`Cannot check the steps of ${subject.family}: its proofs have none`);
  }
}

/** The fact that a step yields. It holds where all its terms do and its divisor is not 0. */
function replay(
  step: CertificateStep,
  where: string,
  earlier: readonly Fact[],
  theory: Theory,
): Fact {
  const sum = new Map<string, Polynomial>();
  let from = -Infinity;
  if (step.terms.length === 0) reject(`${where} has no terms`);
  for (const term of step.terms) {
    const fact = term.identity ? theory.identity(term.identity) : earlier[term.step!];
    if (!fact) reject(`${where} uses step ${term.step}, which does not come before it`);
    from = Math.max(from, fact.from - term.shift);
    const multiplier = polynomialFrom(term.multiplier);
    for (const [offset, name, coefficient] of summands(fact.sum)) {
      const moved = term.shift === 0 ? coefficient : shift(coefficient, BigInt(term.shift));
      put(sum, offset + term.shift, name, multiply(multiplier, moved));
    }
  }
  const divisor = polynomialFrom(step.divisor);
  if (divisor.length === 0) reject(`${where} divides by zero`);
  for (const [key, coefficient] of sum) {
    sum.set(key, divide(coefficient, divisor) ?? reject(`${where} does not divide exactly`));
  }
  const norm = [...sum.values()].flat().reduce((all, c) => c < 0n ? all - c : all + c, 0n);
  if (BigInt(step.norm ?? norm) !== norm) {
    reject(`${where} does not give the result that it records`);
  }
  return { sum, from: Math.max(from, ...rootsFrom(divisor, from).map((root) => root + 1)) };
}

function requireEqual(found: Fact["sum"], claimed: Fact["sum"], what: string): void {
  if (claimed.size === 0) reject(`the ${what} is zero`);
  const isSame = found.size === claimed.size &&
    [...claimed].every(([key, coefficient]) => `${found.get(key)}` === `${coefficient}`);
  if (!isSame) reject(`its steps do not lead to the ${what} that it states`);
}

/** The last term that {@link requireOnTerms} reads. */
function reach(fact: Fact): number {
  return fact.from + Math.max(...summands(fact.sum).map(([offset]) => offset));
}

function* check(certificate: Certificate): Generator<number, Verdict> {
  const { steps, recurrence, differentialEquation } = certificate;
  const theory = theoryOf(certificate);
  const facts: Fact[] = [];
  for (const [index, step] of steps.entries()) {
    facts.push(replay(step, `step ${index}`, facts, theory));
    // The last few steps are the long ones.
    yield 0.5 / (steps.length - index);
  }

  const coefficients = recurrence.coefficients.map(polynomialFrom);
  const claimed = new Map<string, Polynomial>();
  for (const [offset, coefficient] of coefficients.entries()) put(claimed, offset, "", coefficient);
  const result = facts.at(-1) ?? reject("it has no steps");
  requireEqual(result.sum, claimed, "recurrence");
  const { order, degree, validFrom } = recurrence;
  const degrees = coefficients.map((coefficient) => coefficient.length - 1);
  if (order !== degrees.length - 1 || degrees[order] < 0 || degree !== Math.max(...degrees)) {
    reject("the recurrence does not have the order and the degree that it states");
  }
  if (validFrom < 0) reject("the sequence starts at n = 0, so validFrom cannot be negative");

  let equation: Fact | undefined;
  if (differentialEquation) {
    const what = "differential equation";
    equation = replay(differentialEquation.step, `the step of the ${what}`, facts, theory);
    const operator = differentialEquation.coefficients.map(polynomialFrom);
    requireEqual(equation.sum, seriesCoefficient(operator), what);
  }

  const needed = Array.from({ length: validFrom + order }, (_, index) => index)
    .concat(rootsFrom(coefficients[order], validFrom).map((root) => root + order));
  const missing = needed.find((index) => recurrence.initial[index] === undefined);
  if (missing !== undefined) reject(`the recurrence needs a(${missing}) as an initial value`);
  const given = Object.keys(recurrence.initial).map(Number);
  const countedTo = given.reduce(
    (last, index) => Math.max(last, index),
    Math.max(0, reach(result), equation ? reach(equation) : 0),
  );
  const terms = theory.count(countedTo);
  for (const index of given) {
    if (BigInt(recurrence.initial[index]) === terms[index]) continue;
    reject(`its initial value a(${index}) is wrong: the count is ${terms[index]}`);
  }
  requireOnTerms(result, validFrom, terms, "recurrence");
  if (equation) requireOnTerms(equation, 0, terms, "differential equation");
  return { title: theory.title, provedFrom: Math.max(validFrom, result.from), countedTo };
}

/** Accepts a certificate of the right shape, or throws a `MismatchError` that says why not. */
export const checkTask: Task<Certificate, Verdict> = defineTask(import.meta.url, check);
