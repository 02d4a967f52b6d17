import { InputError, Refusal, requireParameters, requireWhole } from "../../../runtime/errors.ts";
import { defineTask, finish, type Task } from "../../../runtime/task.ts";
import { formatSeconds } from "../../../runtime/units.ts";
import { total } from "../sums.ts";
import { type LeftyChoice, roundChoices } from "./choices.ts";
import { LeftyCounter } from "./counter.ts";
import { leftyCost } from "./plan.ts";
import { ascending } from "./round.ts";

/** Where a trace of Lefty starts, and which way it goes. */
export interface LeftyParameters {
  /** The ones in every row and every column. */
  sum: number;
  /** The side of the matrix, to start at the first round. */
  size?: number;
  /** Or a state vector to start from: the ones that each column still needs. */
  state?: readonly number[];
  /** The round of `state`, which is also the column that the puck covers. By default, 1. */
  puck?: number;
  /** The choice to follow in each round, counted from 1. After these, the first with a matrix. */
  follow?: readonly number[];
}

/** A round of Lefty, which fills one row. */
export interface LeftyRound {
  /** The ones that each column still needs, sorted left of the puck. */
  state: number[];
  /** The row, and the column that it may not use, counted from 1. */
  puck: number;
  /** The ways to finish the matrix: the sum of `ways` times `count` over the choices. */
  count: bigint;
  /** Every choice, with most ones right of the puck first. */
  choices: LeftyChoice[];
  /** The choice that the trace follows, counted from 1. There is none at a dead end. */
  followed?: number;
}

/** One string of rounds, with all that could have been done in each. */
export interface LeftyTrace {
  /** The rounds, up to the last row or a dead end. */
  rounds: LeftyRound[];
  /** The matrices that this string stands for: the product of its multiplicities, or 0. */
  matrices: bigint;
  /** The matrices of all strings from the same start. */
  count: bigint;
}

/** The library's trace cannot be cancelled, so it takes no job longer than this. */
const MOST_SECONDS = 60;

function startingState({ sum, size, state, puck = 1 }: LeftyParameters): number[] {
  requireWhole("sum", sum, 1);
  requireWhole("puck", puck, 1);
  if ((size === undefined) === (state === undefined) || (state && !Array.isArray(state))) {
    throw new InputError("Cannot trace Lefty: give either a size, or a list as the state.");
  }
  if (!state) requireWhole("size", size, 0);
  const length = state?.length ?? size!;
  if (puck > length + 1) {
    throw new InputError(`Cannot put the puck at ${puck}: there are ${length} columns.`);
  }
  const { seconds } = leftyCost(length, Math.min(sum, length), length - puck + 1);
  if (seconds > MOST_SECONDS) {
    throw new Refusal(
      "trace Lefty",
      `it would take about ${formatSeconds(seconds)}, and a trace may take ${MOST_SECONDS} s`,
      "Try a smaller size.",
    );
  }
  const values = state ?? new Array<number>(length).fill(sum);
  for (const value of values) requireWhole("a value of the state", value, 0);
  const needed = sum * (length - puck + 1);
  if (total(values) !== needed || values.some((value) => value > sum)) {
    throw new InputError(
      `Cannot trace Lefty from #(${values.join(" ")}); ${puck}: give values of at most ${sum} ` +
        `that add up to ${needed}, which the rows from the puck on hold.`,
    );
  }
  return [...ascending(values.slice(0, puck - 1)), ...values.slice(puck - 1)];
}

/** Plays Lefty round by round. */
function* traceLefty(parameters: LeftyParameters): Generator<number, LeftyTrace> {
  const { sum, puck: first = 1, follow = [] } = parameters;
  let state = startingState(parameters);
  const size = state.length;
  if (!Array.isArray(follow) || follow.length > size - first + 1) {
    throw new InputError(
      `Cannot follow ${follow}: give a list of at most ${size - first + 1} choices.`,
    );
  }
  const counter = sum < size ? new LeftyCounter(size, sum, size - first + 1) : undefined;
  const rounds: LeftyRound[] = [];
  let matrices = 1n;
  for (let puck = first; puck <= size && matrices > 0n; puck++) {
    const choices: LeftyChoice[] = [];
    const open = counter ? [...roundChoices(state, puck, sum)] : [];
    for (const choice of open) {
      choices.push({ ...choice, count: counter!.count(choice.state, puck + 1) });
      // The first round fills the memo.
      yield puck === first ? choices.length / open.length : 1;
    }
    const count = choices.reduce((all, choice) => all + choice.ways * choice.count, 0n);
    const followed = follow[puck - first] ?? 1 + choices.findIndex((choice) => choice.count > 0n);
    const choice: LeftyChoice | undefined = choices[followed - 1];
    if (!choice && puck - first < follow.length) {
      throw new InputError(
        `Cannot follow choice ${followed} in round ${puck}: it has ${choices.length}, counted from 1.`,
      );
    }
    rounds.push({ state, puck, count, choices, ...(choice && { followed }) });
    matrices *= choice?.ways ?? 0n;
    state = choice?.state;
  }
  return { rounds, matrices, count: rounds[0]?.count ?? 1n };
}

/** {@link traceLefty} as a job of its own. */
export const traceTask: Task<LeftyParameters, LeftyTrace> = defineTask(import.meta.url, traceLefty);

/**
 * Follows Lefty, which counts the 0-1 matrices with a zero diagonal and `sum` ones in every line,
 * through one string of rounds. Each round lists all its choices with their multiplicities.
 *
 * @example
 * ```ts
 * import { leftyTrace } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(leftyTrace({ sum: 2, size: 6 }).count, 7570n);
 * const [round] = leftyTrace({ sum: 2, state: [1, 2, 2, 0, 1, 0], puck: 4 }).rounds;
 * assert.deepEqual(round.choices.map(({ ways }) => ways), [1n, 2n, 2n, 1n]);
 * ```
 */
export function leftyTrace(parameters: LeftyParameters): LeftyTrace {
  requireParameters("leftyTrace", parameters, ["sum", "size", "state", "puck", "follow"]);
  return finish(traceLefty(parameters));
}
