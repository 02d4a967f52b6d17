import { derangements, oeis, settle } from "../../mod.ts";
import { assertEquals } from "../assert.ts";

/** The recurrences that five OEIS entries state, with the least n from which each holds. */
const STATED = [
  // By Vaclav Kotesovec.
  [
    oeis("A001501"),
    4,
    "D-finite with recurrence: 12*(3*n-5)*a(n) = 9*n*(3*n^2-5*n+4)*(n-1)*a(n-1) + " +
    "3*(n-2)*n*(3*n+1)*(n-1)^2*a(n-2) + (n-2)^2*n*(9*n^2-30*n+13)*(n-1)^2*a(n-3) - " +
    "(n-3)^2*(n-2)^2*n*(3*n-2)*(n-1)^2*a(n-4).",
  ],
  [oeis("A000271"), 3, "a(n) = (n - 1) a(n - 2) + (n - 1) a(n - 1) + a(n - 3)."],
  // A001883, by Vaclav Kotesovec.
  [
    derangements({ shifts: [-1, 0, 1] }),
    7,
    "a(n) = n*a(n-1) + 4*a(n-2) - 3*(n-3)*a(n-3) + (n-4)*a(n-4) + " +
    "2*(n-5)*a(n-5) - (n-7)*a(n-6) - a(n-7).",
  ],
  // A001887.
  [
    derangements({ shifts: [-2, -1, 0] }),
    8,
    "D-finite with recurrence (P. Flajolet, 1997): a(n) = (n-1)*a(n-1) + " +
    "(n+2)*a(n-2) - (3*n-13)*a(n-3) - (2*n-8)*a(n-4) + (3*n-15)*a(n-5) + (n-4)*a(n-6) - " +
    "(n-7)*a(n-7) - a(n-8), n>8.",
  ],
  // From a program by Alois P. Heinz.
  [
    oeis("A000186"),
    5,
    "a(n) = ((n-1)*(n^2-2*n+2)*a(n-1) + (n-1)*(n-2)*(n^2-2*n+2)*a(n-2) + " +
    "(n-1)*(n-2)*(n^2-2*n-2)*a(n-3) + 2*(n-1)*(n-2)*(n-3)*(n^2-5*n+3)*a(n-4) - " +
    "4*(n-2)*(n-3)*(n-4)*(n-1)^2*a(n-5)) / (n-2)",
  ],
] as const;

Deno.test("the recurrences that the entries state are proved, and fail with one sign turned", async () => {
  for (const [sequence, from, claim] of STATED) {
    const verdict = await settle(sequence, claim);
    assertEquals([verdict.proved, verdict.holdsFrom], [true, from], sequence.title);
    assertEquals((await settle(sequence, claim.replace(" + ", " - "))).proved, false);
  }
});
