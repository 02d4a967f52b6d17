/** The matrices themselves: all of them, or uniform samples. */
import { requireAffordable } from "../../jobs/limits.ts";
import type { Cost } from "../../jobs/method.ts";
import type { CountOptions, Limits } from "../../jobs/options.ts";
import { runTimed } from "../../jobs/run_timed.ts";
import type { Random } from "../../math/integers/random.ts";
import { InputError, Refusal } from "../../runtime/errors.ts";
import { paced, within } from "../../runtime/steps.ts";
import { Grid } from "../../sequence/grid.ts";
import { Filling } from "./margins/filling.ts";
import { listMatrices } from "./margins/list.ts";
import { requireSmall } from "./margins/plan.ts";
import { drawByMoves } from "./margins/sample.ts";
import { drawByPairing, pairingSeconds } from "./pairing.ts";
import { complementSum, lighterShape, type RegularShape, trivialCount } from "./shape.ts";
import { type Margins, type Matrix, obstacle, regularMargins, transposed } from "./sums.ts";
import { TIMINGS } from "./timings.ts";

const MOST_CELLS = 4_000_000;

/** Regular 0-1 matrices from this size on, and at most a fifth full, are drawn by pairing. */
const PAIRING_SIZE = 20;

/** Refuses a matrix that is too large to write out. Call it before making the margins. */
export function requireDrawable(rows: number, columns: number): void {
  if (Math.max(rows, 1) * Math.max(columns, 1) <= MOST_CELLS) return;
  throw new Refusal(
    `write out a matrix of ${rows} × ${columns}`,
    `the limit is ${MOST_CELLS} cells`,
    "Try a smaller one.",
  );
}

/** Every matrix with the margins, lazily. */
export function listGrids(margins: Margins): Iterable<Grid> {
  const { rowSums, columnSums } = margins;
  requireSmall(rowSums, columnSums, [rowSums.length, columnSums.length]);
  return (function* (): Generator<Grid> {
    if (obstacle(margins)) return;
    for (const matrix of listMatrices(margins)) yield new Grid(matrix);
  })();
}

/** What a caller of `sample` has asked for. */
type Request = [count: number, random: Random, limits: Limits, options?: CountOptions];

/** A way to draw one matrix after another. */
interface Source {
  cost: Cost;
  /** Of each matrix. */
  each: Cost;
  start(random: Random): Generator<number, () => Generator<void, Matrix>>;
}

/** Makes the draws, or refuses them if they are past the limits. */
function drawFrom(
  { cost, each, start }: Source,
  finish: (matrix: Matrix) => Matrix,
  ...[count, random, limits, options = {}]: Request
): Promise<Grid[]> {
  const action = `draw ${count} of these matrices`;
  const [seconds, bytes] = [cost.seconds + count * each.seconds, cost.bytes + count * each.bytes];
  const remedy = `Try ${count > 1 ? "fewer, or " : ""}a smaller matrix.`;
  requireAffordable(action, { seconds, bytes: count * each.bytes }, limits, remedy);
  requireAffordable(action, { seconds, bytes }, limits, remedy, Infinity);
  function* steps(): Generator<number, Grid[]> {
    const draw = yield* within(start(random), 0, cost.seconds / (seconds || 1));
    const grids: Grid[] = [];
    let pauses = 0;
    const report = (): number | undefined =>
      ++pauses % 16 === 0 ? (cost.seconds + grids.length * each.seconds) / seconds : undefined;
    while (grids.length < count) {
      const drawn = yield* paced(draw(), report);
      if (grids.push(new Grid(finish(drawn))) % 256 === 0) yield 0;
    }
    return grids;
  }
  return runTimed(action, steps(), { seconds, bytes }, limits, options);
}

function drawCost(rows: number, columns: number, seconds: number): Cost {
  return {
    seconds: seconds + TIMINGS.drawnCell * rows * columns,
    bytes: 100 + rows * (60 + 12 * columns),
  };
}

function noMatrix(reason: string): InputError {
  return new InputError(
    `Cannot sample: there is no such matrix, as ${reason}. Change the sums or the size.`,
  );
}

async function byMoves(margins: Margins, ...[count, , limits]: Request): Promise<Source> {
  const reason = obstacle(margins);
  if (reason) throw noMatrix(reason);
  const { planSampler } = await import("./sampler.ts");
  const { turned, cost, drawSeconds, prepare } = planSampler(margins, count, limits.maxMemory);
  const { rowSums, columnSums } = margins;
  return {
    cost,
    each: drawCost(rowSums.length, columnSums.length, drawSeconds),
    *start(random): ReturnType<Source["start"]> {
      const filling = new Filling(turned ? transposed(margins) : margins);
      const waysOut = yield* prepare(filling);
      return function* (): Generator<void, Matrix> {
        const matrix = yield* drawByMoves(filling, waysOut, random);
        return turned ? rowSums.map((_, row) => matrix.map((column) => column[row])) : matrix;
      };
    },
  };
}

function byPairing(shape: RegularShape, size: number): Source {
  return {
    cost: { seconds: 0, bytes: 0 },
    each: drawCost(size, size, pairingSeconds(shape, size)),
    *start(random): ReturnType<Source["start"]> {
      yield 1;
      return () => drawByPairing(shape, size, random);
    },
  };
}

/** Independent, exactly uniform matrices with the margins. */
export async function sampleGrids(margins: Margins, ...request: Request): Promise<Grid[]> {
  return drawFrom(await byMoves(margins, ...request), (matrix) => matrix, ...request);
}

/** Independent, exactly uniform regular matrices. The arrays depend on the seed alone. */
export async function sampleRegular(
  shape: RegularShape,
  size: number,
  ...request: Request
): Promise<Grid[]> {
  if (trivialCount(shape, size) === 0n) {
    throw noMatrix(`a line holds at most ${shape.sum + complementSum(shape, size)}`);
  }
  const lighter = lighterShape(shape, size);
  const source = lighter.maxEntry === 1 && size >= Math.max(PAIRING_SIZE, 5 * lighter.sum)
    ? byPairing(lighter, size)
    : await byMoves(regularMargins(lighter, size), ...request);
  const complement = (matrix: Matrix): Matrix =>
    matrix.map((entries, row) =>
      entries.map((entry, column) =>
        shape.zeroDiagonal && row === column ? 0 : shape.maxEntry - entry
      )
    );
  return drawFrom(source, lighter === shape ? (matrix) => matrix : complement, ...request);
}
