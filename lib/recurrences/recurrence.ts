import { DISPLAY, type MediaBundle } from "../display/bundle.ts";
import type { Notation } from "../display/notation.ts";
import { WORK_OPTIONS, type WorkOptions } from "../jobs/options.ts";
import { integerRootsFrom } from "../math/polynomials/integer_roots.ts";
import { InputError, Refusal, requireWhole } from "../runtime/errors.ts";
import { within } from "../runtime/steps.ts";
import { finish } from "../runtime/task.ts";
import { warnOfUnknown } from "../runtime/unknown_options.ts";
import { Table } from "../sequence/table.ts";
import { commonDivisorOf, type Identity, productOf, squareOf, sumOf } from "./closure.ts";
import { continued, firstMissing } from "./continuation.ts";
import { compareCoefficients, differentialOf, expandSeries, openIndices } from "./conversion.ts";
import { DifferentialForm } from "./differential_equation.ts";
import { computeFar } from "./far_terms.ts";
import { type Growth, growthOf } from "./growth/growth.ts";
import { degreeOf, holdsFrom, normalize, type Operator, type Terms } from "./operator.ts";
import {
  numbersFrom,
  type RecurrenceStatus,
  requireCoefficients,
  requireInitial,
  requireStatus,
  weakest,
} from "./parts.ts";
import type { Rule } from "./unroll.ts";
import { writeRecurrence, writeStatus } from "./write.ts";

/** A generating function holds a zero for each term before the offset. */
const FARTHEST_OFFSET = 100_000;

/** What makes a {@link Recurrence}. */
export interface RecurrenceParts {
  /** `coefficients[i][d]` multiplies n^d·a(n+i). */
  coefficients: readonly (readonly bigint[])[];
  /** The equation holds for every n from this one on. */
  validFrom: number;
  /** Each index that the equation cannot give, with its term. The least is the offset. */
  initial: Iterable<readonly [number, bigint]>;
  /** How far it can be trusted. */
  status: RecurrenceStatus;
  /** For a guess, the terms that confirm it and played no part in the fit. */
  spareTerms?: number;
}

/**
 * A linear recurrence Σ p_i(n)·a(n+i) = 0 with integer polynomials p_i, and the initial values of
 * one integer sequence. What is made from recurrences is never more trusted than they are.
 *
 * @example
 * ```ts
 * import { Recurrence } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const catalan = new Recurrence({
 *   coefficients: [[-2n, -4n], [2n, 1n]],
 *   validFrom: 0,
 *   initial: [[0, 1n]],
 *   status: "proved",
 * });
 * assert.equal(`${catalan}`, "(n + 2)*a(n+1) - 2*(2*n + 1)*a(n) = 0 for n >= 0, with a(0) = 1");
 * assert.equal(catalan.times(catalan).at(4), 196n);
 * const { rate, exponent, constant } = catalan.growth()!;
 * assert.deepEqual([rate, exponent, constant], [4, -1.5, 0.56418958354776]);
 * ```
 */
export class Recurrence {
  /** `coefficients[i][d]` multiplies n^d·a(n+i). */
  readonly coefficients: readonly (readonly bigint[])[];
  /** The equation holds for every n from this one on. */
  readonly validFrom: number;
  /** Each index that the equation cannot give, with its term. */
  readonly initial: ReadonlyMap<number, bigint>;
  /** The index of the first term. */
  readonly offset: number;
  /** How far it can be trusted. */
  readonly status: RecurrenceStatus;
  /** For a guess, the terms that confirm it and played no part in the fit. */
  readonly spareTerms: number | undefined;

  /** Removes a common integer factor, and makes the leading term positive. */
  constructor(parts: RecurrenceParts) {
    requireCoefficients(parts?.coefficients);
    if (!Number.isSafeInteger(parts.validFrom)) {
      throw new InputError(`Cannot use ${parts.validFrom} for validFrom: give an integer.`);
    }
    const { operator, raised } = normalize(parts.coefficients);
    this.coefficients = operator;
    this.validFrom = parts.validFrom + raised;
    this.initial = requireInitial(parts.initial);
    this.offset = Math.min(this.validFrom, this.initial.keys().next().value ?? Infinity);
    this.status = requireStatus(parts.status);
    this.spareTerms = parts.spareTerms;
    for (let index = this.offset; index < this.validFrom + this.order; index++) {
      if (this.initial.has(index)) continue;
      throw new InputError(`Cannot make a recurrence: give a(${index}) as an initial value.`);
    }
  }

