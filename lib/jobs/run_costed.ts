import { execute, SMALL_JOB_SECONDS } from "./execute.ts";
import { requireAffordable } from "./limits.ts";
import type { Context, Cost } from "./method.ts";
import { type CountOptions, resolveLimits } from "./options.ts";

/**
 * Runs one thread's work, other than a count, with progress and cancelling. Refuses it if it is
 * past the limits. `action` follows "Cannot". With `parallel`, counts inside it may use all the
 * threads.
 */
export async function runCosted<Result>(
  action: string,
  cost: Cost,
  options: CountOptions,
  remedy: string,
  run: (context: Context) => Promise<Result>,
  parallel: boolean = false,
): Promise<Result> {
  const limits = resolveLimits(options);
  requireAffordable(action, cost, limits, remedy);
  const threads = parallel && cost.seconds >= SMALL_JOB_SECONDS ? limits.threads : 1;
  return (await execute({ cost, run }, { ...limits, threads }, options)).result;
}
