import { type Method, type Plan, taskPlan } from "../../../jobs/method.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { digitsOf, rookCost, type RookJob, type Run, runsOf, statesOf } from "./runs.ts";

/**
 * The tiling scan for two rows, sheared so that each pair begins in the first row. A polynomial in
 * the number of pairs is packed into one bigint. Yields the sums by state for 0, 1, 2, … places.
 */
function* scan(run: Run, start: number): Generator<bigint[]> {
  const bits = run.shifts.map((shift) => 1 << shift - run.shifts[0]);
  const [states, onePair] = [statesOf(run), BigInt(4 * digitsOf(run))];
  let sums = new Array<bigint>(states).fill(0n);
  sums[start] = 1n;
  for (;;) {
    yield sums;
    const next = new Array<bigint>(states).fill(0n);
    sums.forEach((sum, state) => {
      if (sum === 0n) return;
      const paired = sum << onePair;
      next[state >> 1] += sum;
      for (const bit of bits) if (!(state & bit)) next[(state | bit) >> 1] += paired;
    });
    sums = next;
  }
}

/** Σ (−1)^u·r_u·factor(1)⋯factor(n − u) over the packed rook numbers r_u. */
function umbra(packed: bigint, digits: number, n: number, factor: (k: number) => bigint): bigint {
  const text = packed.toString(16).padStart(digits * (n + 1), "0");
  let total = 0n;
  for (let pairs = 0; pairs <= n; pairs++) {
    const rooks = BigInt(`0x${text.slice((n - pairs) * digits, (n - pairs + 1) * digits)}`);
    total = total * factor(n - pairs + 1) + (pairs % 2 ? -rooks : rooks);
  }
  return total;
}

function* scanStraight(run: Run, emit: (packed: bigint, n: number) => void): Generator<number> {
  const { shifts: [low = 0], first, last } = run;
  // After the shear, the values begin and end at −low. Past the end none may be taken.
  const [edge, idle] = [2 ** Math.max(0, -low), Math.max(0, low)];
  const layers = scan(run, edge - 1);
  for (let n = 0, sums: bigint[] = []; n <= last; n++) {
    if (n === 0 || n > idle) sums = layers.next().value;
    if (n >= first) emit(sums.slice(0, edge).reduce((a, b) => a + b), n);
    yield (n / (last + 1)) ** 2;
  }
}

/** On a circle, the scan must come back to the state that it began in. */
function* scanCircular(run: Run, emit: (packed: bigint, n: number) => void): Generator<number> {
  const { first, last } = run;
  const states = statesOf(run);
  const traces = new Array<bigint>(last + 1 - first).fill(0n);
  for (let start = 0; start < states; start++) {
    const layers = scan(run, start);
    for (let n = 0; n <= last; n++) {
      const sums = layers.next().value;
      if (n >= first) traces[n - first] += sums[start];
      yield (start + (n / (last + 1)) ** 2) / states;
    }
  }
  for (const [at, trace] of traces.entries()) {
    emit(trace, first + at);
    yield 1;
  }
}

/** For each n, the rook polynomial Σ (−1)^u·r_u·x^(n−u), with factor(1)⋯factor(k) for x^k. */
export function* rookSums(
  job: RookJob,
  factor: (k: number) => bigint,
): Generator<number, bigint[]> {
  const sums: bigint[] = [];
  for (const run of runsOf(job)) {
    const emit = (packed: bigint, n: number) => sums.push(umbra(packed, digitsOf(run), n, factor));
    for (const fraction of (job.circular ? scanCircular : scanStraight)(run, emit)) {
      yield run.last === job.last ? fraction : 0;
    }
  }
  return sums;
}

/** With k! for x^k, a rook polynomial counts the permutations. */
const byRooks: Task<RookJob, bigint[]> = defineTask(
  import.meta.url,
  (job) => rookSums(job, BigInt),
);

/**
 * Counts the permutations that avoid these shifts, in rising order, by their rook numbers.
 *
 * Time: last × up to 2^span additions of packed polynomials, where the shifts lie `span` apart. A
 * circular count repeats that for each state in which the scan may start.
 */
export function rookMethod(shifts: readonly number[], circular: boolean): Method {
  function plan(first: number, last: number): Plan {
    const job = { shifts, circular, first, last };
    return taskPlan(byRooks, job, rookCost(job));
  }
  return { name: "rooks", plan: (last) => plan(0, last), planTerm: (n) => plan(n, n) };
}
