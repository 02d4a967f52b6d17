/** What the stages of a proof for independent rows take. These are rough fits to timings. */
import type { Cost } from "../../../jobs/method.ts";

/** The generating function of the words, from an automaton with so many states. */
export function automatonCost(states: number): Cost {
  return { seconds: 0.1 + 1e-9 * states ** 4, bytes: 1e8 + 2 * states ** 3 };
}

/** The proof for the words, if that function's denominator has this width in x and degree in t. */
export function wordsCost(width: number, degree: number): Cost {
  const size = (width * degree) ** 3;
  return { seconds: 0.1 + 1.1e-5 * size, bytes: 1e8 + 400 * size };
}

/** The proof for a power of this order, if the words have a recurrence of this degree. */
export function powerCost(order: number, degree: number): Cost {
  const size = order / 36 * Math.cbrt(degree / 2);
  return { seconds: 0.3 + 2 * size ** 5.5, bytes: 1e8 + 6e7 * size ** 3.5 };
}
