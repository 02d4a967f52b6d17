import type { Cost, Plan, Resources } from "../../../jobs/method.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { formatBytes } from "../../../runtime/units.ts";
import { type Margins, total } from "../sums.ts";
import { TIMINGS } from "../timings.ts";
import { BLOCK_FIELDS, Cut, STEP_BYTES, widestStep } from "./cut.ts";
import {
  boundsAfter,
  countStates,
  type SortedSums,
  sortSums,
  States,
  talliedAtMost,
} from "./states.ts";

// Which way round a matrix is filled decides the arrays that a seed gives. So the choice rests on
// counts of work alone, never on timings, and these constants must not change.

/** The most rows at which the states are counted. */
const PROBES = 32;
/** The most numbers that planning may go through for one probe. */
const PROBE_WORK = 1e6;
/** Walking through the states recurses once for each entry. */
const LONGEST_STATE = 1000;
/** With less work than this, a look at the other way round would cost more than it could save. */
const LITTLE_WORK = 3e5;

/** What filling the rows of a matrix would take. */
export interface Survey {
  sums: SortedSums;
  /** Whether its rows are the columns of the matrix that was asked for. */
  turned: boolean;
  /** The states once each number of rows is done. */
  states: number[];
  /** For each row, the limbs that it adds up, with something for each block. */
  work: number[];
  /** What one step holds, in the kernel's memory. */
  stepBytes: number;
  /** The bytes of the counts once each number of rows is done. */
  tableBytes: number[];
  /** About how many numbers it takes to rank the states between two rows. */
  tallied: number;
}

/** The numbers that ranking the states of all rows goes through, with `tallied` for each. */
function rankingWork(rows: number, tallied: number): number {
  return rows * (tallied + rows + 200);
}

/**
 * The states between the rows: counted at some, and in between taken to change geometrically. It
 * gives up once ranking alone would take over `toBeat` seconds.
 */
function probeStates(
  sums: SortedSums,
  toBeat: number,
): { states: number[]; tallied: number } | undefined {
  const { rows, columns } = sums;
  const length = Math.min(columns[0], rows.length);
  if (length > LONGEST_STATE || columns.length * length > PROBE_WORK) return undefined;
  const stride = Math.ceil(rows.length / PROBES);
  const states = [1];
  let [tallied, probes] = [0, 0];
  for (let from = 0; from < rows.length; from += stride, probes++) {
    const to = Math.min(from + stride, rows.length);
    const bounds = boundsAfter(sums, to);
    if (talliedAtMost(bounds) > PROBE_WORK) return undefined;
    tallied += talliedAtMost(bounds);
    if (TIMINGS.rankedTally * rankingWork(rows.length, tallied / PROBES) > toBeat) return undefined;
    const ratio = (countStates(bounds) / states[from]) ** (1 / (to - from));
    for (let done = from; done < to; done++) states.push(states[done] * ratio);
    if (!(states[to] < 2 ** 53)) return { states, tallied: Infinity };
  }
  return { states, tallied: tallied / (probes || 1) };
}

function survey(sums: SortedSums, turned: boolean, toBeat: number): Survey | undefined {
  const { rows, columns } = sums;
  const probed = probeStates(sums, toBeat);
  if (!probed) return undefined;
  const { states, tallied } = probed;
  if (rows.length === 0 || tallied === Infinity) {
    const stepBytes = rows.length && Infinity;
    return { sums, turned, states, work: [stepBytes], stepBytes, tableBytes: [0], tallied };
  }
  // The row with the most states shows how many more there are within a row.
  const around = rows.map((_, row) => states[row] + states[row + 1]);
  const peak = around.indexOf(around.reduce((most, count) => Math.max(most, count)));
  const [before, after] = [peak, peak + 1].map((done) => new States(boundsAfter(sums, done)));
  const row = { before, after, sum: rows[peak] };
  const cuts = after.heads.map((_, place) => new Cut(row, place));
  const sizes = cuts.map(({ size }) => size);
  const blocks = total(cuts.map((cut) => cut.blocks.length)) / BLOCK_FIELDS;
  const terms = 1 + Math.min(columns.length / after.length / 2, rows[peak]);
  // Many columns of one need have binomials of several words.
  const words = Math.max(1, columns.length / after.length / 10);
  const limbs = [...rows, 0].fill(1);
  for (let at = rows.length - 1, bits = 0; at >= 0; at--) {
    bits += log2Factorial(columns.length) - log2Factorial(rows[at]) -
      log2Factorial(columns.length - rows[at]);
    limbs[at] = Math.floor(bits / 64) + 1;
  }
  const scales = around.map((count) => count / (before.count + after.count));
  return {
    ...probed,
    sums,
    turned,
    work: scales.map((scale, at) =>
      terms * words * (scale * total(sizes) * limbs[at] + 20 * terms * blocks * Math.sqrt(scale))
    ),
    stepBytes: 8 * widestStep(sizes) *
      scales.reduce((most, scale, at) => Math.max(most, scale * limbs[at]), 0),
    tableBytes: states.map((count, done) => 8 * count * limbs[done]),
  };
}

