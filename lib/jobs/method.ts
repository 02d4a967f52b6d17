import type { Task } from "../runtime/task.ts";
import type { ModularWork, Unit } from "./ledger.ts";

/** What a job may use. */
export interface Resources {
  /** At least 1. Above 1, that many calls of `context.run` do run side by side. */
  threads: number;
  /** In bytes. */
  maxMemory: number;
  /** The seconds of a plan that is already in hand. A planner that cannot beat it may refuse early. */
  toBeat?: number;
  /** Called by `residuePlan`, which is how a plan is known to be modular under any wrapper. */
  onModular?(): void;
}

/** What a job is expected to take. */
export interface Cost {
  /** Time on the clock, with the threads given, on a recent laptop. */
  seconds: number;
  /** Peak memory, apart from the runtime's own. */
  bytes: number;
}

/** The cost of jobs that run one after another. */
export function inSeries(costs: readonly Cost[]): Cost {
  return {
    seconds: costs.reduce((sum, { seconds }) => sum + seconds, 0),
    bytes: costs.reduce((most, { bytes }) => Math.max(most, bytes), 0),
  };
}

/** A running job's link to its caller. */
export interface Context extends Resources {
  /** Fires when the job is cancelled. */
  signal: AbortSignal;
  /** Runs a task on a worker, or inline for a small job. Its progress goes to `report`, if given. */
  run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    report?: (fraction: number) => void,
  ): Promise<Output>;
  /** Reports the fraction done, from 0 to 1. */
  report(fraction: number): void;
  /** Tells the user something that must travel with the terms, such as the use of a recurrence. */
  note(text: string): void;
  /** Records a check that the terms passed. */
  checked(text: string): void;
  /** Names the method that did the work, where that is not the one that was chosen. */
  ranInstead?(method: string): void;
  /** For `residuePlan` alone. */
  modular?: ModularWork;
  /** Whether this plan is one of several that make up the job. */
  oneOfSeveral?: boolean;
}

/** A job that is costed but not started. Making one must be quick, however large the job. */
export interface Plan {
  /** The estimate, by which methods are chosen and jobs refused. */
  cost: Cost;
  /** Computes the terms. */
  run(context: Context): Promise<bigint[]>;
  /** The modular work of `run`, in its order. A wrapper must pass this on, or it cannot be sharded. */
  stages?(): Stage[];
}

/** Work modulo many numbers, which several processes may share. `residuePlan` makes one. */
export interface Stage {
  /** The units that one pass takes. */
  lanes: number;
  /** Long work that must be done before its units can be asked for. */
  setUp?: { cost: Cost; run(context: Context): Promise<unknown> };
  /** Its units, given its place among the job's stages and whether it has a second set of moduli. */
  units(place: number, twice: boolean): Unit[];
  /** What so many units would take. */
  cost(units: number): Cost;
  /** Gives the residues of each unit, computing those that `context.modular` does not know. */
  compute(units: readonly Unit[], context: Context): Promise<ArrayLike<number>[]>;
}

/**
 * One algorithm for a sequence. Either planner may throw a `LimitError` that says why the method
 * cannot take the job.
 */
export interface Method {
  /** What `--method` calls it. */
  name: string;
  /** Never picked by cost: a twin or a baseline. */
  onRequest?: boolean;
  /** Picked only when every other method would take over a minute: an unproved one. */
  lastResort?: boolean;
  /** Plans the terms from the sequence's offset to `last`. */
  plan?(last: number, resources: Resources): Plan;
  /** Plans a list of the one term `index`, where that is cheaper than all the terms up to it. */
  planTerm?(index: number, resources: Resources): Plan;
}

/** A plan that is a single task. */
export function taskPlan<Input>(task: Task<Input, bigint[]>, input: Input, cost: Cost): Plan {
  return { cost, run: (context) => context.run(task, input) };
}

/** The same context for a piece of the job, with its own progress and its share of resources. */
export function narrow(
  context: Context,
  report: (fraction: number) => void,
  resources: Partial<Resources> = {},
): Context {
  return {
    ...context,
    ...resources,
    report,
    run: (task, input, onFraction = report) => context.run(task, input, onFraction),
  };
}