  /** Reads what `JSON.parse` makes of {@link Recurrence.toJSON}. The status is taken on trust. */
  static fromJSON(json: unknown): Recurrence {
    return new Recurrence({ ...json as RecurrenceParts, ...numbersFrom(json) });
  }

  /**
   * Takes the initial values from known terms. The equation is taken to hold from `validFrom`, and
   * is tried on the terms below that, as far down as it holds.
   *
   * @internal
   */
  static fromTerms(parts: Omit<RecurrenceParts, "initial">, known: Terms): Recurrence {
    const { operator, raised } = normalize(parts.coefficients);
    const from = Math.max(known.offset, parts.validFrom + raised);
    const order = operator.length - 1;
    if (known.offset + known.terms.length < from + order) {
      throw new InputError(`Cannot make a recurrence: give the terms below n = ${from + order}.`);
    }
    const validFrom = holdsFrom(operator, known, from);
    const roots = integerRootsFrom(operator[order], BigInt(validFrom)).map(Number);
    const initial = known.terms.map((term, at) => [known.offset + at, term] as const)
      .filter(([index]) => index - order < validFrom || roots.includes(index - order));
    return new Recurrence({ ...parts, coefficients: operator, validFrom, initial });
  }

  /**
   * The last index that needs an initial value.
   *
   * @internal
   */
  static lastNeeded(operator: Operator, validFrom: number): number {
    const root = integerRootsFrom(operator.at(-1)!, BigInt(validFrom)).at(-1);
    return Number(root ?? validFrom - 1) + operator.length - 1;
  }

  /** The largest i in Σ p_i(n)·a(n+i). */
  get order(): number {
    return this.coefficients.length - 1;
  }

  /** The highest degree of a coefficient. */
  get degree(): number {
    return degreeOf(this.coefficients);
  }

  /** Its size and how far it can be trusted, in words. */
  get description(): string {
    return `Recurrence of order ${this.order} and degree ${this.degree} (${writeStatus(this)}).`;
  }

  /** The terms from the offset to `last`. Unless the recurrence is proved, a note says so. */
  upTo(last: number): Table {
    requireWhole("n", last, this.offset);
    const notes = this.status === "proved" ? [] : [`By a recurrence (${writeStatus(this)}).`];
    return new Table(this.offset, finish(computeFar(this, last, false)), { notes });
  }

  /** One term, by binary splitting where that is quicker than unrolling. */
  at(index: number): bigint {
    requireWhole("n", index, this.offset);
    return finish(computeFar(this, index, true))[0];
  }

  /** The recurrence of the termwise sum. */
  plus(other: Recurrence): Recurrence {
    return this.#join(other, sumOf(this, other), (a, b) => a + b);
  }

  /** The recurrence of the termwise product. */
  times(other: Recurrence): Recurrence {
    const square = JSON.stringify(this) === JSON.stringify(other);
    return this.#join(other, square ? squareOf(this) : productOf(this, other), (a, b) => a * b);
  }

  /** The greatest common right divisor of two recurrences for the same sequence. */
  commonDivisor(other: Recurrence): Recurrence {
    // The difference of the sequences has a recurrence, so it is zero if its initial values are.
    const difference = this.#join(other, sumOf(this, other), (a, b) => a - b);
    const [index] = [...difference.initial].find(([, term]) => term !== 0n) ?? [];
    if (index === undefined) return this.#join(other, commonDivisorOf(this, other), (a) => a);
    throw new InputError(
      `Cannot take a common divisor: the sequences differ at n = ${index}. ` +
        "Give two recurrences for one sequence.",
    );
  }

