import { hostProcess } from "./builtins.ts";
import { attempt } from "./errors.ts";
import { once } from "./once.ts";

/** Asks without prompting, so that the library never interrupts a program that gave it nothing. */
export function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return typeof Deno !== "undefined" && Deno.permissions.querySync(permission).state === "granted";
}

/**
 * How many pieces of a size the system would give this process, up to `most`. A limit such as
 * `ulimit -d` cannot be read without every permission, and the engine dies if it meets one. On Linux
 * untouched pages cost nothing, but Windows would set them aside in earnest.
 */
function roomFor(most: number, bytes: number): number {
  if (globalThis.Deno?.build.os !== "linux") return most;
  const pieces: ArrayBuffer[] = [];
  try {
    // All at once takes no time, but each further piece sets off the garbage collector.
    new ArrayBuffer(most * bytes).transfer(0);
    return most;
  } catch {
    // Linux also refuses one piece that is larger than the machine's memory.
  }
  try {
    while (pieces.length < most) pieces.push(new ArrayBuffer(bytes));
  } catch {
    // The pieces so far are the answer.
  }
  for (const piece of pieces) piece.transfer(0);
  return pieces.length;
}

/** Whether the system would give this process so many more bytes. */
export function canAllocate(bytes: number): boolean {
  const pieces = Math.ceil(bytes / 2 ** 30);
  return roomFor(pieces, Math.ceil(bytes / pieces)) === pieces;
}

/** The addresses that V8 sets aside for a worker's code. They count against `ulimit -d`. */
const WORKER_BYTES = 2 ** 29;

/** The workers that there is room for, with as much again left for their work. */
const mostWorkers = once(() => {
  const wanted = Math.min(8, 2 * navigator.hardwareConcurrency),
    room = roomFor(wanted, WORKER_BYTES);
  return room === wanted ? Infinity : Math.floor(room / 2);
});

/** Whether workers can start. One loaded from a local file needs read permission; Node has none. */
export function canStartWorkers(): boolean {
  if (typeof Deno === "undefined" || typeof Worker === "undefined") return false;
  const library = new URL("..", import.meta.url);
  return (library.protocol !== "file:" || isGranted({ name: "read", path: library })) &&
    mostWorkers() > 0;
}

/** The threads that a job gets: those asked for or all cores, but one if workers cannot start. */
export function usableThreads(requested?: number): number {
  return canStartWorkers()
    ? Math.min(requested ?? navigator.hardwareConcurrency, mostWorkers())
    : 1;
}

/** Whether the machine's memory may be asked for. */
export function knowsMemory(): boolean {
  return isGranted({ name: "sys", kind: "systemMemoryInfo" });
}

/** The limit of a container or a Slurm job. Where there is none, hosts give 0 or a vast number. */
function containerMemory(): number {
  // Deno would ask the user for the permission.
  if (typeof Deno !== "undefined" && !knowsMemory()) return Infinity;
  return attempt(() => hostProcess()?.constrainedMemory?.()) || Infinity;
}

/**
 * The default memory limit: three quarters of the machine's memory or, if less, of its container's.
 * It is at most 4 GiB where the machine's is unknown.
 */
export function defaultMaxMemory(): number {
  // Some containers hide the figure.
  const installed = knowsMemory() && attempt(() => Deno.systemMemoryInfo().total);
  return Math.floor(Math.min(installed ? 0.75 * installed : 4 * 2 ** 30, 0.75 * containerMemory()));
}

/** The most memory that this process has held so far, in bytes, the runtime's own included. */
export function peakMemory(): number {
  const peak = hostProcess()?.resourceUsage?.().maxRSS ?? 0;
  if (typeof Deno === "undefined") return 1024 * peak;
  // The figure is in KiB, but Deno passes on macOS's bytes. A peak in KiB would have to be 1024
  // times the present use to pass for bytes, and a peak in bytes is never much below it.
  const inBytes = Deno.build.os === "darwin" && peak > Deno.memoryUsage().rss / 2;
  return inBytes ? peak : 1024 * peak;
}

/** The processor's time so far, on all threads. A browser does not tell, and gets the clock's. */
export function processorSeconds(): number {
  const used = hostProcess()?.cpuUsage?.();
  return used ? (used.user + used.system) / 1e6 : performance.now() / 1000;
}
