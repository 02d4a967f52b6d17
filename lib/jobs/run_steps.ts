import { Refusal } from "../runtime/errors.ts";
import { runHere } from "../runtime/runner.ts";
import { formatSeconds } from "../runtime/units.ts";
import type { CountOptions, Progress } from "./options.ts";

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
export function runSteps<Result>(
  action: string,
  steps: Generator<number, Result> | AsyncGenerator<number, Result>,
  { maxSeconds = Infinity, signal, onProgress }: CountOptions,
): Promise<Result> {
  const [deadline, show] = [performance.now() + 1000 * maxSeconds, byPace(onProgress)];
  function report(fraction: number): void {
    if (performance.now() < deadline) return show(fraction);
    const reason = `it passed the limit of ${formatSeconds(maxSeconds)} (\`maxSeconds\`)`;
    throw new Refusal(action, reason, "Raise that, or ask for less.");
  }
  return runHere(steps, { signal, report });
}
