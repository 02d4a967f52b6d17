import { withinThread } from "../../../jobs/limits.ts";
import type { Cost, Plan } from "../../../jobs/method.ts";
import { roughBinomial } from "../../../math/integers/factorials.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { TIMINGS } from "../timings.ts";

/** The largest size: past it a row's choices leave too few bits for a limb. */
const LARGEST_SIZE = 40;
const LARGEST_MEMO = 2 ** 32;

/** How many lists of `length` values up to `most` have each sum: in any order, or sorted. */
function listsBySum(length: number, most: number, sorted: boolean): Float64Array {
  const counts = new Float64Array(length * most + 1).fill(1, 0, 1);
  for (let step = 1; step <= length; step++) {
    const [times, over] = sorted ? [most + step, step] : [most + 1, 1];
    for (let at = counts.length - 1; at >= times; at--) counts[at] -= counts[at - times];
    for (let at = over; at < counts.length; at++) counts[at] += counts[at - over];
  }
  return counts;
}

/** What Lefty takes from a state with `open` columns from the puck on. Refuses too large a memo. */
export function leftyCost(size: number, sum: number, open: number): Cost {
  let [states, moves] = [0, 0];
  for (let done = size - open; done < size && size <= LARGEST_SIZE; done++) {
    const lefts = listsBySum(done, Math.min(sum, done), true);
    const here = listsBySum(size - done, sum, false)
      .reduce((all, rights, placed) => all + rights * (lefts[sum * done - placed] ?? 0), 0);
    states += here;
    moves += here * roughBinomial(Math.min(size - 1, size - done + sum - 2), sum);
  }
  const half = Math.ceil(open / 2);
  const tables = (sum + 1) ** half * (roughBinomial(half + 1, Math.min(sum, half >> 1)) + sum);
  const leftOptions = 2 ** sum * roughBinomial(size + sum, sum);
  const bytes = 60 * states + 40 * (tables + leftOptions) + 1e5;
  if (size > LARGEST_SIZE || !(bytes < LARGEST_MEMO) || tables > 3e7) {
    throw new Refusal(
      "run Lefty",
      "the memo, which grows exponentially with the size, would not fit",
      "Try a smaller size, or count by the default method.",
    );
  }
  const seconds = TIMINGS.leftyMove * moves + TIMINGS.leftyTable * tables +
    TIMINGS.leftyOption * leftOptions;
  return { seconds: seconds + TIMINGS.start, bytes };
}

/** Plans Lefty's count for one size past the sum. Time and memory are exponential in the size. */
export function leftyPlan(size: number, sum: number): Plan {
  return {
    cost: leftyCost(size, sum, size),
    run: async (context) => context.run((await import("./counter.ts")).leftyTask, { size, sum }),
  };
}

/** The plain twin does each move with lists and strings, and keeps a list for each state. */
const [PLAIN_SLOWER, PLAIN_LARGER] = [400, 5];

/** Plans the same count by the plain twin. */
export function plainLeftyPlan(size: number, sum: number): Plan {
  const { seconds, bytes } = leftyCost(size, sum, size);
  return {
    cost: withinThread({
      seconds: PLAIN_SLOWER * (seconds - TIMINGS.start),
      bytes: PLAIN_LARGER * bytes,
    }),
    run: async (context) => context.run((await import("./plain.ts")).plainLefty, { size, sum }),
  };
}
