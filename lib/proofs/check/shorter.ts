import { multiply, type Polynomial, shift, subtract } from "../../math/polynomials/polynomial.ts";
import {
  type Fact,
  polynomialFrom,
  put,
  reject,
  requireOnTerms,
  rootsFrom,
  summands,
  type Theory,
} from "./facts.ts";

/**
 * Proves a recurrence R from a longer one, L. If R divides L on the right, then R's left side obeys
 * a recurrence whose leading coefficient is not 0 past the roots of those of L and R. So it is 0 for
 * all n if it is on the counted terms until there.
 */
export function shortened(
  long: Fact,
  shorter: string[][] | undefined,
  count: Theory["count"],
): Fact {
  if (!shorter) return long;
  const short = shorter.map(polynomialFrom);
  const offsets = summands(long.sum).map(([offset]) => offset);
  const [low, order, lead] = [Math.min(...offsets), short.length - 1, short.at(-1)];
  if (!lead?.length || offsets.length === 0) reject("its shorter recurrence is zero");
  let rest = Array.from(
    { length: Math.max(...offsets) - low + 1 },
    (_, at) => shift(long.sum.get(`${low + at}:`) ?? [], BigInt(-low)),
  );
  const roots = [rest.at(-1)!, lead].flatMap((polynomial) => rootsFrom(polynomial, 0));
  const from = Math.max(0, long.from + low, ...roots) + rest.length;
  while (rest.length > order) {
    const [top, by] = [rest.pop()!, rest.length - order];
    const moved = short.map((polynomial) => shift(polynomial, BigInt(by)));
    rest = rest.map((part, at) =>
      subtract(multiply(part, moved[order]), multiply(top, moved[at - by] ?? []))
    );
  }
  if (rest.some((part) => part.length > 0)) {
    reject("its shorter recurrence does not divide the other");
  }
  const sum = new Map<string, Polynomial>();
  for (const [offset, coefficient] of short.entries()) put(sum, offset, "", coefficient);
  requireOnTerms({ sum, from }, 0, count(from + order), "shorter recurrence");
  return { sum, from: 0 };
}
