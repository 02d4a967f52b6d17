/**
 * How a sequence grows. Its recurrence allows a few ways, and its terms choose among them. A way is
 * given only if the terms follow it, follow no other, and have gone so far that any faster way would
 * have shown itself.
 *
 * @module
 */
import { log2Factorial } from "../../math/integers/factorials.ts";
import { bitLength } from "../../math/integers/integers.ts";
import { log2 } from "../../math/integers/logarithm.ts";
import { integerRootsFrom } from "../../math/polynomials/integer_roots.ts";
import { within } from "../../runtime/steps.ts";
import { unrollingSeconds } from "../far_terms.ts";
import type { Operator } from "../operator.ts";
import { nextTerm, type Rule } from "../unroll.ts";
import { limitOf, nodesFor } from "./constant.ts";
import { edges, exponentsOf, leastLog2Size, type Root, rootsNear } from "./solutions.ts";

/** |a(n)| grows like constant · n!^factorialPower · rate^n · n^exponent. */
export interface Growth {
  /** The power of n!, which may be a fraction. */
  factorialPower: number;
  /** The base of the exponential. */
  rate: number;
  /**
   * The power of n, perhaps with a power of log n beside it. Left out where terms oscillate, where
   * a factor such as exp(√n) may stand there, and where the terms do not tell.
   */
  exponent?: number;
  /** The limit of the ratio, rounded to `constantDigits`. Left out where the terms show none. */
  constant?: number;
  /** The significant digits of the constant that can be trusted, at most 14. */
  constantDigits?: number;
}

/** The terms are first taken this far, and then twice as far until they tell. */
const FIRST_LAST = 1536;
const GREATEST_LAST = 2 ** 18;
/** The estimated time for the terms of a first look, and for those of any later one. */
const [FIRST_SECONDS, LATER_SECONDS] = [120, 2];
/** Roots within this many bits of the observed rate, a tenth of it, are sure to be found. */
const SEARCHED_BITS = 0.137;

/** What is kept of the terms up to `last`. */
interface Sample {
  last: number;
  /** Near a quarter, a half and the whole of the way: the indices and lengths of some neighbours. */
  windows: [n: number, log2Size: number][][];
  /** The terms at the nodes of the extrapolation, and near `last`. */
  terms: Map<number, bigint>;
}

/** How far the terms are first taken, past all that may change their way. */
function firstLast({ coefficients, validFrom, initial, offset }: Rule, width: number): number {
  const order = coefficients.length - 1;
  // At a root of the first or last coefficient, the sequence can change to another solution.
  const roots = [coefficients[0], coefficients[order]].flatMap((end) =>
    integerRootsFrom(end, BigInt(validFrom))
  );
  const settled = Math.max(validFrom, -offset, ...roots.map(Number), ...initial.keys()) + order;
  let last = FIRST_LAST;
  while (last < 4 * (settled + width)) last *= 2;
  return last;
}

/** Takes the terms up to `last`, with windows of `width`. Gives nothing if they end in zeros. */
function* sampleOf(rule: Rule, last: number, width: number): Generator<number, Sample | undefined> {
  const { coefficients, offset } = rule, ends = [last / 4, last / 2, last];
  const kept = new Set(
    Array.from({ length: 12 }, (_, residue) => nodesFor(last, residue).flat()).flat(),
  );
  const sample: Sample = { last, windows: [[], [], []], terms: new Map() };
  const window: bigint[] = [];
  for (let n = offset; n <= last; n++) {
    const term = nextTerm(rule, n, window);
    if (window.push(term) >= coefficients.length) window.shift();
    if (kept.has(n)) sample.terms.set(n, term);
    sample.windows[ends.findIndex((end) => end - width < n && n <= end)]?.push([n, log2(term)]);
    // The terms lengthen with n, and so does the time for each.
    yield ((n - offset) / (last - offset)) ** 2;
  }
  return window.some((term) => term !== 0n) ? sample : undefined;
}

