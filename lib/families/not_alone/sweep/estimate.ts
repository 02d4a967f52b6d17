import { withinThread } from "../../../jobs/limits.ts";
import type { Cost, Resources } from "../../../jobs/method.ts";
import { once } from "../../../runtime/once.ts";
import { dimension, pointCounter, roughSum } from "../point_counts.ts";
import { TIMINGS } from "../timings.ts";
import { buildCircuit, type Circuit } from "./circuit.ts";
import { type HalfBoards, halfBoards } from "./half_boards.ts";
import { type KeyFormat, keyFormat, listCount } from "./keys.ts";
import { findDirection } from "./lines/direction.ts";
import { linesFit } from "./lines/tables.ts";
import { MAX_KERNEL_BYTES } from "./sweep_pass.ts";

/** What the estimates need to know of a problem. */
export interface Profile {
  halves: HalfBoards;
  /** The points after some columns, before symmetry. */
  points(columns: number): number;
  /** The dimension of the points. */
  dimension: number;
  /** About log₂ of the factor by which a column multiplies the number of half boards. */
  growth: number;
  circuit(): Circuit;
  /** The lines that the points lie on, if the problem has a direction for them. */
  lines(): { direction: number[]; count(columns: number): number } | undefined;
}

/** A pass's cost, with the figures that shape it. */
export interface SweepEstimate extends Cost {
  /** Or lines, if the format has a direction. */
  points: number;
  threads: number;
  format: KeyFormat;
}

/** A bucket should stay in a core's own cache. */
const BUCKET_BYTES = 2 ** 19;
/** One of lines need not, since it is read as a stream. Smaller ones would leave chunks half empty. */
const LINE_BUCKET_BYTES = 2 ** 21;
/** Lines take more memory, so they must be this many times as quick, and fit this many times over. */
const LINES_MARGIN = 1.5;
/** A quicker pass is not worth weighing lines for. */
const LEAST_SECONDS_FOR_LINES = 0.2;
/** A thread with less to do would not repay its start. */
const LEAST_SECONDS_PER_THREAD = 0.01;

/** {@link Profile.growth}, by a few rounds of power iteration. */
function growthBits({ left, stateCount }: HalfBoards): number {
  const states = left.blocks.flatMap((block) => block.states);
  let counts = new Float64Array(stateCount).fill(1);
  const totals: number[] = [];
  for (let round = 0; round < 7; round++) {
    const next = new Float64Array(stateCount);
    for (const { index, sources } of states) {
      for (const source of sources) next[index] += counts[source.index];
    }
    counts = next;
    totals.push(counts.reduce((sum, count) => sum + count, 0));
  }
  return totals[6] > totals[2] ? Math.log2(totals[6] / totals[2]) / 4 : 0;
}

/** Builds the automata of a problem that has some letter, and measures them. */
export function buildProfile(letters: readonly string[], across: readonly string[]): Profile {
  const halves = halfBoards(letters, across);
  return {
    halves,
    points: pointCounter(letters, across),
    dimension: dimension(letters),
    growth: growthBits(halves),
    circuit: once(() => buildCircuit(halves)),
    lines: once(() => {
      const direction = findDirection(halves);
      return direction && { direction, count: pointCounter(letters, across, direction) };
    }),
  };
}

/** How one of the two kernels takes the points. */
interface Handling {
  direction?: number[];
  /** The points or lines of one width, before symmetry. */
  count(columns: number): number;
  /** What one of those costs, with the bytes of its messages. */
  each(columns: number): Cost;
  bucketBytes: number;
  setUp: number;
}

/** The bits of a count at a typical point, which is far below the mean. */
function typicalBits({ points, growth }: Profile, columns: number): number {
  return Math.max(1, 0.8 * (growth * columns - Math.log2(points(columns))));
}

