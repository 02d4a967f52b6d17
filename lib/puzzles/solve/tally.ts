/** What a solver found. */
export interface Tally {
  /** At most 7! × 27820 for a triangle, and at most the limit otherwise, so a double is exact. */
  count: number;
  /** False if the solver stopped early, and there may be more. */
  exact: boolean;
  /** The cells of the first solutions. */
  solutions: number[][];
}

/** When a solver stops. */
export interface Budget {
  /** At this many solutions. */
  limit: number;
  /** After this many dead ends. */
  deadEnds: number;
  /** How many solutions it keeps. */
  show: number;
}

/** A search, which yields now and then what share of its budget is used. */
export type Search<Result = Tally> = Generator<number, Result>;

/** A search yields after so many of its steps. */
export const STEPS_AT_ONCE = 256;

/** The larger share of either limit that is used. */
export function usedOf(budget: Budget, { count }: Tally, deadEnds: number): number {
  return Math.max(count / budget.limit, deadEnds / budget.deadEnds);
}

/** Counts one solution. Gives true if it is time to stop. */
export function record(tally: Tally, budget: Budget, cells: () => number[]): boolean {
  if (tally.solutions.length < budget.show) tally.solutions.push(cells());
  return ++tally.count >= budget.limit;
}
