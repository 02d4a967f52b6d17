/** Builds a circuit a little at a time, so that planning can stop early and a job can be stopped. */
import { excess } from "../../../jobs/limits.ts";
import type { Context, Cost } from "../../../jobs/method.ts";
import type { Limits } from "../../../jobs/options.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { once } from "../../../runtime/once.ts";
import { runHere } from "../../../runtime/runner.ts";
import { paced } from "../../../runtime/steps.ts";
import { finish, holding } from "../../../runtime/task.ts";
import { formatBytes, formatSeconds } from "../../../runtime/units.ts";
import { TIMINGS } from "../timings.ts";
import type { Circuit } from "./circuit.ts";
import type { Size } from "./costs.ts";
import { findPeaks, measureGrowth, type Peaks } from "./growth.ts";
import { type Meter, newMeter } from "./network.ts";
import { termsNeeded } from "./quotient.ts";

/** A finished circuit. */
export interface Built {
  circuit: Circuit;
  peaks: Peaks;
  size: Size;
}

/** A circuit's size, and what is still to be spent on building it. */
export interface Forecast {
  size: Size;
  setUp: Cost;
}

/** The limits that building keeps to. A planner may have been given no limit on time. */
export type BuildLimits = Pick<Limits, "maxMemory"> & Partial<Pick<Limits, "maxSeconds">>;

/** What helps when an automaton is too large. */
export const SMALLER = "Use a shorter side, fewer values, or a condition that looks less far.";

/** What an estimate may spend on finding the order, in sums of the kernel. */
const ORDER_BUDGET = 2e7;

function sizeOf(circuit: Circuit, peaks: Peaks): Size {
  const [classes, sums] = [circuit.finals.length, circuit.operands.length / 2];
  const order = once(() => {
    const most = Math.min(2000, ORDER_BUDGET / (sums + classes + 1));
    const terms = classes > 24 && most > 100 && finish(termsNeeded(circuit, 1, most));
    return terms ? Math.max(1, terms / 2 - 12) : Math.max(classes / 2, Math.min(classes, 12));
  });
  return { classes, sums, growth: measureGrowth(circuit, peaks), order };
}

/** Passes building's steps on as fractions of `expected` seconds, and stops it at a limit. */
export function* guarded<Result>(
  steps: Generator<void, Result>,
  meter: Meter,
  expected: number,
  { maxMemory, maxSeconds = Infinity }: BuildLimits,
): Generator<number, Result> {
  const started = performance.now();
  return yield* paced(steps, () => {
    const isLate = performance.now() - started > 1000 * maxSeconds;
    if (isLate || meter.bytes > maxMemory) {
      const limit = isLate
        ? `${formatSeconds(maxSeconds)} (\`maxSeconds\`)`
        : `${formatBytes(maxMemory)} (\`maxMemory\`)`;
      const reason = `it passed the limit of ${limit}, at ${meter.states} states`;
      throw new Refusal("build the automaton", reason, `Raise that limit. ${SMALLER}`);
    }
    return Math.tanh(1.5 * meter.seconds / (expected || 1));
  });
}

/** One circuit, which is built at most once. Work done while planning is not done again. */
export class Build {
  readonly meter: Meter = newMeter();
  built: Built | undefined;
  readonly #make: (meter: Meter) => Generator<void, Circuit>;
  #steps: Generator<void, Built> | undefined;

  constructor(make: (meter: Meter) => Generator<void, Circuit>) {
    this.#make = make;
  }

  /** Goes on until the work so far comes to `seconds`. Gives the circuit if that is enough. */
  attempt(seconds: number): Built | undefined {
    while (!this.built && this.meter.seconds < seconds) {
      this.#advance();
      holding();
    }
    return this.built;
  }

  /** Finishes the circuit, and refuses if `cost` of its true size is past the limits. */
  async finish(
    expected: Cost,
    limits: BuildLimits,
    context: Pick<Context, "signal" | "report">,
    cost?: (size: Size) => Cost,
  ): Promise<Built> {
    if (this.built) return this.built;
    let built: Built;
    try {
      built = await runHere(guarded(this.#rest(), this.meter, expected.seconds, limits), context);
    } catch (error) {
      this.#reset();
      throw error;
    }
    const reason = cost && excess(cost(built.size), { maxSeconds: Infinity, ...limits });
    if (!reason) return built;
    throw new Refusal("go on", `the automaton is larger than was foreseen, so ${reason}`, SMALLER);
  }

  *#rest(): Generator<void, Built> {
    while (!this.built) yield this.#advance();
    return this.built;
  }

  #advance(): void {
    try {
      const step = (this.#steps ??= this.#all()).next();
      if (step.done) [this.built, this.#steps] = [step.value, undefined];
    } catch (error) {
      this.#reset();
      throw error;
    }
  }

  /** Lets go of the states found so far. */
  #reset(): void {
    if (this.built) return;
    this.#steps = undefined;
    Object.assign(this.meter, newMeter());
  }

  *#all(): Generator<void, Built> {
    const circuit = yield* this.#make(this.meter);
    const peaks = yield* findPeaks(circuit);
    this.meter.seconds += 2 * circuit.operands.length * TIMINGS.secondsPerVisit;
    return { circuit, peaks, size: sizeOf(circuit, peaks) };
  }
}
