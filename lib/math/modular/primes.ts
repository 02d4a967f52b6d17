import { powerMod } from "./modular.ts";

// Miller–Rabin with these bases is exact below 3.8·10^18 (Jiang and Deng), so on every safe integer.
const BASES = [2, 3, 5, 7, 11, 13, 17, 19, 23];
/** Below this the first four bases do (Pomerance, Selfridge and Wagstaff). */
const FOUR_BASES_LIMIT = 3_215_031_751;

/** Whether a safe integer is prime. The answer is certain. */
export function isPrime(candidate: number): boolean {
  if (candidate < 2) return false;
  for (const base of BASES) if (candidate % base === 0) return candidate === base;
  // Every modular job draws primes of this size, and dividing beats bigint powers on them.
  if (candidate < 2 ** 24) {
    for (let divisor = 29; divisor * divisor <= candidate; divisor += 2) {
      if (candidate % divisor === 0) return false;
    }
    return true;
  }
  const n = BigInt(candidate);
  let [odd, twos] = [n - 1n, 0];
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  return (candidate < FOUR_BASES_LIMIT ? BASES.slice(0, 4) : BASES).every((base) => {
    let power = powerMod(BigInt(base), odd, n);
    if (power === 1n) return true;
    for (let step = 0; step < twos; step++, power = power * power % n) {
      if (power === n - 1n) return true;
    }
    return false;
  });
}

/** The primes below `limit` and above `floor`, largest first. */
export function* primesBelow(limit: number, floor: number = 1): Generator<number> {
  for (let candidate = limit - 1; candidate > floor; candidate--) {
    if (isPrime(candidate)) yield candidate;
  }
}
