import type { Random } from "../../../lib/math/integers/random.ts";
import {
  collect,
  multiplyMultivariate,
  type Multivariate,
} from "../../../lib/math/polynomials/multivariate.ts";
import type { RationalFunction, Sequence } from "../../../mod.ts";
import { assertEquals } from "../../assert.ts";

/** Up to `most` shifts within `reach` of 0, perhaps with repeats. */
export function randomShifts(random: Random, reach: number, most: number) {
  return Array.from({ length: random.between(0, most) }, () => random.between(-reach, reach));
}

export function randomPairs(random: Random, rows: number, reach: number, most: number) {
  const pairs: Record<string, number[]> = {};
  for (let row = 1; row < rows; row++) {
    for (let later = row + 1; later <= rows; later++) {
      pairs[`${row},${later}`] = randomShifts(random, reach, most);
    }
  }
  return pairs;
}

/** Checks every proved method, and the list, against the arrays that an oracle gives up to `last`. */
export async function assertAgrees(
  sequence: Sequence,
  last: number,
  oracle: (n: number) => number[][][],
  except: string[] = [],
) {
  const counts: bigint[] = [];
  const sorted = (arrays: unknown[]) => arrays.map((array) => JSON.stringify(array)).sort();
  for (let n = sequence.offset; n <= last; n++) {
    const arrays = oracle(n);
    counts.push(BigInt(arrays.length));
    if (arrays.length < 3000) assertEquals(sorted([...sequence.list(n)]), sorted(arrays));
  }
  for (const method of sequence.methods.filter((name) => !["guessed", ...except].includes(name))) {
    const [options, label] = [{ method, threads: 1 }, `${sequence.title} by ${method}`];
    assertEquals((await sequence.upTo(last, options)).terms, counts, label);
    assertEquals(await sequence.at(last, options), counts.at(-1), label);
  }
}

/** The coefficients of X^0…X^last, as polynomials in the other variables. */
export function taylor({ numerator, denominator }: RationalFunction, last: number) {
  const part = (polynomial: Multivariate, power: number, sign: bigint) =>
    polynomial.filter(({ powers }) => powers[0] === power)
      .map(({ coefficient, powers }) => ({
        coefficient: sign * coefficient,
        powers: powers.slice(1),
      }));
  const series: Multivariate[] = [];
  for (let n = 0; n <= last; n++) {
    const earlier = series.flatMap((term, at) =>
      multiplyMultivariate(term, part(denominator, n - at, -1n))
    );
    series.push(collect([...part(numerator, n, 1n), ...earlier]));
  }
  return series;
}