/** For each window, the n and the length of the term that is largest once a growth is taken out. */
function peaks({ windows }: Sample, power: number, log2Rate: number): [number, number][] {
  return windows.map((window) =>
    window.map(([n, size]): [number, number] => [n, size - power * log2Factorial(n) - n * log2Rate])
      .reduce((best, next) => next[1] > best[1] ? next : best)
  );
}

/** The power of n that the terms seem to have on each of the two stretches between the windows. */
function seenExponents(sample: Sample, power: number, log2Rate: number): number[] {
  const points = peaks(sample, power, log2Rate);
  return points.slice(1).map(([n, size], at) =>
    (size - points[at][1]) / Math.log2(n / points[at][0])
  );
}

/** The logarithm of the rate that makes the two exponents equal. */
function seenLog2Rate(sample: Sample, power: number): number {
  let log2Rate = 0;
  // The peaks move with the rate, so it is found again.
  for (let round = 0; round < 4; round++) {
    const [early, late] = seenExponents(sample, power, log2Rate);
    log2Rate += (late - early) / (sample.last / 4);
  }
  return log2Rate;
}

/** The roots of one size, with the exponents of each. */
interface Way {
  power: number;
  log2Rate: number;
  roots: { root: Root; exponents: number[] | undefined }[];
}

/** The way that the terms follow, if it is clear. A faster one may be `hiddenBits` too small to see. */
function wayOf(operator: Operator, sample: Sample, hiddenBits: number): Way | undefined {
  const { last } = sample;
  const all = [...edges(operator)];
  // With the wrong power of n!, the rate that the terms show drifts with n.
  const drift = (power: number): number =>
    Math.abs(seenExponents(sample, power, seenLog2Rate(sample, power))[1]);
  const edge = all.reduce((best, next) => drift(next.power) < drift(best.power) ? next : best);
  const { power } = edge;
  const seen = seenLog2Rate(sample, power);
  if (!Number.isFinite(seen)) return undefined;
  const near = rootsNear(edge, seen).sort((a, b) =>
    Math.abs(a.log2Size - seen) - Math.abs(b.log2Size - seen)
  );
  if (near.length === 0) return undefined;
  const log2Rate = near[0].log2Size;
  const found = near.filter(({ log2Size }) => Math.abs(log2Size - log2Rate) < 1)
    .map((root) => ({ root, exponents: exponentsOf(operator, power, root) }));
  const roots = found.filter(({ root }) => Math.abs(root.log2Size - log2Rate) < 1e-11);
  if (roots.some(({ root }) => !(root.error < 1e-11))) return undefined;

  // How far, in bits, the terms stray from a root's growth as n doubles.
  const stray = ({ root, exponents = [0] }: Way["roots"][number]): number => {
    const shown = seenExponents(sample, power, root.log2Size);
    return Math.min(
      ...exponents.map((exponent) => Math.max(...shown.map((each) => Math.abs(each - exponent)))),
    );
  };
  const others = found.filter((each) => !roots.includes(each));
  const clear = Math.min(SEARCHED_BITS * last / 2, ...others.map(stray));
  if (!(8 * Math.min(...roots.map(stray)) + 16 < clear)) return undefined;

  // How far, in bits, a faster solution that began as 1 would be ahead of the last terms.
  const lead = (power: number, log2Rate: number, exponents: number[] = []): number =>
    Math.min(0, ...exponents) * Math.log2(last) - peaks(sample, power, log2Rate)[2][1];
  const leads = [
    ...all.filter((other) => other.power > power).map((other) =>
      lead(other.power, leastLog2Size(other))
    ),
    ...others.filter(({ root }) => root.log2Size > log2Rate).map(({ root, exponents }) =>
      lead(power, root.log2Size, exponents)
    ),
  ];
  const counted = found.reduce(
    (sum, { root }) => sum + root.multiplicity * (root.direction[1] === 0 ? 1 : 2),
    0,
  );
  if (counted !== edge.characteristic.length - 1) leads.push(lead(power, log2Rate + SEARCHED_BITS));
  return leads.every((bits) => bits > hiddenBits) ? { power, log2Rate, roots } : undefined;
}

