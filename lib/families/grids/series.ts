/** The generating function and the least recurrence of the arrays with a fixed side. */
import { type Context, type Cost, narrow } from "../../jobs/method.ts";
import type { SeriesQuotient } from "../../math/modular/berlekamp_massey.ts";
import { multiply, trim } from "../../math/polynomials/polynomial.ts";
import { runHere } from "../../runtime/runner.ts";
import type { BuildLimits } from "./counting/build.ts";
import { quotientCost } from "./counting/costs.ts";
import { afterBuilding, shortPlan } from "./counting/plans.ts";
import { expand, quotientTask } from "./counting/quotient.ts";
import type { Strip } from "./counting/strips.ts";
import { divided, type Indexing } from "./methods.ts";

/** Σ a(n)·tⁿ over the n from the offset on, in lowest terms. */
interface Series extends SeriesQuotient {
  /** The terms from the offset, for as far as the denominator does not give them, or further. */
  terms: bigint[];
  /** The classes of the circuit, which bound the order. */
  classes: number;
}

/**
 * The circuit's own series counts by turns. This one differs from it by a power of t and a polynomial,
 * so it has the same denominator, and is in lowest terms too.
 */
export function planSeries(
  strip: Strip,
  { offset, shift, divide }: Indexing,
  limits: BuildLimits,
): { cost: Cost; run(context: Context): Promise<Series> } {
  return afterBuilding(strip, limits, {
    cost: quotientCost,
    async run({ circuit }, context): Promise<Series> {
      const quotient = await context.run(
        quotientTask,
        circuit,
        (done) => context.report(0.9 * done),
      );
      const { denominator } = quotient;
      const [order, lead] = [denominator.length - 1, strip.openingLines - shift];
      // From this n on, the denominator reaches only terms that are the circuit's, past its numerator.
      const end = Math.max(offset + order, lead + Math.max(order, quotient.numerator.length));
      const rest = narrow(context, (fraction) => context.report(0.9 + 0.1 * fraction));
      const byTurns = await runHere(expand(quotient, end - lead), rest);
      const terms: bigint[] = [];
      for (let n = offset; n < end; n++) {
        const [count] = n < lead
          ? await shortPlan(strip, n + shift, limits).run(rest)
          : [byTurns[n - lead]];
        // The recurrence is monic, so `divide` divides every term if it divides these.
        terms.push(divided(count, divide, n));
      }
      const start = new Array<bigint>(offset).fill(0n).concat(terms);
      const numerator = trim(multiply(denominator, start).slice(0, end));
      return { numerator, denominator, terms, classes: circuit.finals.length };
    },
  });
}