function estimatePass(
  { halves, dimension }: Profile,
  last: number,
  maxThreads: number,
  { direction, count, each, bucketBytes, setUp }: Handling,
): SweepEstimate {
  const { stateCount, symmetries } = halves;
  const orbits = (columns: number): number => count(columns) / symmetries.length + 1;
  const work = roughSum(last, (columns) => orbits(columns) * each(columns).seconds);
  // The messages in flight cross one slice of the points.
  const messageBytes = orbits(last) * each(last).bytes / Math.max(2, dimension);
  if (!direction) withinThread({ seconds: work, bytes: messageBytes }, MAX_KERNEL_BYTES);
  const threads = Math.min(maxThreads, Math.ceil(work / LEAST_SECONDS_PER_THREAD));
  const format = keyFormat(halves.rows, last, messageBytes / 2 / bucketBytes, threads, direction);
  const start = TIMINGS.start + TIMINGS.level * last ** 2 +
    stateCount * (TIMINGS.circuitState + TIMINGS.circuitPair * stateCount);
  return {
    seconds: start + setUp + work / threads ** 0.9,
    // A thread's scratch and the chunks that it keeps come to a few buckets.
    bytes: messageBytes + threads * (4 * bucketBytes + 4 * listCount(format)),
    points: roughSum(last, orbits),
    threads,
    format,
  };
}

/**
 * Estimates one pass point by point, or refuses it if the kernel cannot hold it. `maxBits` is 48 for
 * residues. The constants are fitted to Not Alone.
 */
export function estimatePoints(
  profile: Profile,
  last: number,
  maxThreads: number,
  maxBits: number = Infinity,
): SweepEstimate {
  const { blocks, stateCount } = profile.halves;
  function each(columns: number): Cost {
    const bits = Math.min(maxBits, typicalBits(profile, columns));
    const limbs = Math.max(1, bits / 28 + 0.5);
    const perState = TIMINGS.limb * limbs + TIMINGS.limbPair * limbs ** 2;
    return {
      seconds: TIMINGS.message * blocks.length + stateCount * perState,
      bytes: 8 * blocks.length + stateCount * (bits / 8 + 0.5),
    };
  }
  const handling = { count: profile.points, each, bucketBytes: BUCKET_BYTES, setUp: 0 };
  return estimatePass(profile, last, maxThreads, handling);
}

/** The same for an exact pass line by line, if the problem suits that. */
function estimateLines(
  profile: Profile,
  last: number,
  maxThreads: number,
): SweepEstimate | undefined {
  const { halves, points } = profile;
  const lines = profile.lines();
  if (!lines || !linesFit(halves, profile.circuit(), last)) return undefined;
  const { blocks, stateCount } = halves;
  function each(columns: number): Cost {
    const length = Math.max(1, points(columns) / lines!.count(columns));
    // Every count on a line takes the limbs of the longest, and of the sum that it may grow to.
    const limbs = Math.max(1, typicalBits(profile, columns) / 28 + 0.8);
    const perState = TIMINGS.lineLimb * limbs + TIMINGS.lineLimbPair * limbs ** 2;
    // The ends of a line are padded, and so are those of a chunk.
    return {
      seconds: TIMINGS.lineMessage * blocks.length + stateCount * (length + 1.5) * perState,
      bytes: 20 * blocks.length + 1.25 * stateCount * 4 * limbs * (length + 2),
    };
  }
  const setUp = TIMINGS.programState * stateCount;
  return estimatePass(profile, last, maxThreads, {
    ...lines,
    each,
    bucketBytes: LINE_BUCKET_BYTES,
    setUp,
  });
}

/** Estimates an exact pass by the kernel that suits it. */
export function estimateExact(
  profile: Profile,
  last: number,
  { threads, maxMemory }: Resources,
): SweepEstimate {
  const byPoints = estimatePoints(profile, last, threads);
  if (byPoints.seconds < LEAST_SECONDS_FOR_LINES) return byPoints;
  const byLines = estimateLines(profile, last, threads);
  const suits = byLines && LINES_MARGIN * byLines.seconds < byPoints.seconds &&
    LINES_MARGIN * byLines.bytes < Math.min(maxMemory, MAX_KERNEL_BYTES);
  return suits ? byLines : byPoints;
}
