import { DISPLAY, type MediaBundle, withDisplay } from "../display/bundle.ts";
import { type Choice, choose, type Request } from "../jobs/choose.ts";
import { SMALL_JOB_SECONDS } from "../jobs/execute.ts";
import type { Ledger } from "../jobs/ledger.ts";
import type { Method, Resources } from "../jobs/method.ts";
import { type CountOptions, type Limits, resolveLimits } from "../jobs/options.ts";
import { COUNT_OPTIONS } from "../jobs/unknown_options.ts";
import { Random } from "../math/integers/random.ts";
import { InputError, requireWhole } from "../runtime/errors.ts";
import { warnOfUnknown } from "../runtime/unknown_options.ts";
import type { Checksum, ChecksumRequest } from "./double_check/checksum.ts";
import type { Formula } from "./formula.ts";
import type { Grid } from "./grid.ts";
import { runJob } from "./run_job.ts";
import type { Table } from "./table.ts";

/** What can be done with one member of a family. */
export interface Engine<Kind extends Formula = Formula> {
  /** The algorithms that count. Called once, when they are first needed. */
  methods(): Method[];
  /** Every array of size n, lazily. Refuses a set-up past the limits. */
  list?(n: number, limits: Limits): Iterable<Grid>;
  /** `count` independent arrays of size n, exactly uniform. Refuses a job past the limits. */
  sample?(
    n: number,
    count: number,
    random: Random,
    limits: Limits,
    options: CountOptions,
  ): Grid[] | Promise<Grid[]>;
  /** The formula. `options.method` may name a way to find it. */
  formula?(options: CountOptions): Kind | Promise<Kind>;
  /** An asymptotic estimate of term n. */
  approximate?(n: number): Approximation;
  /** For a double check: where term n of a table up to `last` is counted again, turned round. */
  transpose?(n: number, last: number): Transpose | undefined;
  /** For a double check: a test of all the terms, modulo a few primes. May refuse. */
  checksum?(request: ChecksumRequest, resources: Resources): Checksum;
  /** For a double check: tests of the terms that rest on a conjecture or an estimate. */
  plausibility?(table: Table): Finding[];
}

/** A term of another sequence that counts the same arrays, transposed. */
export interface Transpose {
  definition: Definition;
  index: number;
}

/** What a check that proves nothing found: that the terms passed it, or that some did not. */
export interface Finding {
  passed: boolean;
  text: string;
}

/** An asymptotic estimate of a term, which may be too large for a `number`. */
export interface Approximation {
  /** Whose estimate it is. */
  source: string;
  /** Its logarithm to base 10. */
  log10: number;
}

/** How to draw samples. */
export interface SampleOptions
  extends Pick<CountOptions, "maxMemory" | "maxSeconds" | "signal" | "onProgress"> {
  /** The same seed gives the same arrays. By default, a fresh one. */
  seed?: number | bigint | string;
  /** How many to draw. By default, one. */
  count?: number;
}

/** What a family tells {@link Sequence} about one of its members. */
export interface Definition<Kind extends Formula = Formula> extends Engine<Kind> {
  /** What is counted, as a plural noun: "balanced matrices with 8 rows". */
  title: string;
  /** The family's name on the command line. */
  family: string;
  /** The checked parameters, as plain JSON in one canonical form. */
  parameters: Readonly<Record<string, unknown>>;
  /** The index of the first term. */
  offset: number;
  /** The family's prover, which `familySequence` sets and only the code for proofs can read. */
  proofs?: unknown;
}

/** A job that is chosen and costed, but not started. */
export interface Prepared extends Choice {
  limits: Limits;
  /** Computes the table. Options that bear on the plan have no effect here. */
  run(options: CountOptions, ledger?: Ledger): Promise<Table>;
}

/** What a job would take. */
export interface Estimate {
  /** The method that would run. */
  method: string;
  /** The threads that it would get. */
  threads: number;
  /** Time on the clock, on a recent laptop. */
  seconds: number;
  /** Peak memory, apart from the runtime's own. */
  bytes: number;
  /** Set if the plan rests on guessing a recurrence, which may fail. */
  mayFail?: boolean;
}

/**
 * A counting problem with one free size, n. Nothing is computed until terms are asked for. `Kind` is
 * the type of its formula. `defineSequence` makes one of your own.
 *
 * @example
 * ```ts
 * import { balanced } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const sequence = balanced({ rows: 6 });
 * assert.deepEqual((await sequence.upTo(2)).terms, [1n, 20n, 1860n]);
 * assert.equal(await sequence.at(3, { method: "columns" }), 297200n);
 * ```
 */
export class Sequence<Kind extends Formula = Formula> {
  /** @internal */
  readonly definition: Definition<Kind>;
  #methods: Method[] | undefined;

  /** @internal */
  constructor(definition: Definition<Kind>) {
    this.definition = definition;
  }

  /** What is counted, in words. */
  get title(): string {
    return this.definition.title;
  }

