import { binomial } from "../../../math/integers/factorials.ts";
import { bitLength } from "../../../math/integers/integers.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { total } from "../sums.ts";
import { roundChoices } from "./choices.ts";
import { Digits, type Lowering } from "./digits.ts";
import { ascending, type LeftOption, leftOptions } from "./round.ts";

/** The counts of the states that differ only in their far code: by limb, then by its rank. */
type Page = Float64Array[];

/** A sorted left part. Its length tells the round. */
interface Left {
  values: number[];
  /** By the ones placed on the left. */
  placings?: LeftOption[][];
  /** By the covered value, and then by the ones placed on the left: the next round's left parts. */
  options: { ways: number; next: Left }[][][];
  /** The memo, by near code. */
  pages: Map<number, Page>;
}

function isZero(list: Float64Array): boolean {
  for (let at = 0; at < list.length; at++) if (list[at] !== 0) return false;
  return true;
}

function addMultiple(target: Float64Array, source: Float64Array, ways: number): void {
  for (let at = 0; at < source.length; at++) target[at] += ways * source[at];
}

function addLowered(target: Float64Array, source: Float64Array, { ends, ranks }: Lowering): void {
  for (let rank = 0, at = 0; rank < target.length; rank++) {
    let found = 0;
    for (const end = ends[rank]; at < end; at++) found += source[ranks[at]];
    target[rank] += found;
  }
}

/**
 * Lefty's recursion with its memo. The columns from the puck on are the digits of two numbers,
 * `near` and `far`. States with one left part and one near code have the same choices there, so
 * they are played and stored together, as a page.
 *
 * Counts are limbs in doubles, least first. A state adds up at most C(size − 1, sum) limbs and a
 * carry, and the radix keeps that below 2^53.
 *
 * Memory: the states, which grow about as (sum + 1)^size. Time: those times the choices of a
 * round.
 */
export class LeftyCounter {
  readonly #size: number;
  readonly #sum: number;
  readonly #farLength: number;
  readonly #digits: Digits;
  readonly #rowBits: number;
  readonly #lefts = new Map<string, Left>();
  /** Blank pages to add up in, by the columns from the puck on and the far code's digit sum. */
  readonly #scratch: Page[][] = [];

  /** For states with at most `open` columns from the puck on. */
  constructor(size: number, sum: number, open: number) {
    this.#size = size;
    this.#sum = sum;
    this.#farLength = Math.ceil(open / 2);
    this.#digits = new Digits(sum, this.#farLength);
    this.#rowBits = bitLength(binomial(size - 1, sum));
  }

  /** The ways to finish a state whose values add up to what the rows from the puck on hold. */
  count(state: readonly number[], puck: number): bigint {
    const digits = this.#digits;
    const split = Math.max(puck - 1, this.#size - this.#farLength);
    const [near, far] = [state.slice(puck - 1, split), state.slice(split)];
    const left = this.#left(ascending(state.slice(0, puck - 1)));
    const rank = digits.rank(digits.encode(far));
    return this.#page(left, digits.encode(near), total(far))
      .reduceRight((count, limb) => (count << BigInt(52 - this.#rowBits)) + BigInt(limb[rank]), 0n);
  }

  #left(values: number[]): Left {
    const key = values.join();
    if (!this.#lefts.has(key)) this.#lefts.set(key, { values, options: [], pages: new Map() });
    return this.#lefts.get(key)!;
  }

  #blankPage(open: number, farSum: number): Page {
    const limbs = 1 + Math.floor(open * this.#rowBits / (52 - this.#rowBits));
    const codes = this.#digits.counts[Math.min(open, this.#farLength)][farSum];
    return Array.from({ length: limbs }, () => new Float64Array(codes));
  }

  /** The memo's page, played out if it is new. The left part and `near` decide `farSum`. */
  #page(left: Left, near: number, farSum: number): Page {
    const known = left.pages.get(near);
    if (known) return known;
    const { places, counts } = this.#digits;
    const open = this.#size - left.values.length;
    const page = this.#blankPage(open, farSum);
    if (open === 0) page[0][0] = 1;
    else if (open > this.#farLength) {
      const place = places[open - this.#farLength - 1];
      this.#play(page, left, Math.floor(near / place), near % place, farSum);
    } else {
      // The puck is on the far code's first digit, and each value there has a run of the page.
      for (let covered = 0, start = 0; covered <= Math.min(this.#sum, farSum); covered++) {
        const end = start + counts[open - 1][farSum - covered];
        const run = page.map((limb) => limb.subarray(start, end));
        if (end > start) this.#play(run, left, covered, 0, farSum - covered);
        start = end;
      }
    }
    const radix = 2 ** (52 - this.#rowBits);
    for (let limb = 1; limb < page.length; limb++) {
      const [low, high] = [page[limb - 1], page[limb]];
      for (let rank = 0; rank < low.length; rank++) {
        const carry = Math.floor(low[rank] / radix);
        low[rank] -= carry * radix;
        high[rank] += carry;
      }
    }
    left.pages.set(near, page);
    return page;
  }

  /** Adds up every choice of one round. `near` and `farSum` are without the covered column. */
  #play(target: Page, left: Left, covered: number, near: number, farSum: number): void {
    const [sum, digits] = [this.#sum, this.#digits];
    left.placings ??= Array.from({ length: sum + 1 }, (_, ones) => leftOptions(left.values, ones));
    const options = left.options[covered] ??= left.placings.map((list) =>
      list.map(({ ways, values }) => ({
        ways: Number(ways),
        next: this.#left(ascending([...values, covered])),
      }))
    );
    const open = this.#size - left.values.length - 1;
    const nears = options.map((_, ones) => digits.lower(near, ones));
    for (let farOnes = Math.min(sum, farSum); farOnes >= 0; farOnes--) {
      const later = (this.#scratch[open] ??= [])[farSum - farOnes] ??= this.#blankPage(
        open,
        farSum - farOnes,
      );
      for (let nearOnes = sum - farOnes; nearOnes >= 0; nearOnes--) {
        for (const { ways, next } of options[sum - farOnes - nearOnes]) {
          for (const nextNear of nears[nearOnes]) {
            const page = this.#page(next, nextNear, farSum - farOnes);
            for (let limb = 0; limb < page.length; limb++) {
              addMultiple(later[limb], page[limb], ways);
            }
          }
        }
      }
      const lowering = digits.lowering(farSum, farOnes);
      later.forEach((limb, at) => {
        if (isZero(limb)) return;
        addLowered(target[at], limb, lowering);
        limb.fill(0);
      });
    }
  }
}

/** Lefty's count for one size, as a list of one term. */
export const leftyTask: Task<{ size: number; sum: number }, bigint[]> = defineTask(
  import.meta.url,
  function* ({ size, sum }): Generator<number, bigint[]> {
    const counter = new LeftyCounter(size, sum, size);
    const choices = [...roundChoices(new Array(size).fill(sum), 1, sum)];
    let count = 0n;
    for (const [done, { state }] of choices.entries()) {
      count += counter.count(state, 2);
      yield (done + 1) / choices.length;
    }
    return [count];
  },
);
