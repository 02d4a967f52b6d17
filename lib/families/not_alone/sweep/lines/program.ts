/**
 * Writes one problem's circuit as WebAssembly, for four neighbouring points of a line. With every
 * slot a register or a fixed address, it needs no lists to read and few checks of bounds.
 *
 * @module
 */
import { type Code, i32, local, Procedure, v128 } from "../assembler.ts";
import type { Circuit } from "../circuit.ts";

/** What the program is written from. */
export interface Source {
  circuit: Circuit;
  /** The states of each block. */
  sizes: number[];
}

/** The addresses and constants of one thread, which `lines.as.ts` describes. */
type Places = Record<string, number>;

/** An inlet's size, and its fields as in `lines.as.ts`. */
export const INLET = { size: 32, counts: 0, stride: 4, shift: 8, length: 12, bits: 16 } as const;
/** Added to both sides, this makes a signed comparison an unsigned one. */
const BIAS = 2 ** 31;

/** The slots that the join multiplies, each with its place among them. */
export function factorsOf({ products }: Circuit): Map<number, number> {
  const slots = new Set(products.flatMap(({ left, right }) => [left, right]));
  return new Map([...slots].map((slot, index) => [slot, index]));
}

/** Where one limb of a factor is kept for the join. */
function factorAt(
  places: Places,
  factors: Map<number, number>,
  slot: number,
  limb: number,
): number {
  return places.factors + 16 * (limb * factors.size + factors.get(slot)!);
}

/**
 * `(position, limb, stride)`: takes one limb of four points from the inlets through the additions, to
 * the outlets and the factors. Unless `carrying`, the sums must fit the first limb.
 *
 * No overflow: with f members, a sum is at most f·(2^limbBits − 1) and a carry at most f − 1.
 */
function step(
  { circuit, sizes }: Source,
  places: Places,
  { carrying, sending }: { carrying: boolean; sending: boolean },
): Procedure {
  const code = new Procedure(3);
  const [position, limb, stride] = [local(0), carrying ? local(1) : i32.of(0), local(2)];
  const rows = (first: Code, count: Code, length: Code): Code =>
    i32.add(first, i32.multiply(count, length));
  const start = code.keep(i32.multiply(position, i32.of(4)), "i32");
  const lanes = code.keep(
    v128.add(v128.splat(position), v128.of(BIAS, BIAS + 1, BIAS + 2, BIAS + 3)),
  );
  const bitsBelow = code.keep(i32.multiply(limb, i32.of(places.limbBits)), "i32");
  const limbMask = code.keep(v128.splat(i32.of(2 ** places.limbBits - 1)));
  const factors = factorsOf(circuit);
  const factorRow = carrying ? i32.multiply(limb, i32.of(16 * factors.size)) : undefined;

  const parts = new Map(circuit.additions.map(([result, ...parts]) => [result, parts]));
  const sums = new Map<number, Code>([[circuit.zero, v128.of(0, 0, 0, 0)]]);
  function sum(slot: number): Code {
    if (!sums.has(slot)) {
      sums.set(slot, code.keep(parts.get(slot)!.map(sum).reduce((a, b) => v128.add(a, b))));
    }
    return sums.get(slot)!;
  }
  const isReady = (slot: number): boolean => sums.has(slot) || !!parts.get(slot)?.every(isReady);

  const results = new Map<number, Code>();
  let seen = v128.of(0, 0, 0, 0);
  function result(slot: number): Code {
    if (results.has(slot)) return results.get(slot)!;
    let value = sum(slot);
    if (carrying) {
      const carry = places.carries + 16 * slot;
      const whole = code.keep(v128.add(value, v128.load(carry)));
      code.run(v128.store(carry, v128.shiftRight(whole, i32.of(places.limbBits))));
      value = code.keep(v128.and(whole, limbMask));
    }
    if (factors.has(slot)) {
      code.run(v128.store(factorAt(places, factors, slot, 0), value, factorRow));
    }
    seen = code.keep(v128.or(seen, value));
    results.set(slot, value);
    return value;
  }

  const firstStates = sizes.map((_, block) => sizes.slice(0, block).reduce((a, b) => a + b, 0));
  const sent = sizes.map(() => 0);
  sizes.forEach((size, block) => {
    const inlet = places.inlets + block * INLET.size;
    const inStride = code.keep(i32.load(inlet + INLET.stride), "i32");
    let from = i32.add(i32.load(inlet + INLET.counts), start);
    let present = v128.above(
      v128.loadSplat(inlet + INLET.length),
      v128.add(lanes, v128.loadSplat(inlet + INLET.shift)),
    );
    if (carrying) {
      // A message with no such limb is read at address 0, and masked.
      const hasLimb = i32.below(bitsBelow, i32.load(inlet + INLET.bits));
      from = i32.select(rows(from, i32.multiply(limb, i32.of(size)), inStride), i32.of(0), hasLimb);
      const limbs = v128.above(v128.loadSplat(inlet + INLET.bits), v128.splat(bitsBelow));
      present = v128.and(present, limbs);
    }
    present = code.keep(present);
    for (let place = 0; place < size; place++) {
      from = code.keep(place === 0 ? from : i32.add(from, inStride), "i32");
      sums.set(firstStates[block] + place, code.keep(v128.and(v128.load(0, from), present)));
    }
    // Results leave as soon as they can, to free the registers. A message's rows must go in order.
    sizes.forEach((size, target) => {
      for (; sending && sent[target] < size; sent[target]++) {
        const slot = circuit.outputs[firstStates[target] + sent[target]];
        if (!isReady(slot)) break;
        const row = rows(start, rows(i32.of(sent[target]), limb, i32.of(size)), stride);
        code.run(v128.store(0, result(slot), i32.add(i32.load(places.outlets + 4 * target), row)));
      }
    });
    for (const slot of factors.keys()) if (isReady(slot)) result(slot);
  });
  code.run(v128.store(places.seen, seen));
  return code;
}

