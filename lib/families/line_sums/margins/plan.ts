import type { Cost, Plan, Resources } from "../../../jobs/method.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { formatBytes } from "../../../runtime/units.ts";
import { type Margins, transposed } from "../sums.ts";
import { TIMINGS } from "../timings.ts";
import { sweepSize } from "./size.ts";
import { STATE_BYTES, STATES_CEILING } from "./sweep.ts";

/** The longest side and the largest sum. A state's numbers then fit 16 bits. */
const LARGEST = 30_000;
/** A sweep with fewer states takes a few hundredths of a second. */
const FEW_STATES = 2e4;

/** Refuses sides and sums that a state cannot hold. */
export function requireSmall(...sizes: (readonly number[])[]): void {
  if (sizes.every((list) => list.every((size) => size <= LARGEST))) return;
  throw new Refusal("fill a matrix row by row", `sides and sums end at ${LARGEST}`);
}

/** A sweep of the margins or of their transpose, whichever has fewer states. */
export interface SweepPlan {
  margins: Margins;
  turned: boolean;
  cost: Cost;
}

/** Costs a sweep that drops its finished states, or with `keep` one that stores them all. */
export function planSweep(given: Margins, keep: boolean): SweepPlan {
  const { rowSums, columnSums } = given;
  requireSmall(rowSums, columnSums, [rowSums.length, columnSums.length]);
  // Sizing the long way round can cost more than the count. But it decides the arrays of a seed.
  const tall = rowSums.length > columnSums.length;
  const short = sweepSize(tall ? transposed(given) : given);
  const long = !keep && short.states < FEW_STATES
    ? { ...short, states: Infinity }
    : sweepSize(tall ? given : transposed(given));
  const [straight, across] = tall ? [long, short] : [short, long];
  const turned = across.states < straight.states;
  const { states, widest, bits } = turned ? across : straight;
  const margins = turned ? transposed(given) : given;
  const bytes = (keep ? states : widest) * (STATE_BYTES + bits / 8);
  if (!(bytes < STATES_CEILING)) {
    throw new Refusal(
      "fill the matrix row by row",
      `what its lines still need can be so many lists that a count for each would take about ` +
        `${formatBytes(bytes)}, and the method can hold ${formatBytes(STATES_CEILING)}`,
      "Try fewer lines, or smaller sums.",
    );
  }
  const seconds = states * (TIMINGS.histogramState + TIMINGS.histogramBit * bits) +
    TIMINGS.histogramRows * margins.rowSums.length ** 2;
  return { margins, turned, cost: { seconds: keep ? 2 * seconds : seconds, bytes } };
}

/**
 * Plans the count for margins that some matrix has, as a list of one term. It takes a look-up in a
 * map for each sorted list of needs and each choice within a row, and holds about one row's lists.
 */
export function histogramPlan(given: Margins, { maxMemory }: Resources): Plan {
  const { margins, cost } = planSweep(given, false);
  return {
    cost,
    run: async (context) =>
      context.run((await import("./task.ts")).histogramCount, { margins, maxMemory }),
  };
}
