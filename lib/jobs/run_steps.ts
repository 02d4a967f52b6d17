import { pastTime, runHere } from "../runtime/runner.ts";
import { type Progress, requirePositive, type WorkOptions } from "./options.ts";

/** Turns fractions into progress, for work with no estimate. The time left is by the pace so far. */
export function byPace(onProgress?: (progress: Progress) => void): (reached: number) => void {
  const started = performance.now();
  let fraction = 0;
  return (reached) => {
    const seconds = (performance.now() - started) / 1000;
    if (reached > fraction) fraction = Math.min(1, reached);
    onProgress?.({ fraction, seconds, secondsLeft: seconds * (1 - fraction) / (fraction || 1) });
  };
}

/**
 * Runs steps that have no estimate on this thread, with progress and cancelling, and stops them at
 * the time limit. `action` follows "Cannot".
 */
export async function runSteps<Result>(
  action: string,
  steps: Generator<number, Result> | AsyncGenerator<number, Result>,
  { maxSeconds = Infinity, signal, onProgress }: WorkOptions,
): Promise<Result> {
  requirePositive("maxSeconds", maxSeconds);
  const [deadline, show] = [performance.now() + 1000 * maxSeconds, byPace(onProgress)];
  function report(fraction: number): void {
    if (performance.now() > deadline) throw pastTime(action, maxSeconds);
    show(fraction);
  }
  return await runHere(steps, { signal, report });
}
