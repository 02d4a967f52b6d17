import type { Cost } from "../../../jobs/method.ts";
import { countBits } from "../../../math/integers/bits.ts";
import { factorials, log2Factorial, roughBinomial } from "../../../math/integers/factorials.ts";
import { inverseMod, mod } from "../../../math/modular/modular.ts";
import { Arena } from "../../../runtime/arena.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { instantiate } from "../../../runtime/wasm.ts";
import { TIMINGS } from "../timings.ts";

interface Kernel {
  memory: WebAssembly.Memory;
  setSizes(last: number, types: number, order: number, fillingsBound: number): void;
  setTables(types: number, powers: number, sums: number, counts: number): void;
  fillPowers(exponent: number, inverses: number): void;
  begin(frames: number, group: number, piece: number, pieces: number): void;
  walk(budget: number): number;
  spread(size: number, sign: number, terms: number): void;
}

/** The primes that the kernel takes at a time. */
export const DOYLE_LANES = 10;

/** One of `pieces` shares of the sum, modulo some primes between `last` and 2^27. */
interface DoylePiece {
  /** From 2 to 9, so that a type fits a byte. */
  rows: number;
  last: number;
  primes: number[];
  piece: number;
  pieces: number;
  wasm: string;
}

function permutations(size: number): number[][] {
  if (size === 0) return [[]];
  return permutations(size - 1).flatMap((shorter) =>
    Array.from({ length: size }, (_, at) => shorter.toSpliced(size - 1 - at, 0, size - 1))
  );
}

/** One more than the most ways to fill a column below its first cell. */
function fillingsBound(rows: number, last: number): number {
  let ways = 1;
  for (let row = 1; row < rows; row++) ways *= Math.max(0, last + 1 - row);
  return ways + 1;
}

function orbitCount(rows: number, last: number): number {
  return roughBinomial(last + 2 ** (rows - 1) - 1, last) / 2 ** log2Factorial(rows - 1);
}

/** The kernel's table of types. A type is the set of rows below the first that may use a symbol. */
function loadTypes(arena: Arena, types: number[], rows: number): number {
  const factorial = factorials(rows).map(Number);
  const sizes = types.map(countBits);
  return arena.words(types.flatMap((allowed, at) => {
    const removal = types.filter((set) => (set & allowed) === set).flatMap((set) => [
      (-1) ** countBits(set) * factorial[countBits(set)],
      4 * (types.length - 1 - set),
    ]);
    const level = [sizes.indexOf(sizes[at]), sizes.lastIndexOf(sizes[at]) + 1];
    return [allowed, ...level, (-1) ** (rows - 1 - sizes[at]), arena.words([...removal, 0])];
  }));
}

/** The kernel's list of the permutations of those rows, but the identity, as they act on types. */
function loadGroup(kernel: Kernel, arena: Arena, types: number[], rows: number): number {
  const positions = types.map((_, type) => types.indexOf(type));
  const group = permutations(rows - 1).slice(1);
  const first = arena.reserve(group.length * types.length);
  const images = new Uint8Array(kernel.memory.buffer, first);
  group.forEach((moved, index) => {
    const imageOf = (type: number): number =>
      positions[moved.reduce((image, to, from) => image | (type >> from & 1) << to, 0)];
    images.set(types.map(imageOf), index * types.length);
  });
  return arena.words(group.map((_, index) => first + index * types.length));
}

/**
 * For each prime, a share of the rectangles of `rows` × n for n = 0…last.
 *
 * Doyle's formula, by orbits. With T = 2^(rows − 1) types of symbol, the time for each prime is
 * about C(last + T, T)/(rows − 1)!. The memory is that of its tables.
 */
export const doyleResidues: Task<DoylePiece, number[][]> = defineTask(
  import.meta.url,
  function* ({ rows, last, primes, piece, pieces, wasm }) {
    const kernel = instantiate<Kernel>(wasm);
    const arena = new Arena(kernel.memory);
    const factorial = factorials(Math.max(last, rows));
    const [order, bound] = [Number(factorial[rows - 1]), fillingsBound(rows, last)];
    const types = Array.from({ length: 2 ** (rows - 1) }, (_, type) => type)
      .sort((a, b) => countBits(b) - countBits(a));
    const lanes = Array.from({ length: DOYLE_LANES }, (_, lane) => primes[lane] ?? primes[0]);
    kernel.setSizes(last, types.length, order, bound);
    kernel.setTables(
      loadTypes(arena, types, rows),
      arena.reserve(4 * DOYLE_LANES * (last + 1) * bound),
      arena.reserve(8 * DOYLE_LANES * (last + 1) * bound),
      arena.reserve(4 * types.length),
    );
    new Float64Array(kernel.memory.buffer, 64).set([...lanes, ...lanes.map((prime) => 1 / prime)]);
    for (let exponent = 0; exponent <= last; exponent++) {
      const inverses = lanes.map((prime) => {
        const inverse = Number(inverseMod(BigInt(exponent || 1), BigInt(prime)));
        return 2 * inverse > prime ? inverse - prime : inverse;
      });
      kernel.fillPowers(exponent, arena.words(inverses));
      yield 0;
    }

    const frames = arena.reserve((last + 1) * (24 + 4 * (types.length + order)));
    kernel.begin(frames, loadGroup(kernel, arena, types, rows), piece, pieces);
    const expected = 1.2 * orbitCount(rows, last) / pieces;
    for (let done = 0, summed = 0; summed >= 0; summed = kernel.walk(20_000)) {
      yield Math.min(0.98, (done += summed) / expected);
    }

    const terms = arena.reserve(8 * DOYLE_LANES * (last + 1));
    for (let size = 0; size <= last; size++) {
      kernel.spread(size, (-1) ** (rows - 1), terms);
      yield 0.99;
    }
    const sums = new Float64Array(kernel.memory.buffer, terms);
    return primes.map((prime, lane) =>
      Array.from(
        { length: last + 1 },
        (_, n) => Number(mod(BigInt(sums[DOYLE_LANES * n + lane]) * factorial[n], BigInt(prime))),
      )
    );
  },
);

/** What one of `pieces` shares takes. */
export function doyleCost(rows: number, last: number, pieces: number): Cost {
  const entries = (last + 1) * fillingsBound(rows, last);
  const each = TIMINGS.doyleOrbit + TIMINGS.doyleOrbitSet * rows * 2 ** rows;
  return {
    seconds: 2e-3 + TIMINGS.doyleEntry * entries + each * orbitCount(rows, last) / pieces,
    bytes: 12 * DOYLE_LANES * entries,
  };
}
