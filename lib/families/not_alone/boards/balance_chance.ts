import { log2 } from "../../../math/integers/logarithm.ts";
import { Random } from "../../../math/integers/random.ts";
import type { Boards } from "./endings.ts";
import { Openings } from "./openings.ts";

const TRIAL_WALKS = 1000;

/** The normal law's chance that every entry is zero, taking one entry at a time given the earlier. */
function chanceOfZero(samples: readonly number[][]): number {
  const average = (value: (sample: number[]) => number): number =>
    samples.reduce((sum, sample) => sum + value(sample), 0) / samples.length;
  const means = samples[0].map((_, i) => average((sample) => sample[i]));
  const covariance = means.map((mean, i) =>
    means.map((other, j) => average((sample) => (sample[i] - mean) * (sample[j] - other)))
  );
  let chance = 1;
  for (const [i, line] of covariance.entries()) {
    const variance = line[i];
    if (variance < 1e-6 && Math.abs(means[i]) > 0.1) return 0;
    if (variance < 1e-6) continue;
    chance *= Math.exp(-(means[i] ** 2) / (2 * variance)) / Math.sqrt(1 + 2 * Math.PI * variance);
    for (let j = i + 1; j < means.length; j++) {
      means[j] -= line[j] / variance * means[i];
      covariance[j] = covariance[j].map((entry, k) => entry - line[j] / variance * line[k]);
    }
  }
  return chance;
}

/** About how many of these openings it takes to get one board. For estimates only. */
export function triesPerBoard(boards: Boards, openings: Openings): number {
  const walks = new Openings(boards, 2 * boards.half, boards.edges.map(() => 1n));
  const random = new Random("trial walks");
  const surpluses = Array.from({ length: TRIAL_WALKS }, () => {
    walks.draw(random, Infinity);
    return walks.ones.map((count) => count - boards.half);
  });
  return 2 ** (log2(openings.total) - log2(walks.total)) / chanceOfZero(surpluses);
}
