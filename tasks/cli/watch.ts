/** An estimate can be wrong. This stops a command that goes far past the limits that it was given. */
import { processorSeconds, usableThreads } from "../../lib/runtime/machine.ts";
import { pastTime } from "../../lib/runtime/runner.ts";
import { onHold } from "../../lib/runtime/task.ts";
import { say } from "./output.ts";
import {
  breach,
  CELLS,
  LOOK_INTERVAL,
  startSentinel,
  takesInterrupts,
  type Vitals,
} from "./sentinel.ts";

/** A shorter command does not pay for a sentinel. In milliseconds. */
const SENTINEL_AFTER = 500;

const cells = new Float64Array(new SharedArrayBuffer(8 * Object.keys(CELLS).length));
const cleanUps = new Set<() => void>();
let sentinel: Worker | undefined;
let givenSeconds = Infinity;

/** Ends the process, after removing any half-written files. */
function stop(message: string, status: number): never {
  for (const cleanUp of cleanUps) cleanUp();
  say(message);
  Deno.exit(status);
}

/** Ctrl-Break exists only on Windows, where other programs cannot send a SIGTERM to catch. */
const SIGNALS: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", 130], ["SIGBREAK", 130]]
  : [["SIGINT", 130], ["SIGTERM", 143]];

/**
 * Until this is disposed of, `cleanUp` runs if the command is stopped, by a limit or a signal. A signal
 * then waits for the main thread, so this is for phases that leave it free.
 */
export function onStop(cleanUp: () => void, message: () => string = () => "Stopped."): Disposable {
  const listeners = SIGNALS.map(([signal, status]) =>
    [signal, () => stop(message(), status)] as const
  );
  cleanUps.add(cleanUp);
  cells[CELLS.listeners]++;
  for (const [signal, listener] of listeners) Deno.addSignalListener(signal, listener);
  return {
    [Symbol.dispose](): void {
      cleanUps.delete(cleanUp);
      cells[CELLS.listeners]--;
      for (const [signal, listener] of listeners) Deno.removeSignalListener(signal, listener);
    },
  };
}

/** Until this is disposed of, Ctrl-C wipes the line of a progress bar. */
export function wipeOnStop(): Disposable | undefined {
  return sentinel && takesInterrupts() ? undefined : onStop(() => {});
}

/** For a command whose limit on time is for each of several jobs: what all of them should take. */
export function expectSeconds(seconds: number): void {
  cells[CELLS.expectedSeconds] = seconds;
}

/** Gives up a wait at the limit on time. The watch would not, since a wait takes none of the processor's. */
export function inTime<Result>(action: string, waiting: Promise<Result>): Promise<Result> {
  const { promise, resolve, reject } = Promise.withResolvers<Result>();
  const timer = setTimeout(
    () => reject(pastTime(action, givenSeconds)),
    Math.min(2 ** 31 - 1, 1000 * givenSeconds),
  );
  waiting.then(resolve, reject);
  return promise.finally(() => clearTimeout(timer));
}

/** The same items. Whenever the next one is long in coming, standard error says how many came. */
export function* searching<Item>(items: Iterable<Item>): Generator<Item> {
  cells[CELLS.found] = 0;
  for (const item of items) {
    cells[CELLS.found]++;
    yield item;
  }
}

/**
 * Watches the clock and the memory of the whole process, until this is disposed of: between turns of
 * the event loop, from within work that holds the thread, and else through the sentinel.
 */
export function watchLimits(maxSeconds: number, maxMemory: number): Disposable {
  const [started, worked] = [Date.now(), maxSeconds < Infinity ? processorSeconds() : 0];
  const vitals: Vitals = { maxSeconds, maxMemory, started, worked, cells };
  [cells[CELLS.expectedSeconds], cells[CELLS.found]] = [0, -1];
  givenSeconds = maxSeconds;
  let looked = started;
  function wake(): void {
    // Where the system has room for only a few threads, the job needs them.
    if (usableThreads(Infinity) < Infinity) return;
    sentinel ??= startSentinel(vitals, () => stop("Stopped.", 130));
  }
  function look(): void {
    looked = Date.now();
    if (looked - started >= SENTINEL_AFTER) wake();
    const reason = breach(vitals);
    if (reason) stop(reason, 2);
  }
  const timer = setInterval(() => {
    cells[CELLS.beats]++;
    look();
  }, LOOK_INTERVAL);
  Deno.unrefTimer(timer);
  onHold((isLong) => {
    if (isLong) wake();
    if (Date.now() - looked >= LOOK_INTERVAL) look();
  });
  return {
    [Symbol.dispose](): void {
      clearInterval(timer);
      onHold(undefined);
      sentinel?.terminate();
      sentinel = undefined;
    },
  };
}
