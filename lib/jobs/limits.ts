import { InputError, Refusal } from "../runtime/errors.ts";
import { formatBytes, formatSeconds } from "../runtime/units.ts";
import type { Cost } from "./method.ts";
import type { Limits } from "./options.ts";

/** Counts live on the JavaScript heap, which ends near here whatever the machine has. */
export const HEAP_BYTES = 3 * 2 ** 30;

/** A `bigint` ends at 2^30 bits, and the estimate of a term's size is rough. */
export const MAX_TERM_BITS = 2 ** 29;

/** What a Wasm memory holds where the kernel compares addresses as signed numbers. */
const SIGNED_WASM_BYTES = 2 ** 31 - 2 ** 24;

/** Why a job is past the limits, if it is. `ceiling` is the most memory that its method can use. */
export function excess(
  { seconds, bytes }: Cost,
  { maxSeconds, maxMemory }: Pick<Limits, "maxSeconds" | "maxMemory">,
  ceiling: number = Infinity,
): string | undefined {
  if (seconds <= maxSeconds && bytes <= Math.min(maxMemory, ceiling)) return undefined;
  const memory = maxMemory > ceiling
    ? `${formatBytes(ceiling)} (the most that one thread can hold)`
    : `${formatBytes(maxMemory)} (\`maxMemory\`, less the runtime's own)`;
  return `it would take about ${formatSeconds(seconds)} and ${formatBytes(bytes)}, and the ` +
    `limits are ${formatSeconds(maxSeconds)} (\`maxSeconds\`) and ${memory}`;
}

/** Refuses a job that is past the limits. `action` follows "Cannot". */
export function requireAffordable(
  action: string,
  cost: Cost,
  limits: Pick<Limits, "maxSeconds" | "maxMemory">,
  remedy: string,
  ceiling: number = HEAP_BYTES,
): void {
  const reason = excess(cost, limits, ceiling);
  if (reason) throw new Refusal(action, reason, remedy);
}

/** How long a job may work. A slower machine than the estimates' should still finish what they let start. */
export function allowedSeconds(maxSeconds: number): number {
  return 2 * maxSeconds + 1;
}

/** The refusal of a job that has worked for longer than it is allowed. */
export function overrun(maxSeconds: number, seconds: number): Refusal {
  return new Refusal(
    `finish in ${formatSeconds(maxSeconds)}`,
    `the estimate was too low, and the job is stopped after ${formatSeconds(seconds)}`,
    "Raise `maxSeconds`. Any saved parts are kept.",
  );
}

/** Passes the cost of one thread's work through, or refuses it if a thread cannot hold it. */
export function withinThread(cost: Cost, ceiling: number = SIGNED_WASM_BYTES): Cost {
  if (cost.bytes <= ceiling) return cost;
  throw new Refusal(
    "count",
    `one thread would need about ${formatBytes(cost.bytes)}, and it can hold ` +
      `${Math.round(ceiling / 2 ** 30)} GiB`,
  );
}

/** The most cells in an array that is listed. */
const MAX_LISTED_CELLS = 1_000_000;

/** Refuses to list arrays that are too large to search through. */
export function requireListable(n: number, cells: number): void {
  if (cells <= MAX_LISTED_CELLS) return;
  throw new Refusal(
    `list at n = ${n}`,
    `an array may have up to ${MAX_LISTED_CELLS} cells`,
    "Use a smaller n.",
  );
}

/** Refuses to draw from nothing. */
export function refuseEmpty(n: number): never {
  throw new InputError(
    `Cannot sample at n = ${n}: the patterns leave no array of that size. ` +
      "Try another n, or fewer patterns.",
  );
}
