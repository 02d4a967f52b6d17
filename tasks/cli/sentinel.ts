/**
 * A thread that stands in for the main one while that is kept busy: it tells of the wait, lets Ctrl-C
 * through, and as a last resort ends a command that is past its limits.
 */
import { allowedSeconds, overrun } from "../../lib/jobs/limits.ts";
import { processorSeconds } from "../../lib/runtime/machine.ts";
import { workerName } from "../../lib/runtime/task.ts";
import { formatBytes, formatSeconds } from "../../lib/runtime/units.ts";
import { withFlagNames } from "./option_names.ts";
import { LINE_SECONDS, nextLineAfter, say } from "./output.ts";

/** What both threads know of a command. */
export interface Vitals {
  maxSeconds: number;
  maxMemory: number;
  /** When it began, by `Date.now`, and the processor's seconds by then. */
  started: number;
  worked: number;
  /** Shared memory, with the {@link CELLS}. */
  cells: Float64Array;
}

const scope = globalThis as unknown as {
  name?: string;
  onmessage(event: { data: Vitals }): void;
  postMessage(message: undefined): void;
};

/** The figures that change. */
export const CELLS = {
  /** Rises with each look of the main thread's watch. */
  beats: 0,
  /** What all the jobs of a command should take, where the limit on time is for each. */
  expectedSeconds: 1,
  /** How many times over the main thread listens for Ctrl-C itself. */
  listeners: 2,
  /** The arrays found so far by a search, or -1. */
  found: 3,
};

/** How often the limits are looked at, in milliseconds. */
export const LOOK_INTERVAL = 100;

const MEMORY_FACTOR = 1.2;

/** A command that the main thread has not stopped, after so many looks past its limits, is killed. */
const PATIENT_LOOKS = 3;

/** The time by which the sentinel lets the main thread go first. */
const SPARE_SECONDS = 2;

/** Why a command must stop, if it must. Waiting on a busy machine, or for a pager, is no fault of a job. */
export function breach(vitals: Vitals, spareSeconds: number = 0): string | undefined {
  const { maxSeconds, maxMemory, started, worked, cells } = vitals;
  const seconds = (Date.now() - started) / 1000, { rss } = Deno.memoryUsage();
  const allowed = allowedSeconds(Math.max(maxSeconds, cells[CELLS.expectedSeconds])) + spareSeconds;
  if (seconds > allowed && processorSeconds() - worked > allowed) {
    return withFlagNames(overrun(maxSeconds, seconds).message);
  }
  if (rss <= MEMORY_FACTOR * maxMemory) return undefined;
  return `Cannot finish within ${
    formatBytes(maxMemory)
  } of memory: the estimate was too low, and ` +
    `the command is stopped at ${formatBytes(rss)}. Raise --max-memory, or lower --threads. ` +
    "Any saved parts are kept.";
}

/** Whether the sentinel clears the progress bar at Ctrl-C. On Windows it could not pass that on. */
export function takesInterrupts(): boolean {
  return Deno.stderr.isTerminal() && Deno.build.os !== "windows";
}

function stand(vitals: Vitals): void {
  const { cells, started } = vitals;
  let [beats, missed, nextLine, overdue] = [-1, 0, 0, 0];
  setInterval(() => {
    if (cells[CELLS.beats] !== beats) {
      [beats, missed, nextLine] = [cells[CELLS.beats], 0, LINE_SECONDS];
    }
    const reason = breach(vitals, SPARE_SECONDS);
    overdue = reason ? overdue + 1 : 0;
    if (reason && overdue > PATIENT_LOOKS) {
      say(reason);
      // Only the main thread can choose an exit status.
      Deno.kill(Deno.pid, "SIGKILL");
    }
    const waited = ++missed * LOOK_INTERVAL / 1000;
    if (waited < nextLine) return;
    const time = `${formatSeconds((Date.now() - started) / 1000)} so far`,
      found = cells[CELLS.found];
    say(found < 0 ? `Working: ${time}.` : `Searching: ${time}, and ${found} found.`);
    nextLine = nextLineAfter(waited);
  }, LOOK_INTERVAL);
  if (!takesInterrupts()) return;
  Deno.addSignalListener("SIGINT", function passOn(): void {
    if (cells[CELLS.listeners] > 0) return;
    // If the main thread is free it ends the command, or it might draw its bar over this message.
    scope.postMessage(undefined);
    setTimeout(() => {
      say("Stopped.");
      Deno.removeSignalListener("SIGINT", passOn);
      Deno.kill(Deno.pid, "SIGINT");
    }, PATIENT_LOOKS * LOOK_INTERVAL);
  });
}

/** Starts the thread. It runs until it is terminated, and `interrupt` hears of Ctrl-C from it. */
export function startSentinel(vitals: Vitals, interrupt: () => void): Worker {
  const worker = new Worker(import.meta.url, { type: "module", name: workerName(import.meta.url) });
  // The command can do without it.
  worker.onerror = (event) => event.preventDefault();
  worker.onmessage = interrupt;
  worker.postMessage(vitals);
  return worker;
}

if (scope.name === workerName(import.meta.url)) scope.onmessage = ({ data }) => stand(data);
