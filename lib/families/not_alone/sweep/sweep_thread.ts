import { defineTask, type Task } from "../../../runtime/task.ts";
import { instantiate } from "../../../runtime/wasm.ts";
import { load } from "./assembler.ts";
import type { Layout } from "./layout.ts";
import { wasm as linesWasm } from "./lines/lines_wasm.ts";
import { lineProgram } from "./lines/program.ts";
import { wasm as pointsWasm } from "./points/points_wasm.ts";
import { firstAdditions } from "./points/program.ts";
import { Schedule } from "./schedule.ts";

/** One thread's view of a pass. */
interface ThreadInput {
  memory: WebAssembly.Memory;
  /** The bytes of the memory that the pass may use. */
  capacity: number;
  layout: Omit<Layout, "image">;
  thread: number;
  /** For the progress only. */
  expectedPoints: number;
}

interface Kernel {
  seed(block: number, place: number): void;
  group(list: number): number;
  advance(bucket: number, first: number, end: number, sending: boolean): void;
  release(list: number): void;
}

class OutOfMemory extends Error {}

function startKernel({ memory, capacity, layout, thread }: ThreadInput): Kernel {
  const { common, own, byLines, source, maxLimbs, heapStart } = layout;
  const places = { ...common, ...own[thread], maxLimbs };
  const imports = {
    ...places,
    written: Number(source !== undefined),
    // The last chunk stays free, because the kernels read past the end of a message.
    chunkCount: Math.floor(capacity / common.chunkSize) - 1,
    outOfMemory(): never {
      throw new OutOfMemory();
    },
  };
  const program = !source
    ? []
    : byLines
    ? lineProgram(source, places)
    : [firstAdditions(source.circuit, own[thread].planes)];
  return instantiate(byLines ? linesWasm : pointsWasm, {
    env: { memory, table: load(program, memory, heapStart) },
    "_layout.as": imports,
    "lines.as": imports,
  });
}

function* sweep(input: ThreadInput, schedule: Schedule): Generator<number, bigint[]> {
  const { memory, layout, thread, expectedPoints } = input;
  const { last, listMask, limbBits } = layout.common;
  const kernel = startKernel(input);
  const terms = new Array<bigint>(last + 1).fill(0n);
  const totals = new BigUint64Array(memory.buffer, layout.own[thread].totals, 8 * layout.maxLimbs);
  function drain(): bigint {
    let sum = 0n;
    for (let at = totals.length - 4; at >= 0; at -= 4) {
      const high = totals[at + 2] + totals[at + 3];
      sum = (sum << BigInt(limbBits)) + totals[at] + totals[at + 1] + (high << 32n);
    }
    totals.fill(0n);
    return sum;
  }
  const progress = (): number => Math.min(0.99, schedule.pointsDone / expectedPoints);
  for (const claim of schedule.claims()) {
    if (claim) {
      const { bucket, columns } = claim;
      if (columns === 0) { for (const seed of layout.seeds) kernel.seed(...seed); }
      const points = kernel.group(bucket & listMask);
      for (let first = 0; first < points; first += layout.perCall) {
        const end = Math.min(points, first + layout.perCall);
        kernel.advance(bucket, first, end, columns < last);
        terms[columns] += drain();
        if (end < points) yield progress();
      }
      kernel.release(bucket & listMask);
      schedule.finish(claim, points);
    }
    yield progress();
  }
  return terms;
}

/** One thread of a pass. It gives its share of each term, or `undefined` if memory ran out. */
export const sweepTask: Task<ThreadInput, bigint[] | undefined> = defineTask(
  import.meta.url,
  function* (input: ThreadInput): Generator<number, bigint[] | undefined> {
    const schedule = new Schedule(input.memory, input.layout);
    try {
      return yield* sweep(input, schedule);
    } catch (error) {
      schedule.fail();
      if (error instanceof OutOfMemory) return undefined;
      throw error;
    }
  },
);