  /** The index of the first term. */
  get offset(): number {
    return this.definition.offset;
  }

  /** The names that the `method` option takes. */
  get methods(): string[] {
    return [...new Set(this.allMethods().map((method) => method.name))];
  }

  /** The terms from the offset to `last`. */
  upTo(last: number, options: CountOptions = {}): Promise<Table> {
    return this.#compute(last, false, options);
  }

  /** The one term `index` as a table, which also tells how it was found. */
  only(index: number, options: CountOptions = {}): Promise<Table> {
    return this.#compute(index, true, options);
  }

  /** The term `index`. A bare number cannot carry notes, so without `onNote` they are logged. */
  async at(index: number, options: CountOptions = {}): Promise<bigint> {
    const onNote = options.onNote ?? ((note: string): void => console.warn(note));
    return (await this.only(index, { ...options, onNote })).at(index);
  }

  /** What `upTo`, or with `alone` what `at`, would take. Throws as they would past a limit. */
  estimate(last: number, options: CountOptions & { alone?: boolean } = {}): Estimate {
    warnOfUnknown("estimate", options, [...COUNT_OPTIONS, "alone"]);
    const { method, plan, limits } = this.prepare(last, options);
    return {
      method: method.name,
      threads: limits.threads,
      ...plan.cost,
      ...method.lastResort && { mayFail: true },
    };
  }

  /**
   * Every array that term n counts, one at a time. Each pass over it starts afresh. The limits are for
   * what must be built before the first.
   */
  list(n: number, options: Pick<CountOptions, "maxMemory" | "maxSeconds"> = {}): Iterable<Grid> {
    const limits = resolveLimits(options);
    requireWhole("n", n, this.offset);
    const list = this.#ability("list", "list");
    // Made at once, so that a refusal comes from this call. A generator serves only one pass.
    const unused = [list(n, limits)];
    return { [Symbol.iterator]: () => (unused.pop() ?? list(n, limits))[Symbol.iterator]() };
  }

  /** Arrays drawn independently and exactly uniformly from those that term n counts. */
  async sample(n: number, options: SampleOptions = {}): Promise<Grid[]> {
    warnOfUnknown("sample", options, [...COUNT_OPTIONS, "seed", "count"]);
    const { seed = Math.random(), count = 1 } = options;
    requireWhole("n", n, this.offset);
    requireWhole("count", count, 1);
    const sample = this.#ability("sample", "sample");
    options.signal?.throwIfAborted();
    return await sample(n, count, new Random(seed), resolveLimits(options), options);
  }

  /** The generating function, umbral kernel or partial recurrence operator. */
  async formula(options: CountOptions = {}): Promise<Kind> {
    warnOfUnknown("formula", options, COUNT_OPTIONS);
    const formula = await this.#ability("formula", "give a formula for")(options);
    if (DISPLAY in formula) return formula;
    return withDisplay(
      formula,
      async () => (await import("../display/latex.ts")).showFormula(formula),
    );
  }

  /** An asymptotic estimate of term n. */
  approximate(n: number): Approximation {
    requireWhole("n", n, this.offset);
    return this.#ability("approximate", "give an asymptotic estimate for")(n);
  }

  /** @internal */
  [DISPLAY](): MediaBundle {
    const start = `From n = ${this.offset}. Methods: ${this.methods.join(", ")}.`;
    return { "text/plain": `The sequence of ${this.title}.\n${start} upTo(n) computes its terms.` };
  }

  #ability<Name extends keyof Engine>(
    name: Name,
    verb: string,
  ): NonNullable<Definition<Kind>[Name]> {
    const ability = this.definition[name];
    if (ability) return ability;
    throw new InputError(
      `Cannot ${verb} ${this.title}: this family does not offer that. The manual's page on ` +
        "commands shows which families do.",
    );
  }

  /** @internal */
  allMethods(): Method[] {
    return this.#methods ??= this.definition.methods();
  }

  /** @internal */
  prepare(
    last: number,
    options: CountOptions & Partial<Pick<Request, "alone" | "twice" | "afterwards">>,
  ): Prepared {
    const { title, offset } = this;
    const { alone = false, twice = false, method, afterwards } = options;
    requireWhole("n", last, offset);
    const request = { title, offset, last, alone, method, twice, afterwards };
    const limits = resolveLimits(options);
    const choice = choose(this.allMethods(), request, limits);
    if (limits.threads > 1 && choice.plan.cost.seconds * limits.threads < SMALL_JOB_SECONDS) {
      return this.prepare(last, { ...options, threads: 1 });
    }
    const run: Prepared["run"] = (options, ledger) =>
      runJob(this.definition, { ...choice, limits, last, alone, twice }, options, ledger);
    return { ...choice, limits, run };
  }

  async #compute(last: number, alone: boolean, options: CountOptions): Promise<Table> {
    warnOfUnknown("a count", options, COUNT_OPTIONS);
    return await this.prepare(last, { ...options, alone }).run(options);
  }
}
