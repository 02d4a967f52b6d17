import type { Method, Plan } from "../jobs/method.ts";
import { InputError } from "../runtime/errors.ts";
import { runHere } from "../runtime/runner.ts";
import { warnOfUnknown } from "../runtime/unknown_options.ts";
import { Sequence } from "./sequence.ts";

/** One way to count a sequence of your own. */
export interface OwnMethod {
  /** Term n. */
  term(n: number): bigint | Promise<bigint>;
  /** About how many seconds term n takes. By this, methods are chosen and jobs refused. */
  seconds?(n: number): number;
}

/** A sequence of your own. */
export interface OwnSequence {
  /** What is counted, as a plural noun. */
  title: string;
  /** The index of the first term. By default 0. */
  offset?: number;
  /** The ways to count it, by name. The quickest is used, or of equals the first. */
  methods: Readonly<Record<string, OwnMethod>>;
}

function planOf(name: string, own: OwnMethod, first: number, last: number): Plan {
  const count = last - first + 1;
  // Planning must be quick, so a long table is costed from evenly spaced terms.
  const step = Math.ceil(count / 64);
  let seconds = 0;
  for (let n = last; n >= first; n -= step) seconds += step * (1e-6 + (own.seconds?.(n) ?? 0));
  async function* steps(): AsyncGenerator<number, bigint[]> {
    const terms: bigint[] = [];
    for (let n = first; n <= last; n++) {
      const term = await own.term(n);
      if (typeof term !== "bigint") {
        throw new InputError(
          `Cannot use ${
            String(term)
          } as term ${n}: the method "${name}" must give a bigint, as in 5n.`,
        );
      }
      yield terms.push(term) / count;
    }
    return terms;
  }
  return { cost: { seconds, bytes: 40 * count }, run: (context) => runHere(steps(), context) };
}

/**
 * Makes a `Sequence` from functions of your own. Its tables can be written, plotted and guessed
 * from like any other, and with two methods `doubleCheck` compares them.
 *
 * @example
 * ```ts
 * import { defineSequence, doubleCheck } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const words = defineSequence({
 *   title: "binary words",
 *   methods: {
 *     power: { term: (n) => 2n ** BigInt(n) },
 *     shift: { term: (n) => 1n << BigInt(n) },
 *   },
 * });
 * const table = await doubleCheck(words, 3);
 * assert.deepEqual(table.terms, [1n, 2n, 4n, 8n]);
 * ```
 */
export function defineSequence(own: OwnSequence): Sequence {
  warnOfUnknown("defineSequence", own, ["title", "offset", "methods"]);
  const { title, offset = 0 } = own ?? {};
  const named = Object.entries(own?.methods ?? {});
  const counts = named.length > 0 &&
    named.every(([, method]) => typeof method?.term === "function");
  if (typeof title !== "string" || !Number.isSafeInteger(offset) || !counts) {
    throw new InputError(
      "Cannot define this sequence: give a title, a whole offset if any, and methods such as " +
        "{ power: { term: (n) => 2n ** BigInt(n) } }.",
    );
  }
  const methods = named.map(([name, method]): Method => ({
    name,
    plan: (last) => planOf(name, method, offset, last),
    planTerm: (n) => planOf(name, method, n, n),
  }));
  // The functions' text names the job, so that terms saved by other code are never resumed.
  const parameters = { offset, code: named.map(([, { term }]) => String(term)) };
  return new Sequence({ title, family: "own", parameters, offset, methods: () => methods });
}