  /** The differential equation of the generating function. Its order is this one's degree. */
  toDifferentialEquation(): DifferentialEquation {
    const { offset, validFrom, order, status, spareTerms } = this;
    if (offset < 0) {
      throw new InputError(
        `Cannot form a generating function: the terms start at n = ${offset}. Index them from 0.`,
      );
    }
    if (offset > FARTHEST_OFFSET) {
      const reason = `the terms start at n = ${offset}, and the most is ${FARTHEST_OFFSET}`;
      throw new Refusal("form a generating function", reason, "Index them from 0.");
    }
    const rule = finish(this.#continued());
    const series = (last: number): bigint[] =>
      new Array<bigint>(offset).fill(0n).concat(
        finish(computeFar(rule, Math.max(offset, last), false)),
      );
    const equation = differentialOf(this.coefficients, series(validFrom + order - 1));
    // A term that the recurrence leaves open stays open in the equation, as do those after it.
    const missing = firstMissing(rule);
    const open = openIndices(compareCoefficients(equation)).filter((index) => index < missing);
    const terms = series(open.at(-1) ?? 0);
    const initial = open.map((index) => [index, terms[index]] as const);
    return new DifferentialEquation({ ...equation, initial, status, spareTerms });
  }

  /**
   * How the terms grow, found numerically. It gives nothing if they end in zeros, or if they do not
   * tell which of the ways that the recurrence allows is theirs. It may take up to two minutes.
   */
  growth(): Growth | undefined {
    return finish(this.#growthSteps());
  }

  /** The same as `growth`, with progress, a signal and a time limit. */
  async findGrowth(options: WorkOptions = {}): Promise<Growth | undefined> {
    warnOfUnknown("findGrowth", options, WORK_OPTIONS);
    const { runSteps } = await import("../jobs/run_steps.ts");
    return await runSteps("find the growth", this.#growthSteps(), options);
  }

  /** Writes it with factored coefficients: for people, for the OEIS, or as a program. */
  format(notation: Notation | "oeis" = "text"): string {
    return writeRecurrence(this, notation);
  }

  /** The same as `format()`. */
  toString(): string {
    return this.format();
  }

  /** @internal */
  async [DISPLAY](): Promise<MediaBundle> {
    return (await import("../display/latex.ts")).showFormula(this);
  }

  /** Its exact form for `JSON.stringify`, with numbers as decimal strings. */
  toJSON(): unknown {
    const { order, degree, validFrom, status, spareTerms } = this;
    const coefficients = this.coefficients.map((polynomial) => polynomial.map(String));
    const initial = Object.fromEntries([...this.initial].map(([at, term]) => [at, `${term}`]));
    return { order, degree, coefficients, validFrom, initial, status, spareTerms };
  }

  /** A guess may have a singular point past the terms that it came from, so that term is guessed too. */
  *#continued(): Generator<number, Rule> {
    return this.status === "guessed" ? yield* continued(this) : this;
  }

  *#growthSteps(): Generator<number, Growth | undefined> {
    const rule = yield* within(this.#continued(), 0, 0);
    return firstMissing(rule) === Infinity ? yield* growthOf(rule) : undefined;
  }

  #join(other: Recurrence, identity: Identity, join: (a: bigint, b: bigint) => bigint): Recurrence {
    const offset = Math.max(this.offset, other.offset);
    const validFrom = Math.max(offset, identity.validFrom);
    const last = Math.max(offset, Recurrence.lastNeeded(identity.coefficients, validFrom));
    const [ours, theirs] = [this.upTo(last), other.upTo(last)];
    const terms = ours.terms.slice(offset - this.offset)
      .map((term, at) => join(term, theirs.at(offset + at)));
    return Recurrence.fromTerms({ ...identity, validFrom, ...weakest(this, other) }, {
      offset,
      terms,
    });
  }
}

/**
 * A linear differential equation Σ q_k(x)·f⁽ᵏ⁾(x) = r(x) for a generating function
 * f(x) = Σ a(n)·xⁿ with integer terms.
 *
 * @example
 * ```ts
 * import { DifferentialEquation } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const coefficients = [[2n], [-1n, 4n]];
 * const equation = new DifferentialEquation({ coefficients, initial: [[0, 1n]], status: "proved" });
 * assert.equal(equation.format(), "(4*x - 1)*f'(x) + 2*f(x) = 0, with [x^0]f = 1");
 * assert.deepEqual(equation.toRecurrence().upTo(3).terms, [1n, 2n, 6n, 20n]);
 * ```
 */
export class DifferentialEquation extends DifferentialForm {
  /** The recurrence of the coefficients of f, from n = 0. */
  toRecurrence(): Recurrence {
    const comparison = compareCoefficients(this);
    const { operator, lowest } = comparison;
    const validFrom = Math.max(0, this.rightSide.length + lowest);
    const needed = [
      validFrom + operator.length,
      ...openIndices(comparison),
      ...this.initial.keys(),
    ];
    const terms = expandSeries(comparison, this.initial, Math.max(...needed));
    const { status, spareTerms } = this;
    const parts = { coefficients: operator, validFrom, status, spareTerms };
    return Recurrence.fromTerms(parts, { offset: 0, terms });
  }
}
