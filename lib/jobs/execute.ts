import { progressBar } from "../display/progress_bar.ts";
import { explained, Refusal } from "../runtime/errors.ts";
import { canAllocate, canStartWorkers, processorSeconds } from "../runtime/machine.ts";
import { Runner } from "../runtime/runner.ts";
import { REPORT_INTERVAL } from "../runtime/task.ts";
import { formatBytes } from "../runtime/units.ts";
import type { ModularWork } from "./ledger.ts";
import { allowedSeconds, overrun } from "./limits.ts";
import type { Context, Cost, Resources } from "./method.ts";
import type { CountOptions, Limits } from "./options.ts";

/** Below this many seconds, starting workers would cost more than it saves. */
export const SMALL_JOB_SECONDS = 0.08;

/** A job's result, with what it said on the way. */
export interface Outcome<Result> {
  result: Result;
  seconds: number;
  notes: string[];
  checks: string[];
  /** The method that did the work, if it is not the one that was chosen. */
  method?: string;
}

/** Refuses a job for whose memory the system has no room. */
export function requireMemory({ bytes }: Cost): void {
  // An estimate may be a little high.
  if (bytes < 2 ** 26 || canAllocate(0.8 * bytes)) return;
  throw new Refusal(
    "start",
    `the job needs about ${formatBytes(bytes)} of memory, and the system will not give so much`,
    "Raise the system's limit (see ulimit), or set `maxMemory` to what it allows.",
  );
}

/** The jobs under way in this process, which share its processors. */
let running = 0;

/**
 * Closes a runner once its job has had more than the allowed time, both on the clock and as its share
 * of the processor's. So a busy machine, or other jobs beside it, stop nothing. Gives the timer.
 */
function watchTime(
  runner: Runner,
  maxSeconds: number,
  elapsed: () => number,
): ReturnType<typeof setInterval> {
  let [worked, before] = [0, processorSeconds()];
  return setInterval(() => {
    const now = processorSeconds();
    [worked, before] = [worked + (now - before) / running, now];
    if (Math.min(worked, elapsed()) > allowedSeconds(maxSeconds)) {
      runner.close(overrun(maxSeconds, elapsed()));
    }
  }, REPORT_INTERVAL);
}

/** Runs costed work with workers, progress and cancelling, and cleans up after it. */
export async function execute<Result>(
  work: { cost: Cost; run(context: Context): Promise<Result> },
  { threads, maxMemory, maxSeconds = Infinity, timeGiven }: Resources & Partial<Limits>,
  options: CountOptions,
  modular?: ModularWork,
): Promise<Outcome<Result>> {
  options.signal?.throwIfAborted();
  requireMemory(work.cost);
  const inline = threads === 1 && (work.cost.seconds < SMALL_JOB_SECONDS || !canStartWorkers());
  const runner = new Runner(!inline, options.signal);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const [notes, checks] = [new Set<string>(), new Set<string>()];
  const instead: { method?: string } = {};
  // Outside a notebook, the bar does nothing.
  const onProgress = options.onProgress ?? progressBar("Computing", { after: 1 });
  let fraction = 0;
  function report(reached: number): void {
    if (reached > fraction) fraction = Math.min(1, reached);
    const seconds = elapsed();
    // The first steps say little about the pace, so lean on the estimate until a tenth is done.
    const trust = Math.min(1, 10 * fraction);
    const total = (1 - trust) * work.cost.seconds +
      (trust && trust * (seconds + (modular?.seconds ?? 0)) / fraction);
    onProgress({ fraction, seconds, secondsLeft: total * (1 - fraction) });
  }
  const timer = timeGiven && maxSeconds < Infinity
    ? watchTime(runner, maxSeconds, elapsed)
    : undefined;
  running++;
  try {
    report(0);
    const result = await work.run({
      threads,
      maxMemory,
      modular,
      signal: runner.signal,
      run: (task, input, onFraction = report) => runner.run(task, input, onFraction),
      report,
      note(text: string): void {
        if (!notes.has(text)) options.onNote?.(text);
        notes.add(text);
      },
      checked: (text) => void checks.add(text),
      ranInstead: (method) => void (instead.method = method),
    });
    report(1);
    return { result, seconds: elapsed(), notes: [...notes], checks: [...checks], ...instead };
  } catch (error) {
    throw explained(error);
  } finally {
    running--;
    clearInterval(timer);
    runner.close();
  }
}
