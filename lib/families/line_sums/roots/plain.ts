/**
 * Counting by roots of unity, after Canfield and McKay (2005), written plainly.
 *
 * Give each column a variable. A row with s ones is a monomial of the elementary symmetric
 * polynomial e_s, so the matrices are the monomials of e_s^rows. Divide by the product of the
 * variables to the power t, and average over all ways to give each variable a q-th root of unity.
 * What is left counts the matrices whose column sums are all t modulo q.
 *
 * A term depends only on the multiset of roots. Write it as a near and a far part, with the
 * polynomials ∏ (1 + root·z): then e_s is a dot product of the two. Multiplying all roots by one of
 * them changes no term, so keep the multisets in which no root is more frequent than 1.
 *
 * The kernel takes a multiset together with its reflection, and looks the power up in a table,
 * which needs small primes. With an even q, its near side is the even powers of ω. It then avoids
 * most ties, since those can be turned among themselves, and one more turn swaps the sides.
 *
 * @module
 */
import { factorial } from "../../../math/integers/factorials.ts";
import { chineseRemainder } from "../../../math/modular/chinese_remainder.ts";
import { inverseMod, powerMod } from "../../../math/modular/modular.ts";
import { primesBelow } from "../../../math/modular/primes.ts";
import { paced } from "../../../runtime/steps.ts";
import { defineTask, type Task } from "../../../runtime/task.ts";
import { farRoots, rootsOfUnity, type RootSum, sumBound } from "./sum.ts";

/** A multiset of one side's roots. */
interface Side {
  counts: number[];
  /** The coefficients of ∏ (1 + root·z). The last is the product of the roots. */
  polynomial: bigint[];
}

function* multisets(roots: bigint[], size: number, prime: bigint): Generator<Side> {
  if (roots.length === 0 && size === 0) yield { counts: [], polynomial: [1n] };
  for (let count = 0; count <= size && roots.length > 0; count++) {
    for (let { counts, polynomial } of multisets(roots.slice(1), size - count, prime)) {
      for (let factor = 0; factor < count; factor++) {
        const before = [0n, ...polynomial];
        polynomial = before.map((lower, at) => ((before[at + 1] ?? 0n) + roots[0] * lower) % prime);
      }
      yield { counts: [count, ...counts], polynomial };
    }
  }
}

function* sumModulo(sum: RootSum, modulus: number): Generator<void, bigint> {
  const { rows, columns, rowSum, columnSum, order } = sum;
  const prime = BigInt(modulus);
  const roots = rootsOfUnity(order, modulus).map(BigInt);
  const nearRoots = order - farRoots(order);
  let total = 0n;
  for (let size = 0; size <= columns; size++) {
    const farSides = [...multisets(roots.slice(nearRoots), size, prime)];
    for (const near of multisets(roots.slice(0, nearRoots), columns - size, prime)) {
      for (const far of farSides) {
        const counts = [...near.counts, ...far.counts];
        if (counts.some((count) => count > counts[0])) continue;
        const ties = counts.filter((count) => count === counts[0]).length;
        const elementary = far.polynomial
          .reduce((dot, entry, at) => dot + entry * (near.polynomial[rowSum - at] ?? 0n), 0n);
        const product = near.polynomial.at(-1)! * far.polynomial.at(-1)!;
        const divisor = counts.reduce((all, count) => all * factorial(count), BigInt(ties)) *
          powerMod(product, BigInt(columnSum), prime);
        total += powerMod(elementary, BigInt(rows), prime) * inverseMod(divisor, prime);
      }
      yield;
    }
  }
  const assignments = BigInt(order) ** BigInt(columns - 1);
  return total * factorial(columns) * inverseMod(assignments, prime) % prime;
}

/** The sums, exactly. */
export const plainRootsTask: Task<readonly RootSum[], bigint[]> = defineTask(
  import.meta.url,
  function* (sums) {
    const values: bigint[] = [];
    for (const sum of sums) {
      const [primes, residues]: [number[], bigint[]] = [[], []];
      let left = sumBound(sum);
      for (const prime of primesBelow(2 ** 50)) {
        if ((prime - 1) % sum.order !== 0) continue;
        primes.push(prime);
        residues.push(yield* paced(sumModulo(sum, prime), () => values.length / sums.length));
        if ((left /= BigInt(prime)) === 0n) break;
      }
      values.push(chineseRemainder(primes)(residues));
    }
    return values;
  },
);
