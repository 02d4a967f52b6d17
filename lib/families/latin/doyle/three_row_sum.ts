import { type Method, taskPlan } from "../../../jobs/method.ts";
import { log2Factorial } from "../../../math/integers/factorials.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { TIMINGS } from "../timings.ts";

/**
 * Ordinary 3 × n Latin rectangles with the first row fixed, for n = 0…last:
 * Σ_j n!/j!·2^j·b(n − j), where b(m) = Σ_{i+l=m} (−1)^l·i!·C(3i + 2 + l, l).
 *
 * Time: last² steps on long numbers.
 */
export const threeRowSum: Task<number, bigint[]> = defineTask(import.meta.url, function* (last) {
  // summands[i] is the summand of b(n) at i, so each step of n is a step of l.
  const summands: bigint[] = [];
  const inner: bigint[] = [];
  const terms: bigint[] = [];
  for (let n = 0, factorial = 1n; n <= last; factorial *= BigInt(++n)) {
    for (let i = 0; i < n; i++) summands[i] = summands[i] * BigInt(2 * i + 2 + n) / BigInt(i - n);
    summands.push(factorial);
    inner.push(summands.reduce((sum, summand) => sum + summand));
    let term = 0n;
    for (let j = 0; j <= n; j++) term = term * BigInt(j) + (inner[n - j] << BigInt(j));
    terms.push(term);
    yield (n / (last + 1)) ** 3;
  }
  return terms;
});

/** The double sum, for three rows only. */
export const threeRowSumMethod: Method = {
  name: "sum",
  plan(last) {
    const words = log2Factorial(last) / 64 + 1;
    return taskPlan(threeRowSum, last, {
      seconds: last ** 2 * (TIMINGS.threeRowSummand + TIMINGS.threeRowWord * words),
      bytes: 64 * last * words,
    });
  },
};
