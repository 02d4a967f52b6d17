// A message names a library option in backquotes, as `maxSeconds`. The command line shows its flag
// instead: see tasks/cli/option_names.ts.

/**
 * A parameter or a file that makes no sense. The message names the cause and the remedy.
 *
 * @example
 * ```ts
 * import { balanced, InputError } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.throws(() => balanced({ rows: 7 }), InputError);
 * ```
 */
export class InputError extends Error {
  /** The name of the class. */
  override name: string = "InputError";
}

/**
 * A job refused, before it starts, for its size, time or memory.
 *
 * @example
 * ```ts
 * import { balanced, LimitError } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * await assert.rejects(balanced({ rows: 40 }).upTo(1000), LimitError);
 * ```
 */
export class LimitError extends Error {
  /** The name of the class. */
  override name: string = "LimitError";
}

/** A {@link LimitError} in its parts, so that a caller can tell of it in words of its own. */
export class Refusal extends LimitError {
  readonly reason: string;
  readonly remedy: string | undefined;

  /** Reads "Cannot action: reason. Remedy". The remedy is whole sentences. */
  constructor(action: string, reason: string, remedy?: string) {
    super(`Cannot ${action}: ${reason}.${remedy ? ` ${remedy}` : ""}`);
    this.reason = reason;
    this.remedy = remedy;
  }
}

/**
 * A result that failed a check, and must not be used.
 *
 * @example
 * ```ts
 * import { MismatchError, Table, verify } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * await assert.rejects(verify("A172555", new Table(0, [1n, 71n])), MismatchError);
 * ```
 */
export class MismatchError extends Error {
  /** The name of the class. */
  override name: string = "MismatchError";
}

/** What V8 says when it is given no more memory, or a value passes its largest size. */
const EXHAUSTED =
  /allocat|out of memory|WebAssembly\.(?:Memory|Instance)|BigInt (?:size exceeded|too big)|Invalid string length|maximum size exceeded/i;

/**
 * The same error, or a {@link LimitError} if it is the engine's own for a lack of memory. That is a
 * plain RangeError, so nothing but its text can tell it from a fault of ours.
 */
export function explained(error: unknown): unknown {
  const { name, message } = (error ?? {}) as Partial<Error>;
  if (name !== "RangeError" || !EXHAUSTED.test(message ?? "")) return error;
  return new Refusal(
    "go on",
    `the job ran out of memory (${message})`,
    "Set `maxMemory` to what the system really allows, lower `threads`, or try a smaller problem.",
  );
}

/** What a step gives, or nothing if it throws: for a question to the system, or a try at parsing. */
export function attempt<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/** Throws an {@link InputError} unless `value` is a whole number of at least `least`. */
export function requireWhole(name: string, value: unknown, least: number): asserts value is number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return;
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  throw new InputError(
    `Cannot use ${shown}${typeof value === "bigint" ? "n" : ""} for ${name}: ` +
      `give a whole number, ${least} or more.`,
  );
}

/** Refuses a parameter that the family does not know: a misspelt one would change the count. */
export function requireParameters(family: string, given: unknown, known: readonly string[]): void {
  if (typeof given !== "object" || given === null) {
    throw new InputError(`Cannot call ${family}: give an object with ${known.join(", ")}.`);
  }
  const unknown = Object.keys(given).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new InputError(`Cannot call ${family} with "${unknown}": it takes ${known.join(", ")}.`);
}

/** What `attempt` gives, or else nothing if a limit refuses it. `onRefusal` is then told why. */
export function unlessRefused<Value>(
  attempt: () => Value,
  onRefusal?: (refusal: LimitError) => void,
): Value | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    onRefusal?.(error);
  }
}