/** The products that a join of so many limbs can add up in 64 bits. */
export function runLength(limbBits: number, limbs: number): number {
  return Math.floor(2 ** (63 - 2 * limbBits) / limbs);
}

/**
 * `()`: adds the products of factors of `limbs` limbs to the totals, times the orbit's size. As in
 * Karatsuba's method, aᵢbⱼ + aⱼbᵢ is taken as (aᵢ − aⱼ)(bⱼ − bᵢ) + aᵢbᵢ + aⱼbⱼ.
 *
 * No overflow: sums may wrap on the way, but a word of a column ends as the true sum of two lanes of
 * `limbs` products for each member of a run, which is below 2⁶⁴. Its halves, times at most 128, add
 * under 2⁴⁰ to the totals, which the caller drains within 2²⁴ runs.
 */
function join({ circuit }: Source, places: Places, limbs: number): Procedure {
  const code = new Procedure(0);
  const factors = factorsOf(circuit);
  const limbsOf = (slot: number): Code[] =>
    Array.from(
      { length: limbs },
      (_, limb) => code.keep(v128.load(factorAt(places, factors, slot, limb))),
    );
  function addProduct(sums: Code[], at: number, left: Code, right: Code): void {
    const [low, high] = v128.signedProducts.map((product) => product(left, right));
    const both = v128.addWide(low, high);
    sums[at] = code.keep(sums[at] ? v128.addWide(sums[at], both) : both);
  }
  for (const times of [1, 2]) {
    const products = circuit.products.filter((product) => product.times === times);
    while (products.length > 0) {
      const [diagonal, crossed]: Code[][] = [[], []];
      for (const { left, right } of products.splice(0, runLength(places.limbBits, limbs))) {
        const [a, b] = [limbsOf(left), limbsOf(right)];
        for (let i = 0; i < limbs; i++) {
          addProduct(diagonal, i, a[i], b[i]);
          for (let j = 0; j < i; j++) {
            const differences = [v128.subtract(a[i], a[j]), v128.subtract(b[j], b[i])];
            addProduct(crossed, i + j, code.keep(differences[0]), code.keep(differences[1]));
          }
        }
      }
      const weight = code.keep(v128.splat(i32.multiply(i32.load(places.orbits), i32.of(times))));
      for (let column = 0; column < 2 * limbs - 1; column++) {
        const terms = diagonal.slice(Math.max(0, column - limbs + 1), column + 1);
        const sum = terms.concat(crossed[column] ? [crossed[column]] : []).reduce((a, b) =>
          v128.addWide(a, b)
        );
        const halves = code.keep(v128.shuffle(code.keep(sum), 0, 2, 1, 3));
        v128.unsignedProducts.forEach((product, half) => {
          const total = places.totals + 32 * column + 16 * half;
          code.run(v128.store(total, v128.addWide(v128.load(total), product(halves, weight))));
        });
      }
    }
  }
  return code;
}

/** One thread's program: the procedures that `lines.as.ts` calls by their places in its table. */
export function lineProgram(source: Source, places: Places): Procedure[] {
  const steps = [false, true].flatMap((carrying) =>
    [false, true].map((sending) => step(source, places, { carrying, sending }))
  );
  const joins = Array.from(
    { length: places.maxLimbs },
    (_, below) => join(source, places, below + 1),
  );
  return [...steps, ...joins];
}
