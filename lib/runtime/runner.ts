import { InputError, LimitError, MismatchError, Refusal } from "./errors.ts";
import { REPORT_INTERVAL, type Task, type TaskMessage, workerName } from "./task.ts";
import { formatSeconds } from "./units.ts";

const KNOWN_ERRORS: Record<string, typeof InputError> = { InputError, LimitError, MismatchError };

/** The refusal of work with no estimate, once it has used its time. `action` follows "Cannot". */
export function pastTime(action: string, maxSeconds: number): Refusal {
  const reason = `it passed the limit of ${formatSeconds(maxSeconds)} (\`maxSeconds\`)`;
  return new Refusal(action, reason, "Raise that, or ask for less.");
}

/** Runs steps on this thread, with turns of the event loop for progress, timers and cancelling. */
export async function runHere<Result>(
  steps: Generator<number, Result> | AsyncGenerator<number, Result>,
  { signal, report }: { signal?: AbortSignal; report(fraction: number): void },
): Promise<Result> {
  signal?.throwIfAborted();
  for (let paused = performance.now();;) {
    const next = steps.next(), step = next instanceof Promise ? await next : next;
    if (step.done) return step.value;
    if (performance.now() - paused < REPORT_INTERVAL) continue;
    report(step.value);
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();
    paused = performance.now();
  }
}

/** Runs the tasks of one job, reusing its workers, until it is closed or its signal fires. */
export class Runner {
  readonly #idle = new Map<string, Worker[]>();
  readonly #workers: Worker[] = [];
  readonly #stop = new AbortController();
  readonly #useWorkers: boolean;
  /** Fires when the job is cancelled or over. */
  readonly signal: AbortSignal;

  constructor(useWorkers: boolean, signal?: AbortSignal) {
    this.#useWorkers = useWorkers;
    this.signal = signal ? AbortSignal.any([signal, this.#stop.signal]) : this.#stop.signal;
  }

  /** Runs one task. With workers, calls that overlap each get a thread of their own. */
  async run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    onFraction: (fraction: number) => void,
  ): Promise<Output> {
    this.signal.throwIfAborted();
    if (this.#useWorkers) return await this.#runOnWorker(task.url, input, onFraction) as Output;
    return await runHere(task.steps(input), { signal: this.signal, report: onFraction });
  }

  /** Stops whatever still runs, and frees the workers' memory. Its tasks reject with `reason`. */
  close(reason?: Error): void {
    this.#stop.abort(reason);
    for (const worker of this.#workers.splice(0)) worker.terminate();
  }

  #runOnWorker(
    url: string,
    input: unknown,
    onFraction: (fraction: number) => void,
  ): Promise<unknown> {
    const idle = this.#idle.get(url) ?? [];
    this.#idle.set(url, idle);
    const worker = idle.pop() ?? this.#start(url);
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const cancel = (): void => reject(this.signal.reason);
    this.signal.addEventListener("abort", cancel);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`Cannot run a worker: ${event.message}`));
    };
    const pieces: bigint[][] = [];
    worker.onmessage = ({ data }: MessageEvent<TaskMessage>) => {
      if ("piece" in data) pieces.push(data.piece);
      else if ("output" in data) {
        idle.push(worker);
        resolve(
          pieces.length > 0
            ? ([] as unknown[]).concat(...pieces.splice(0), data.output)
            : data.output,
        );
      } else if ("failure" in data) {
        reject(Object.assign(new (KNOWN_ERRORS[data.failure.name] ?? Error)(), data.failure));
      } else {
        try {
          onFraction(data.fraction);
        } catch (error) {
          reject(error);
        }
      }
    };
    worker.postMessage(input);
    return promise.finally(() => this.signal.removeEventListener("abort", cancel));
  }

  #start(url: string): Worker {
    const worker = new Worker(url, { type: "module", name: workerName(url) });
    this.#workers.push(worker);
    return worker;
  }
}
