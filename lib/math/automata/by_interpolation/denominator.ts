import type { Random } from "../../integers/random.ts";
import { berlekampMassey } from "../../modular/berlekamp_massey.ts";
import { interpolate } from "../../modular/interpolation.ts";
import type { PrimeField } from "../../modular/prime_field.ts";
import { digitsOf } from "../../polynomials/sparse/packed.ts";
import type { WeightedAutomaton } from "../weighted.ts";

/** The reduced denominator at one point: the shortest recurrence of the sums of walks. */
function recurrenceAt(
  { states, start, edges }: WeightedAutomaton,
  field: PrimeField,
): (point: readonly number[]) => number[] {
  const coefficients = edges.map(({ coefficient }) => field.from(coefficient));
  return (point) => {
    const weights = edges.map(({ powers }, at) => {
      let weight = coefficients[at];
      for (let variable = 0; variable < point.length; variable++) {
        for (let left = powers[variable]; left > 0; left--) {
          weight = field.reduce(weight * point[variable]);
        }
      }
      return weight;
    });
    let [sums, next] = [new Float64Array(states), new Float64Array(states)];
    sums[start] = 1;
    const series: number[] = [];
    while (series.push(field.positive(sums[0])) < 2 * states) {
      next.fill(0);
      for (let at = 0; at < edges.length; at++) {
        const { from, to } = edges[at];
        next[to] = field.reduce(next[to] + sums[from] * weights[at]);
      }
      [sums, next] = [next, sums];
    }
    return berlekampMassey(series, field.prime);
  };
}

/**
 * The denominator's coefficients modulo a prime, in a box with these sizes, whose first axis is the
 * power of the length's variable. Gives nothing if a point has a recurrence of another order.
 */
export function* denominatorModulo(
  automaton: WeightedAutomaton,
  sizes: readonly number[],
  field: PrimeField,
  random: Random,
): Generator<number, Int32Array | undefined> {
  const [length, ...axes] = sizes;
  const box = new Int32Array(sizes.reduce((product, size) => product * size));
  const origins = axes.map(() => field.reduce(random.below(field.prime)));
  const at = recurrenceAt(automaton, field);
  for (let index = 0; index * length < box.length; index++) {
    const recurrence = at(
      digitsOf(index, axes).map((by, axis) => field.reduce(origins[axis] - by)),
    );
    if (recurrence.length !== length) return undefined;
    box.set(recurrence, index * length);
    yield index * length / box.length;
  }
  for (let axis = 0, stride = length; axis < axes.length; stride *= axes[axis++]) {
    const line = new Array<number>(axes[axis]);
    for (let first = 0; first < box.length; first++) {
      if (Math.floor(first / stride) % line.length !== 0) continue;
      for (let at = 0; at < line.length; at++) line[at] = box[first + at * stride];
      const polynomial = interpolate(field, line, origins[axis]);
      for (let at = 0; at < line.length; at++) box[first + at * stride] = polynomial[at] ?? 0;
    }
  }
  return box;
}

/** The likely sizes of the denominator's box, from a random line along each axis. */
export function* probeSizes(
  automaton: WeightedAutomaton,
  variables: number,
  field: PrimeField,
  random: Random,
): Generator<number, number[]> {
  const at = recurrenceAt(automaton, field);
  const point = Array.from({ length: variables }, () => field.reduce(random.below(field.prime)));
  const sizes = [at(point).length];
  for (let axis = 0; axis < variables; axis++) {
    // Mixing the coefficients gives one polynomial, whose differences vanish past its degree.
    const mix = Array.from(
      { length: automaton.states + 1 },
      () => field.reduce(random.below(field.prime)),
    );
    const differences: number[] = [];
    const most = automaton.states *
      automaton.edges.reduce((top, { powers }) => Math.max(top, powers[axis]), 0);
    while (differences.length <= most + 1 && differences.at(-1) !== 0) {
      let value = at(point.with(axis, field.reduce(point[axis] + differences.length)))
        .reduce((sum, coefficient, power) => field.reduce(sum + coefficient * mix[power]), 0);
      for (const [order, earlier] of differences.entries()) {
        [differences[order], value] = [value, field.reduce(value - earlier)];
      }
      differences.push(value);
      yield 0;
    }
    sizes.push(Math.max(1, differences.length - 1));
  }
  return sizes;
}
