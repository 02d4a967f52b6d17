/** The arrays themselves: every one, or some drawn uniformly. */
import { execute } from "../../jobs/execute.ts";
import { requireAffordable, requireListable } from "../../jobs/limits.ts";
import type { Cost } from "../../jobs/method.ts";
import type { CountOptions, Limits } from "../../jobs/options.ts";
import { allWalks } from "../../math/automata/walks.ts";
import type { Random } from "../../math/integers/random.ts";
import { InputError } from "../../runtime/errors.ts";
import { runHere } from "../../runtime/runner.ts";
import { within } from "../../runtime/steps.ts";
import { finish } from "../../runtime/task.ts";
import { Grid } from "../../sequence/grid.ts";
import type { Engine } from "../../sequence/sequence.ts";
import { guarded, SMALLER } from "./counting/build.ts";
import { type Circuit, evaluate, finalCounts, nextCounts } from "./counting/circuit.ts";
import { numberBytes, type Size, steppingCost } from "./counting/costs.ts";
import { bitsAfter } from "./counting/growth.ts";
import type { Lines, Machine } from "./counting/machine.ts";
import { circuitOf } from "./counting/merge.ts";
import { explore, type Meter, type Network, newMeter, NOWHERE } from "./counting/network.ts";
import type { Strips } from "./counting/strips.ts";
import { TIMINGS } from "./timings.ts";

/** One size of array, as it is read: `length` lines of `side` cells. */
export interface Board {
  lines: Lines;
  side: number;
  length: number;
}

/** The layer that a walk is in after so many steps. */
function cutAt({ opening, layers }: Network, depth: number): number {
  return depth < opening ? depth : opening + (depth - opening) % (layers.length - opening);
}

/** The letters of every walk of `steps` steps that may end there. */
function listWalks(network: Network, steps: number): Iterable<readonly number[]> {
  const { letters, layers, finals } = network;
  const deadEnds: Set<number>[] = [];
  return allWalks(0, steps, {
    *from(state, depth): Generator<[number, number]> {
      const layer = layers[cutAt(network, depth)];
      for (let letter = 0; letter < letters; letter++) {
        const next = layer[state * letters + letter];
        if (next === NOWHERE || deadEnds[depth + 1]?.has(next)) continue;
        if (depth + 1 < steps || finals[next]) yield [letter, next];
      }
    },
    deadEnd: (state, depth) => (deadEnds[depth] ??= new Set()).add(state),
  });
}

/** A network with the slot that holds the count of each state after each step. */
interface Counted {
  network: Network;
  circuit: Circuit;
  slots: Int32Array[];
}

function* countStates(machine: Machine, meter: Meter): Generator<void, Counted> {
  const [network, slots] = [yield* explore(machine, meter), [] as Int32Array[]];
  return { network, circuit: yield* circuitOf(network, meter, slots), slots };
}

function strideOf(turns: number): number {
  return Math.ceil(Math.sqrt(turns + 1));
}

/**
 * The letters of `count` uniform walks, or nothing if there is none. Each is the walk of a uniform
 * rank, found by comparing that with exact counts of the ways to go on. The counts are needed in the
 * reverse of the order in which they arise, so one turn in √n is kept, and the rest are formed again.
 */
function* sampleWalks(
  { network: { letters, opening, layers }, circuit, slots }: Counted,
  turns: number,
  count: number,
  random: Random,
): Generator<number, number[][] | undefined> {
  const [stride, kept] = [strideOf(turns), [] as bigint[][]];
  let values: bigint[] = [];
  for (let turn = 0, counts = finalCounts(circuit); turn <= turns; turn++) {
    if (turn % stride === 0) kept.push(counts);
    values = yield* evaluate(circuit, counts, turn / (turns + 1) / 3);
    counts = nextCounts(circuit, values);
  }
  const total = values[circuit.start];
  if (total === 0n) return undefined;
  const walkers = Array.from({ length: count }, () => (
    { rank: random.bigintBelow(total), state: 0, spelt: [] as number[] }
  ));
  function* walk(first: number, end: number, fraction: number): Generator<number> {
    for (const [at, walker] of walkers.entries()) {
      for (let cut = first; cut < end; cut++) {
        let letter = 0;
        for (;; letter++) {
          const next = layers[cut][walker.state * letters + letter];
          const ways = next === NOWHERE ? 0n : values[slots[cut][next]];
          if (walker.rank < ways) break;
          walker.rank -= ways;
        }
        walker.state = layers[cut][walker.state * letters + letter];
        walker.spelt.push(letter);
      }
      if (at % 1024 === 1023) yield fraction;
    }
  }
  yield* walk(0, opening, 1 / 3);
  const stretch: bigint[][] = [];
  for (let after = turns - 1; after >= 0; after--) {
    const fraction = 1 - 2 / 3 * (after + 1) / turns;
    if (stretch.length === 0) {
      stretch.push(kept[Math.floor(after / stride)]);
      while (stretch.length <= after % stride) {
        stretch.push(nextCounts(circuit, yield* evaluate(circuit, stretch.at(-1)!, fraction)));
      }
    }
    values = yield* evaluate(circuit, stretch.pop()!, fraction);
    yield* walk(opening, layers.length, fraction);
  }
  return walkers.map(({ spelt }) => spelt);
}

