/** Checks balanced counts by sums over roots of unity, modulo a few primes. */
import { type Context, type Cost, inSeries, narrow, type Resources } from "../../jobs/method.ts";
import { mapInParallel } from "../../runtime/parallel.ts";
import type { Checksum, ChecksumRequest } from "../../sequence/double_check/checksum.ts";
import type { Table } from "../../sequence/table.ts";
import { shortSum, withFullColumns } from "../line_sums/roots/balanced.ts";
import { requireFewRoots, requirePrimes, sliceSums } from "../line_sums/roots/plan.ts";
import { exactSum } from "../line_sums/roots/rectangle.ts";
import type { RootSum } from "../line_sums/roots/sum.ts";

/** A wrong term passes only if all the primes divide its error, and they hold over this many bits. */
const LEAST_BITS = 36;

/** A sum, and what the table says that it is. */
interface Claim {
  sum: RootSum;
  value(table: Table): bigint;
}

function checksumOf(claims: Claim[], { threads }: Resources): Pick<Checksum, "cost" | "findFault"> {
  const jobs = claims.map((claim) => {
    const { slices, cost, compute } = sliceSums([claim.sum]);
    const primes = requirePrimes([claim.sum], LEAST_BITS);
    const width = Math.min(threads, slices * primes.length);
    const rounds = Math.ceil(slices * primes.length / width);
    const whole: Cost = { seconds: rounds * cost.seconds, bytes: width * cost.bytes };
    return { ...claim, slices, compute, primes, whole };
  });
  const cost = inSeries(jobs.map(({ whole }) => whole));
  async function findFault(table: Table, context: Context): Promise<number | undefined> {
    let done = 0;
    for (const { value, slices, compute, primes, whole } of jobs) {
      const parts = primes.flatMap((prime) =>
        Array.from({ length: slices }, (_, slice) => ({ prime, slice }))
      );
      const left = new Map(primes.map((prime) => [prime, value(table)]));
      await mapInParallel(
        parts,
        threads,
        (fraction) => context.report((done + fraction * whole.seconds) / cost.seconds),
        async ({ prime, slice }, report) => {
          const [[share]] = await compute([prime], narrow(context, report), slice);
          left.set(prime, left.get(prime)! - BigInt(share));
        },
      );
      const failed = primes.find((prime) => left.get(prime)! % BigInt(prime) !== 0n);
      if (failed) return failed;
      done += whole.seconds;
    }
  }
  return { cost, findFault };
}

/**
 * A checksum that tests each term by a sum of its own. That takes one root more than the method
 * `roots` does, so it has other multisets, other primes and no subtraction.
 */
export function termChecksum(
  halfAt: (n: number) => number,
  { first, last, method }: ChecksumRequest,
  resources: Resources,
): Checksum {
  const claims: Claim[] = [];
  // The largest comes first, since it may be refused.
  for (let n = last; n >= Math.max(1, first); n--) {
    const half = halfAt(n);
    const sum = exactSum({ rows: 2 * half, columns: 2 * n, rowSum: n, columnSum: half });
    claims.unshift({ sum, value: (table) => table.at(n) });
  }
  const independent = !method.startsWith("roots");
  const name = `the checksum by ${independent ? "roots of unity" : "one more root of unity"}`;
  return { name, independent, ...checksumOf(claims, resources) };
}

/**
 * The checksum for a fixed number of rows. One sum at the last n holds every term of a whole table,
 * each times a product of numbers that are smaller than the primes.
 */
export function tableChecksum(
  half: number,
  request: ChecksumRequest,
  resources: Resources,
): Checksum {
  const { first, last, method } = request;
  // The method `roots` has that very sum among its own, and a short table has cheaper ones.
  if (first > 0 || last < half || method.startsWith("roots")) {
    return termChecksum(() => half, request, resources);
  }
  requireFewRoots(half, 2 * last);
  const value = (table: Table): bigint =>
    table.at(last) + withFullColumns(last, (n) => table.at(n));
  return {
    name: "the checksum by roots of unity",
    independent: true,
    ...checksumOf([{ sum: shortSum(half, last), value }], resources),
  };
}