/** Surveys one way round. */
export function surveyAs(
  { rowSums, columnSums }: Margins,
  turned: boolean,
  toBeat = Infinity,
): Survey | undefined {
  return survey(
    turned ? sortSums(columnSums, rowSums) : sortSums(rowSums, columnSums),
    turned,
    toBeat,
  );
}

/** The way round with the least work, of those that a thread can hold if there is one. */
export function bestSurvey(margins: Margins, toBeat = Infinity): Survey | undefined {
  const straight = surveyAs(margins, false, toBeat);
  if (straight && total(straight.work) < LITTLE_WORK) return straight;
  const isHeld = ({ stepBytes }: Survey): number => Number(stepBytes <= STEP_BYTES);
  return [straight ?? [], surveyAs(margins, true, toBeat) ?? []].flat()
    .sort((a, b) => isHeld(b) - isHeld(a) || total(a.work) - total(b.work))[0];
}

/**
 * The cost of a sweep that drops its tables, or with `keep` one that stores them. Time goes with the
 * states within the rows, which are some 30 to 80 times those between them, and with their digits.
 */
export function rankedCost(survey: Survey, keep: boolean): Cost {
  const { sums, work, stepBytes, tableBytes, tallied } = survey;
  const largest = tableBytes.reduce((most, bytes) => Math.max(most, bytes));
  const ranking = rankingWork(sums.rows.length, tallied);
  return {
    seconds: TIMINGS.rankedLimb * total(work) + TIMINGS.rankedTally * ranking,
    bytes: stepBytes + 2.2 * largest + (keep ? total(tableBytes) + 16 * ranking : 0),
  };
}

/** Passes a survey through, or refuses it and says what makes the table hard. */
export function requireRoom(
  action: string,
  survey: Survey | undefined,
  keep: boolean,
  maxMemory: number,
): Survey {
  const remedy = "Try a smaller table: the lines that cost most are neither nearly empty nor full.";
  if (!survey) {
    throw new Refusal(action, "both sides have too many lines with large sums", remedy);
  }
  const { sums, turned, states, stepBytes } = survey;
  const { bytes } = rankedCost(survey, keep);
  if (stepBytes <= STEP_BYTES && bytes <= maxMemory) return survey;
  const most = states.reduce((most, count) => Math.max(most, count));
  const [filled, other] = turned ? ["columns", "rows"] : ["rows", "columns"];
  const hardness =
    `once the ${states.indexOf(most)} fullest of its ${sums.rows.length} ${filled} are ` +
    `filled, what the ${sums.columns.length} ${other} still need can be any of about ` +
    `${most.toExponential(0).replace("e+", " · 10^")} lists`;
  if (stepBytes > STEP_BYTES) {
    const size = stepBytes < Infinity ? `would take about ${formatBytes(stepBytes)}, which ` : "";
    throw new Refusal(
      action,
      `${hardness}. A count for each ${size}is more than the 4 GiB that a thread can hold`,
      remedy,
    );
  }
  throw new Refusal(
    action,
    `${hardness}. A count for each would take about ${formatBytes(bytes)}, and the limit is ` +
      `${formatBytes(maxMemory)} (\`maxMemory\`, less the runtime's own)`,
    "Raise that, or try a smaller table.",
  );
}

/** Each row's share of a sweep's work. */
export function workShares({ work }: Survey): number[] {
  const whole = total(work) || 1;
  return work.map((own) => own / whole);
}

/** Plans the count for the margins of some 0-1 matrix, as a list of one term. */
export function rankedPlan(margins: Margins, { maxMemory, toBeat }: Resources): Plan {
  const survey = requireRoom(
    "count on ranked arrays",
    bestSurvey(margins, toBeat),
    false,
    maxMemory,
  );
  return {
    cost: rankedCost(survey, false),
    async run(context): Promise<bigint[]> {
      const { rankedCount } = await import("./task.ts");
      return await context.run(rankedCount, { sums: survey.sums, shares: workShares(survey) });
    },
  };
}
