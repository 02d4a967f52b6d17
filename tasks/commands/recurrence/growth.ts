import type { Growth } from "../../../lib/recurrences/growth/growth.ts";
import type { Recurrence } from "../../../lib/recurrences/recurrence.ts";
import { say } from "../../cli/output.ts";
import { withProgress } from "../../cli/progress.ts";

/** The growth in words. */
function writeGrowth(growth: Growth | undefined): string {
  if (!growth) {
    return "No growth rate: the terms end in zeros, or we cannot tell it from those within reach.";
  }
  const { factorialPower, rate, exponent, constant, constantDigits } = growth;
  const factorial = factorialPower === 0 ? "" : `n!^${Number(factorialPower.toFixed(6))} * `;
  const rest = exponent === undefined
    ? ", up to slower factors"
    : ` * n^(${Number(exponent.toFixed(8))})`;
  const limit = exponent === undefined
    ? ""
    : constant === undefined
    ? " No value shows for C: it may swing, or grow like a power of log n."
    : ` C = ${constant.toPrecision(constantDigits)}, to ${constantDigits} digits.`;
  return `Growth (numerical): |a(n)| is about C * ${factorial}${rate}^n${rest}.${limit}`;
}

/** Finds how the terms of a recurrence grow, and says so. */
export async function sayGrowth(recurrence: Recurrence): Promise<void> {
  say(
    writeGrowth(
      await withProgress(
        "Finding the growth",
        (onProgress) => recurrence.findGrowth({ onProgress }),
      ),
    ),
  );
}
