import { lowestTerms, type Quotient } from "../../../math/automata/by_determinant/brown.ts";
import type { Packing } from "../../../math/automata/by_determinant/packing.ts";
import {
  determinant,
  type Graph,
  type Step,
  walkNumerator,
} from "../../../math/automata/by_determinant/samuelson.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { paced } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { formatBytes } from "../../../runtime/units.ts";

/** The memory for each monomial in hand, which also covers the result when it is written out. */
export const MONOMIAL_BYTES = 800;

/** The automaton with its weights, and the memory that the job may use. */
interface EnumeratorInput {
  graph: Graph;
  packing: Packing;
  maxBytes: number;
}

/** The series of all walks from state 0, not yet in lowest terms. */
export function* walkQuotient(graph: Graph): Generator<Step, Quotient> {
  const denominator = yield* determinant(graph);
  return { numerator: yield* walkNumerator(graph, denominator), denominator };
}

/** The series of all walks from state 0, and whether it is known to be in lowest terms. */
export const enumeratorTask: Task<EnumeratorInput, Quotient & { lowest: boolean }> = defineTask(
  import.meta.url,
  function* ({ graph, packing, maxBytes }) {
    const quotient = yield* paced(walkQuotient(graph), ({ monomials, states }) => {
      if (monomials * MONOMIAL_BYTES > maxBytes) {
        throw new Refusal(
          "finish the weight enumerator",
          `it has outgrown ${formatBytes(maxBytes)}, which is the limit`,
          "Use fewer rows, or shorter horizontal patterns.",
        );
      }
      return 0.6 * (states / graph.length) ** (packing.free.length + 3);
    });
    const reduced = lowestTerms(quotient, packing);
    return { ...reduced ?? quotient, lowest: reduced !== undefined };
  },
);
