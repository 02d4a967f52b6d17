import type { Flag, Flags } from "../../lib/families/flags.ts";
import type { CountOptions } from "../../lib/jobs/options.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { defaultMaxMemory, knowsMemory, usableThreads } from "../../lib/runtime/machine.ts";
import { formatBytes } from "../../lib/runtime/units.ts";
import { watchLimits } from "./watch.ts";

/** The limit on memory. */
export const MEMORY_FLAG: Flag = {
  name: "max-memory",
  value: "SIZE",
  help: "As 4G or 500M. By default, 3/4 of the machine's or container's.",
};

/** The limits of a search, which has no estimate. */
export const SEARCH_FLAGS: readonly Flag[] = [
  MEMORY_FLAG,
  { name: "max-time", value: "TIME", help: "Stop a search that has taken so long, as 90s or 12h." },
];

/** The flags of every command that computes at length. */
export const LIMIT_FLAGS: readonly Flag[] = [
  { name: "threads", value: "N", help: "Threads to use. By default, all cores." },
  MEMORY_FLAG,
  {
    name: "max-time",
    value: "TIME",
    help: "Refuse a job estimated to take longer (by default 24h). Stop one at twice this.",
  },
];

/** The flag that names an algorithm. */
export const METHOD_FLAG: Flag = {
  name: "method",
  value: "NAME",
  help: "The algorithm. By default, the cheapest.",
};

const BYTES = Object.fromEntries(
  [..."kmgt"].flatMap((prefix, power) =>
    ["", "b", "ib"].map((suffix) => [prefix + suffix, 1024 ** (power + 1)])
  ),
);
const SECONDS = { s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

/** What Deno itself holds with so many threads. The library's estimates and limit leave it out. */
export function runtimeBytes(threads: number): number {
  return (90 + 30 * threads) * 2 ** 20;
}

/** Splits a limit on the whole process into the runtime's share and the job's. */
function withinMemory(limit: number, asked?: number): { threads: number; maxMemory: number } {
  let threads = usableThreads(asked);
  while (asked === undefined && threads > 1 && runtimeBytes(threads) > limit / 2) threads--;
  const reserved = runtimeBytes(threads);
  if (limit > reserved) return { threads, maxMemory: limit - reserved };
  throw new InputError(
    `Cannot keep to ${formatBytes(limit)}: Deno itself takes about ${formatBytes(reserved)}. ` +
      `Raise --max-memory${threads > 1 ? ", or lower --threads" : ""}.`,
  );
}

/** The seconds of --max-time. */
export const secondsFrom = (flags: Flags): number | undefined =>
  flags.amount("max-time", SECONDS, "90s, 45min, 12h or 3d");
const memoryFrom = (flags: Flags): number | undefined =>
  flags.amount("max-memory", BYTES, "4G or 500M");

/** Holds a command to its limits while it runs, until this is disposed of. */
export function watchFlags(command: string, flags: Flags): Disposable {
  // The limits of slurm are those of the jobs that it submits.
  if (command === "slurm") return watchLimits(Infinity, Infinity);
  return watchLimits(
    secondsFrom(flags) ?? Infinity,
    // Past the default, the system would soon kill the process without a word.
    memoryFrom(flags) ?? (knowsMemory() ? defaultMaxMemory() : Infinity),
  );
}

/** The library's options for {@link LIMIT_FLAGS} and {@link METHOD_FLAG}. */
export function countOptions(flags: Flags, defaultThreads?: number): CountOptions {
  const threads = flags.whole("threads", 1) ?? defaultThreads;
  const memory = memoryFrom(flags);
  return {
    method: flags.text("method"),
    maxSeconds: secondsFrom(flags),
    ...(memory === undefined ? { threads } : withinMemory(memory, threads)),
  };
}