function samplingCost(size: Size, turns: number, cells: number, count: number): Cost {
  const stepping = steppingCost(size, turns, 3 * strideOf(turns) * size.classes);
  const bits = bitsAfter(size.growth, turns);
  return {
    seconds: 3 * stepping.seconds +
      count * cells * (TIMINGS.secondsPerDrawnCell + TIMINGS.secondsPerBit * bits / 4),
    bytes: stepping.bytes + count * (40 * cells + 200 + numberBytes(bits)),
  };
}

/** `list` and `sample` for the boards of a sequence. `cellsOf` turns rows of letters into entries. */
export function boardAbilities(
  strips: Strips,
  boardAt: (n: number) => Board,
  cellsOf: (rows: number[][]) => (number | string)[][],
): Required<Pick<Engine, "list" | "sample">> {
  function prepare({ lines, side, length }: Board): {
    machine: () => Machine;
    turns: number;
    size: Size;
    setUp: Cost;
    gridOf: (machine: Machine, spelt: readonly number[]) => Grid;
  } {
    const { openingLines, machine } = strips.reading(lines, side);
    const strip = strips.strip(lines, side);
    const { size, setUp } = strip.forecast();
    return {
      machine: () => machine(length < openingLines ? length : undefined),
      turns: Math.max(0, length - openingLines),
      size,
      // The states are not kept with a circuit, so they are found again.
      setUp: strip.build.built ? strip.build.meter : setUp,
      gridOf(machine, spelt): Grid {
        const written = machine.write(spelt);
        const across = (_: unknown, place: number): number[] => written.map((line) => line[place]);
        return new Grid(cellsOf(lines === "rows" ? written : Array.from({ length: side }, across)));
      },
    };
  }

  return {
    *list(n, limits): Generator<Grid> {
      const board = boardAt(n);
      requireListable(n, board.side * board.length);
      const [prepared, meter] = [prepare(board), newMeter()];
      requireAffordable(`list at n = ${n}`, prepared.setUp, limits, SMALLER, Infinity);
      const machine = prepared.machine();
      const network = finish(guarded(explore(machine, meter), meter, 1, limits));
      for (const spelt of listWalks(network, board.side * board.length)) {
        yield prepared.gridOf(machine, spelt);
      }
    },
    async sample(n, count, random, limits: Limits, options: CountOptions = {}): Promise<Grid[]> {
      const board = boardAt(n);
      const { turns, size, setUp, ...prepared } = prepare(board);
      const drawing = samplingCost(size, turns, board.side * (board.length + 1), count);
      const action = `sample at n = ${n}`;
      requireAffordable(action, drawing, limits, "Use a smaller n, or draw fewer.");
      const cost = { seconds: setUp.seconds + drawing.seconds, bytes: setUp.bytes + drawing.bytes };
      requireAffordable(action, cost, limits, SMALLER, Infinity);
      function* steps(): Generator<number, Grid[]> {
        const [machine, meter, share] = [
          prepared.machine(),
          newMeter(),
          setUp.seconds / cost.seconds,
        ];
        const building = guarded(countStates(machine, meter), meter, setUp.seconds, limits);
        const counted = yield* within(building, 0, share);
        const walks = yield* within(sampleWalks(counted, turns, count, random), share, 1);
        if (!walks) {
          throw new InputError(
            `Cannot ${action}: there is no array of that size. Try another n, or ask for less.`,
          );
        }
        const grids: Grid[] = [];
        for (const spelt of walks) {
          if (grids.push(prepared.gridOf(machine, spelt)) % 256 === 0) yield 0.99;
        }
        return grids;
      }
      const run = (context: Parameters<typeof runHere>[1]): Promise<Grid[]> =>
        runHere(steps(), context);
      return (await execute({ cost, run }, { ...limits, threads: 1 }, options)).result;
    },
  };
}
