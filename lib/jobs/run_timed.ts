import { execute } from "./execute.ts";
import type { Context, Cost } from "./method.ts";
import type { CountOptions, Limits } from "./options.ts";
import { runSteps } from "./run_steps.ts";

/**
 * Runs steps on this thread, with progress and cancelling, and stops them at the time limit: work
 * that rests on chance may take longer than its estimate. `action` follows "Cannot".
 */
export async function runTimed<Result>(
  action: string,
  steps: Generator<number, Result>,
  cost: Cost,
  limits: Limits,
  options: CountOptions,
): Promise<Result> {
  const run = ({ signal, report }: Context): Promise<Result> =>
    runSteps(action, steps, { ...limits, signal, onProgress: ({ fraction }) => report(fraction) });
  return (await execute({ cost, run }, { ...limits, threads: 1 }, options)).result;
}
