import { InputError, requireWhole } from "../runtime/errors.ts";
import { defaultMaxMemory, usableThreads } from "../runtime/machine.ts";
import type { Resources } from "./method.ts";
import type { PartStore } from "./part_store.ts";

/** How far a job has come. */
export interface Progress {
  /** From 0 to 1. It never falls. */
  fraction: number;
  /** The time so far. */
  seconds: number;
  /** An estimate of the time to come. */
  secondsLeft: number;
}

/** How to follow and to stop work that has no estimate. */
export interface WorkOptions {
  /** The work is stopped with a `LimitError` once it has taken so long. By default, never. */
  maxSeconds?: number;
  /** Cancels the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told now and then how far long work has come. */
  onProgress?: (progress: Progress) => void;
}

/** The names in {@link WorkOptions}. */
export const WORK_OPTIONS: readonly string[] = ["maxSeconds", "signal", "onProgress"];

/** How to count. */
export interface CountOptions {
  /** The algorithm, one of the sequence's `methods`. By default, the cheapest. */
  method?: string;
  /** By default, all cores. Where workers cannot start, one thread is used. */
  threads?: number;
  /** In bytes. By default three quarters of the machine's or its container's, or 4 GiB where that is unknown. */
  maxMemory?: number;
  /**
   * A job estimated to take longer is refused. By default, a day. If you give it, a job that has
   * worked for twice as long, and a second more, is also stopped with a `LimitError`.
   */
  maxSeconds?: number;
  /** Cancels the job, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called at the start, at the end, and up to twenty times a second on each thread between. */
  onProgress?: (progress: Progress) => void;
  /** Gets each of the table's `notes` as it arises. */
  onNote?: (note: string) => void;
  /**
   * A folder in which the job saves its finished parts, and from which the same call continues.
   * They are removed when it succeeds. A store of your own is left for you to empty.
   */
  resume?: string | PartStore;
  /** Told what `resume` reused, what it left out, and what it could not save. */
  onResume?: (message: string) => void;
}

/** The resources of a job, and the time past which it is refused. */
export interface Limits extends Resources {
  /** In seconds. */
  maxSeconds: number;
  /** Whether the caller gave `maxSeconds`. A search may then use that time. */
  timeGiven?: boolean;
}

/** Throws an `InputError` unless a limit is a positive number. */
export function requirePositive(name: string, value: unknown): void {
  if (typeof value === "number" && value > 0) return;
  throw new InputError(`Cannot use ${value} for ${name}: give a positive number.`);
}

/** Checks the options, and fills in the defaults. */
export function resolveLimits(options: CountOptions): Limits {
  const { threads, maxMemory = defaultMaxMemory(), maxSeconds = 86_400 } = options;
  if (threads !== undefined) requireWhole("threads", threads, 1);
  if (threads !== undefined && threads > 1024) {
    throw new InputError(`Cannot use ${threads} threads: give at most 1024.`);
  }
  requirePositive("maxMemory", maxMemory);
  requirePositive("maxSeconds", maxSeconds);
  const { resume } = options;
  const folder = typeof resume === "string" && resume !== "";
  if (resume !== undefined && !folder && typeof (resume as PartStore)?.load !== "function") {
    throw new InputError(`Cannot use "${resume}" for resume: give the path of a folder.`);
  }
  return {
    threads: usableThreads(threads),
    maxMemory,
    maxSeconds,
    timeGiven: options.maxSeconds !== undefined,
  };
}
