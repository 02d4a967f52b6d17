import { Random } from "../../integers/random.ts";
import { Lift } from "../../modular/lift.ts";
import { primeFields } from "../../modular/prime_field.ts";
import { collect, type Monomial, type Multivariate } from "../../polynomials/multivariate.ts";
import { type Numbered, NumberedRing } from "../../polynomials/sparse/numbered.ts";
import { digitsOf } from "../../polynomials/sparse/packed.ts";
import type { WalkSum, WeightedAutomaton } from "../weighted.ts";
import { denominatorModulo, probeSizes } from "./denominator.ts";

/**
 * The series times the denominator, exactly, if that has degree below `order`. Past the denominator
 * the product obeys the automaton, so by Cayley and Hamilton as many zeros as states prove the rest.
 */
export function* provedNumerator(
  { states, start, edges }: WeightedAutomaton,
  denominator: Multivariate,
  order: number,
): Generator<number, Multivariate | undefined> {
  const ring = new NumberedRing(denominator[0].powers.length - 1);
  const numerator: Monomial[] = [];
  let sums: Numbered[] = [];
  for (let power = 0; power < order + states; power++) {
    const next = Array.from({ length: states }, (): Numbered => new Map());
    for (const edge of power === 0 ? [] : edges) {
      ring.addMultiple(next[edge.to], sums[edge.from], edge);
      yield 1;
    }
    for (const { coefficient, powers } of denominator.filter((term) => term.powers[0] === power)) {
      ring.addMultiple(next[start], ring.one(), { coefficient, powers: powers.slice(1) });
    }
    sums = next;
    if (power >= order && sums[0].size > 0) return undefined;
    if (power >= order && sums.every(({ size }) => size === 0)) break;
    for (const { coefficient, powers } of ring.expand(sums[0])) {
      numerator.push({ coefficient, powers: [power, ...powers] });
    }
  }
  return numerator;
}

/**
 * The generating function in lowest terms. It interpolates the reduced denominator modulo primes,
 * until the exact check proves it. `onBox` is told the box's sizes before the work, and may throw.
 *
 * Time, for each prime: the points of the box × states × (edges + states).
 */
export function* walkSum(
  automaton: WeightedAutomaton,
  variables: number,
  onBox: (sizes: readonly number[]) => void,
): Generator<number, WalkSum> {
  const random = new Random(0);
  let [sizes, lift] = [[] as number[], new Lift()];
  for (const field of primeFields()) {
    // An unlucky point can mislead a probe, so each prime repeats it.
    const probed = yield* probeSizes(automaton, variables, field, random);
    if (`${probed}` !== `${sizes}`) [sizes, lift] = [probed, new Lift()];
    onBox(sizes);
    const box = yield* denominatorModulo(automaton, sizes, field, random);
    if (!box) continue;
    lift.add(field, box);
    if (!lift.isShort(8)) continue;
    const denominator = collect(
      lift.values.flatMap((coefficient, index) =>
        coefficient === 0n ? [] : [{ coefficient, powers: digitsOf(index, sizes) }]
      ),
    );
    const numerator = yield* provedNumerator(automaton, denominator, sizes[0] - 1);
    if (numerator) return { numerator, denominator };
  }
  throw new Error("No prime gave the generating function");
}
