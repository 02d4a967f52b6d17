/**
 * Work that can run on a worker or on the calling thread. `steps` yields the fraction done, from 0
 * to 1, at least a few times a second: those are the moments for progress and cancelling.
 */
export interface Task<Input, Output> {
  /** The module that defines the task, which is also its worker's entry point. */
  url: string;
  /** The work. Input and output must survive a structured clone. */
  steps: (input: Input) => Generator<number, Output>;
}

/** What a worker sends back. */
export type TaskMessage =
  | { fraction: number }
  | { piece: bigint[] }
  | { output: unknown }
  | { failure: { name: string; message: string; stack?: string } };

interface WorkerScope {
  name?: string;
  onmessage: (event: { data: never }) => void;
  postMessage(message: TaskMessage): void;
}

/** How often a task reports, in milliseconds. */
export const REPORT_INTERVAL = 50;

/** The name by which a module knows that it was started as a worker. */
export function workerName(url: string): string {
  return `gridcount ${url}`;
}

/**
 * Declares the one task of a module: `defineTask(import.meta.url, function* (input) { … })`.
 * The module is its own worker, so no URL needs rewriting when the package is published or packed.
 */
export function defineTask<Input, Output>(
  url: string,
  steps: (input: Input) => Generator<number, Output>,
): Task<Input, Output> {
  const scope = globalThis as unknown as WorkerScope;
  if (scope.name === workerName(url)) scope.onmessage = ({ data }) => serve(scope, steps(data));
  return { url, steps };
}

/** A long list of terms goes in so many pieces. */
const PIECES = 256;

/** One message would be a third copy of a table, in memory that the system does not get back. */
function send(scope: WorkerScope, output: unknown): void {
  if (Array.isArray(output) && output.length > 4 * PIECES && typeof output[0] === "bigint") {
    const size = Math.ceil(output.length / PIECES);
    let at = 0;
    for (; at + size < output.length; at += size) {
      scope.postMessage({ piece: output.slice(at, at + size) });
    }
    output = output.slice(at);
  }
  scope.postMessage({ output });
}

function serve(scope: WorkerScope, steps: Generator<number, unknown>): void {
  try {
    for (let reported = performance.now();;) {
      const step = steps.next();
      if (step.done) return send(scope, step.value);
      if (performance.now() - reported < REPORT_INTERVAL) continue;
      scope.postMessage({ fraction: step.value });
      reported = performance.now();
    }
  } catch (error) {
    const { name, message, stack } = error as Error;
    scope.postMessage({ failure: { name, message, stack } });
  }
}

let holdListener: ((isLong: boolean) => void) | undefined;

/** Names the one listener to {@link holding}, or none. The command line keeps its limits by it. */
export function onHold(listener: typeof holdListener): void {
  holdListener = listener;
}

/** Work that keeps the event loop waiting calls this often, or with `isLong` before a stretch in which it cannot. */
export function holding(isLong: boolean = false): void {
  holdListener?.(isLong);
}

/** Runs steps to their end at once, with no progress. */
export function finish<Output>(steps: Generator<unknown, Output>): Output {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    holding();
  }
}