/** The fraction with a small denominator that a float stands for, if there is one. */
function asFraction(value: number, error: number): [number, number] | undefined {
  for (let bottom = 1; bottom <= 60; bottom++) {
    if (Math.abs(value - Math.round(value * bottom) / bottom) < error) {
      return [Math.round(value * bottom) + 0, bottom];
    }
  }
}

/** The exponent and the constant of a way, as far as the terms tell them. */
function detailsOf(
  { power, log2Rate, roots }: Way,
  sample: Sample,
  hiddenBits: number,
): Partial<Growth> {
  if (roots.some(({ exponents }) => !exponents)) return {};
  const shown = seenExponents(sample, power, log2Rate);
  const candidates = roots.flatMap(({ root, exponents }) =>
    exponents!.map((value) => ({ root, value }))
  )
    .sort((a, b) => b.value - a.value);
  const gapBelow = (value: number): number =>
    Math.min(1, ...candidates.map((other) => value - other.value).filter((gap) => gap > 1e-3));
  const match = candidates.find(({ root, value }) =>
    root.direction[1] === 0 && shown.every((each) => Math.abs(each - value) < gapBelow(value) / 4)
  );
  if (!match) return {};
  const { root, value } = match;
  const fraction = asFraction(value, root.multiplicity > 1 ? 1e-4 : 1e-7);
  const nodes = Array.from(
    { length: roots.length > 1 ? 12 : 1 },
    (_, residue) => nodesFor(sample.last, residue),
  ).flat();
  const limit = fraction && limitOf(sample.terms, nodes, power, root, fraction);
  // Only a limit to very many bits shows that no higher power of n, and no logarithm, lies hidden.
  const isPure = limit !== undefined && limit.bits > hiddenBits;
  if (candidates[0].value > value + 1e-3 && !isPure) return {};
  const exponent = fraction
    ? fraction[0] / fraction[1]
    : Number(value.toFixed(root.multiplicity > 1 ? 3 : 6));
  if (!limit || (root.multiplicity > 1 && !isPure)) return { exponent };
  // A rest that falls like n^−gap leaves an error of about 1.5/gap times the difference seen.
  const constantDigits = Math.min(
    14,
    Math.floor((limit.bits - Math.log2(40 / gapBelow(value))) * Math.log10(2)),
  );
  const constant = 2 ** limit.log2[0] * 2 ** limit.log2[1];
  if (constantDigits < 2 || !(1e-300 < constant && constant < 1e300)) return { exponent };
  return { exponent, constant: Number(constant.toPrecision(constantDigits)), constantDigits };
}

/** The growth of a sequence, or nothing if it ends in zeros or its terms do not tell. */
export function* growthOf(rule: Rule): Generator<number, Growth | undefined> {
  if (rule.coefficients.length === 1) return undefined;
  // A part of the sequence can hardly be smaller, beside the rest, than its initial values are long.
  const hiddenBits = 40 + Math.max(0, ...[...rule.initial.values()].map(bitLength));
  let [growth, looks]: [Growth | undefined, number] = [undefined, 0];
  const width = Math.max(24, rule.coefficients.length);
  for (
    let [last, limit] = [firstLast(rule, width), FIRST_SECONDS];
    last <= GREATEST_LAST && unrollingSeconds(rule, last) <= limit;
    [last, limit] = [2 * last, LATER_SECONDS]
  ) {
    const sample = yield* within(sampleOf(rule, last, width), 0, 0.95);
    if (!sample) break;
    const way = wayOf(rule.coefficients, sample, hiddenBits);
    if (!way) continue;
    const rate = Number((2 ** way.log2Rate).toPrecision(11));
    growth = { factorialPower: way.power + 0, rate, ...detailsOf(way, sample, hiddenBits) };
    const canTellMore = way.roots.every(({ exponents }) => exponents) &&
      way.roots.some(({ root }) => root.direction[1] === 0);
    if (growth.constantDigits === 14 || !canTellMore || ++looks === 3) break;
    if (unrollingSeconds(rule, 2 * sample.last) > 1 && growth.exponent !== undefined) break;
  }
  return growth && Number.isFinite(growth.rate) ? growth : undefined;
}
