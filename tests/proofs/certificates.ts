import { multiply } from "../../lib/math/polynomials/polynomial.ts";
import { checkTask } from "../../lib/proofs/check/check.ts";
import { readCertificate } from "../../lib/proofs/check/read.ts";
import { finish } from "../../lib/runtime/task.ts";
import {
  balanced,
  type Certificate,
  derangements,
  latinRectangles,
  notAlone,
  proveRecurrence,
  regular,
  type Sequence,
  telescope,
} from "../../mod.ts";

async function certificateOf(sequence: Sequence) {
  return (await proveRecurrence(sequence, { threads: 1 })).certificate;
}

export const ONE = { coefficient: 1n, powers: [0, 0] };
const walks = [-1, 0, 2].map((x) => ({ coefficient: -1n, powers: [1, x] }));

/** A small certificate of each kind. */
export const CERTIFICATES = {
  six: await certificateOf(balanced({ rows: 6 })),
  boards: await certificateOf(notAlone({ rows: 4 })),
  walked: (await telescope({ numerator: [ONE], denominator: [ONE, ...walks] })).certificate,
  patterns: await certificateOf(balanced({ rows: 4, across: ["001"], down: ["010", "101"] })),
  shortened: await certificateOf(balanced({ rows: 2, across: ["000"] })),
  regular: await certificateOf(regular({ sum: 3, maxEntry: 2 })),
  straight: await certificateOf(derangements({ shifts: [-1, 0, 2] })),
  far: await certificateOf(derangements({ shifts: [-12, -10] })),
  menage: await certificateOf(derangements({ shifts: [0, 1], circular: true })),
  latin: await certificateOf(latinRectangles({ rows: 3 })),
};

// A change may break the certificate's type.
// deno-lint-ignore no-explicit-any
export type Change = (certificate: any) => unknown;

/** A copy with a change. */
export function altered(certificate: Certificate, change: Change): Certificate {
  const copy = structuredClone(certificate);
  change(copy);
  return copy;
}

/** The reader and the checker on this thread, which is quicker than starting a worker. */
export function verdictOn(certificate: Certificate, change: Change = () => {}) {
  return finish(checkTask.steps(readCertificate(altered(certificate, change))));
}

export const bump = (text: string) => `${BigInt(text) + 1n}`;

/** For each kind, changes that make its certificate false, with the checker's reason. */
export function falsehoods(): [Certificate, string, Change][] {
  const { six, boards, walked, patterns, shortened, regular, straight, far, menage, latin } =
    CERTIFICATES;
  const all = Object.values(CERTIFICATES);
  const each = (list: Certificate[], reason: string, change: Change) =>
    list.map((certificate): [Certificate, string, Change] => [certificate, reason, change]);
  return [
    ...each(
      all,
      "do not lead to the recurrence",
      ({ recurrence: { coefficients } }) => coefficients[1].unshift("1"),
    ),
    ...each(all, "a(1) is wrong", ({ recurrence: { initial } }) => initial[1] = bump(initial[1])),
    ...each(all, "needs a(0)", ({ recurrence }) => delete recurrence.initial[0]),
    ...each(
      [six, regular, latin],
      "does not divide exactly",
      ({ steps }) => steps.at(-1).divisor = ["1", "0", "7"],
    ),
    ...each(
      [boards, walked, patterns, straight, far, menage, latin],
      "identity is false",
      ({ telescoping }) => telescoping.operator[0].unshift("1"),
    ),
    ...each(
      [patterns, straight, menage],
      "generating function is wrong",
      (copy) => copy.generatingFunction.numerator.push(["1", 40, 0]),
    ),
    ...each(
      [patterns, straight],
      "generating function is wrong",
      (copy) => copy.generatingFunction.denominator.push(["1", 40, 0]),
    ),
    [six, "", ({ subject }) => subject.rows = 8],
    [regular, "", ({ subject }) => subject.maxEntry = 3],
    [regular, "", ({ subject }) => subject.sum = 2],
    [straight, "generating function is wrong", ({ subject }) => subject.circular = true],
    [menage, "generating function is wrong", ({ subject }) => subject.shifts = [0, 2]],
    [far, "generating function is wrong", (copy) => copy.idle--],
    [far, "not have 11 idle rows", (copy) => copy.idle++],
    [far, "not have -1 idle rows", (copy) => copy.idle = -1],
    [far, "not have 10 idle rows", ({ subject }) => subject.circular = true],
    [far, "not have 10 idle rows", ({ subject }) => subject.shifts = [-12, -10, -9]],
    [far, "identity is false", (copy) => {
      copy.subject.shifts = [-13, -11];
      copy.idle++;
    }],
    [far, "a(12) is wrong", ({ recurrence: { initial } }) => initial[12] = bump(initial[12])],
    // The equation reads no term before the idle rows end, so there the counts must decide.
    [far, "fails on counted terms", ({ recurrence }) => recurrence.validFrom--],
    [latin, "does not divide the other", ({ shorter }) => shorter[0].unshift("1")],
    [patterns, "generating function is wrong", ({ subject }) => subject.across = ["0001"]],
    [patterns, "rows independent", ({ subject }) => subject.down = ["000", "111"]],
    [patterns, "names no identity", ({ subject }) => subject.rows = 2],
    [shortened, "does not divide the other", ({ shorter }) => shorter[0].unshift("1")],
    [shortened, "shorter recurrence is zero", ({ shorter }) => shorter.push([])],
    // The recurrence of order 0 divides every other, and says that all the terms are 0.
    [shortened, "shorter recurrence fails on counted terms", (copy) => copy.shorter = [["1"]]],
    // With the factor n·(n − 1)⋯(n − 30), it is true for longer than the recurrences' orders.
    [shortened, "fails on counted terms at n = 31", (copy) => {
      const factors = Array.from({ length: 31 }, (_, root) => [BigInt(-root), 1n]);
      copy.shorter = [factors.reduce(multiply).map(String)];
    }],
    // This pattern leaves the words of up to six letters as they were.
    [patterns, "wrong at t^7", ({ subject }) => subject.across.push("0000000")],
    [six, "do not lead to the recurrence", ({ recurrence }) => recurrence.coefficients[1] = []],
    [six, "order and the degree", ({ recurrence }) => {
      recurrence.coefficients.push([]);
      recurrence.order++;
    }],
    [latin, "needs 3 rows", ({ subject }) => subject.rows = 4],
    [
      boards,
      "do not lead to the differential",
      ({ differentialEquation }) => differentialEquation.coefficients[2][3] = "1",
    ],
    // The ménage numbers obey their recurrence only from n = 2, where its right side has ended.
    [menage, "fails on counted terms at n = 1", ({ recurrence }) => recurrence.validFrom = 1],
  ];
}
