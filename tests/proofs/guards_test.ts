import { balancedTheory } from "../../lib/proofs/check/balanced.ts";
import { requireSeries } from "../../lib/proofs/check/quotients.ts";
import { confirm } from "../../lib/proofs/derivation.ts";
import {
  type Certificate,
  checkCertificate,
  InputError,
  LimitError,
  MismatchError,
} from "../../mod.ts";
import { assertEquals, assertRejects, assertThrows } from "../assert.ts";
import { altered, CERTIFICATES, type Change, falsehoods, verdictOn } from "./certificates.ts";

const { six, boards, walked, patterns, regular, straight, far, menage, latin } = CERTIFICATES;

function expect(type: typeof InputError, cases: [Certificate, string, Change][]) {
  for (const [certificate, reason, change] of cases) {
    assertThrows(() => verdictOn(certificate, change), type, reason);
  }
}

const labelled = (identity: number[]): Change => ({ steps }) =>
  steps[0].terms.push({ identity, shift: 0, multiplier: [] });

Deno.test("a false certificate of each kind is rejected, for the right reason", () => {
  for (const certificate of Object.values(CERTIFICATES)) verdictOn(certificate);
  expect(MismatchError, falsehoods());
});

Deno.test("subjects and labels outside an argument are rejected", () => {
  expect(MismatchError, [
    [six, "5 rows is balanced", ({ subject }) => subject.rows = 5],
    [six, "0 rows is balanced", ({ subject }) => subject.rows = 0],
    [patterns, "3 rows is balanced", ({ subject }) => subject.rows = 3],
    [patterns, "rows independent", ({ subject }) => subject.down = ["0"]],
    [regular, "1 or more", ({ subject }) => subject.maxEntry = 0],
    [regular, "1 or more", ({ subject }) => subject.sum = 0],
    [straight, "do not rise", ({ subject }) => subject.shifts = [-1, 0, 0, 2]],
    ...[[0, 0], [0, 1, 0], [2, 2, 0], [1, -2, 0], [0, 0, 0, 0]].map((label) =>
      [regular, "names no identity", labelled(label)] as never
    ),
    ...[walked, boards, straight, latin].map((each) =>
      [each, "names no identity", labelled([1, 2])] as never
    ),
    [six, "result that it records", ({ steps }) => steps[0].norm = "1"],
  ]);
});

Deno.test("functions that are no series, or leave a right side, are rejected", () => {
  expect(MismatchError, [
    [walked, "negative power of t", ({ subject }) => subject.numerator.push(["1", -1, 0])],
    [walked, "not 1 or -1", ({ subject }) => subject.denominator.push(["1", 0, 0])],
    [walked, "not 1 or -1", ({ subject }) => subject.denominator.shift()],
    [walked, "no operator", ({ telescoping }) => telescoping.operator = []],
    [far, "no operator", (copy) => copy.telescoping = { operator: [[]], numerator: [] }],
    [
      menage,
      "denominator is not 1",
      (copy) => copy.generatingFunction.denominator.push(["1", 0, 1]),
    ],
    [menage, "negative power of x", (copy) => copy.generatingFunction.numerator.push(["1", 1, -1])],
    // These two identities are true, but their right sides −1/(1 + t) and (1 − 2t)·exp(2t) never end.
    [straight, "no polynomial", (copy) => {
      copy.subject.shifts = [0];
      copy.generatingFunction = {
        numerator: [["1", 0, 0]],
        denominator: [["1", 0, 0], ["1", 1, 0], ["-1", 1, 1]],
      };
      copy.telescoping = { operator: [["-1", "1"], ["0", "0", "1"]], numerator: [["-1", 0, 0]] };
    }],
    [
      latin,
      "no polynomial",
      (copy) =>
        copy.telescoping = {
          operator: [["1", "0", "-2", "-3", "-2"], ["0", "0", "-1", "-1"]],
          numerator: ["1", "1", "-3", "-5", "-2"].map((value, t) => [value, t, 0]),
        },
    ],
  ]);
});

Deno.test("a generating function that agrees for fewer terms than the states is rejected", () => {
  const one = { numerator: [["1", 0, 0]], denominator: [["1", 0, 0]] } as never;
  const late = (at: number) => (last: number) =>
    Array.from({ length: last + 1 }, (_, n) => n === 0 || n === at ? [1n] : []);
  assertThrows(() => requireSeries(one, 3, 5, late(7)), MismatchError, "wrong at t^7");
  assertThrows(() => requireSeries(one, 0, 5, late(5)), MismatchError, "wrong at t^5");
});

Deno.test("an identity counts only from the n at which its matrices exist", () => {
  const { identity } = balancedTheory(6);
  assertEquals([[3], [1, 5], [1, 5, 2, 4, 3]].map((label) => identity(label).from), [1, 2, 3]);
  // An identity with the multiplier 0 changes nothing but the n from which the steps hold.
  const late = (shift: number): Change => ({ steps }) =>
    steps.at(-1).terms.push({ identity: new Array(19).fill(3), shift, multiplier: [] });
  assertEquals(verdictOn(six, late(0)), { ...verdictOn(six), provedFrom: 10, countedTo: 14 });
  assertEquals(verdictOn(six, late(-2)).provedFrom, 12);
});

Deno.test("a root at the very end of the search is found", () => {
  for (const root of [15, 16]) {
    const factor = [`${-root}`, "1"];
    const dividing: Change = ({ steps }) =>
      steps.push({
        terms: [{ step: steps.length - 1, shift: 0, multiplier: factor }],
        divisor: factor,
      });
    assertEquals(verdictOn(six, dividing).provedFrom, root + 1);
  }
});

Deno.test("a differential equation is tried on counted terms below its proof", () => {
  // The step gives n·a(n) = 0 for the constant 1, and so a(n) = 0 only from n = 1.
  const term = { identity: [], shift: -1, multiplier: ["1"] };
  const constant = {
    ...walked,
    subject: { family: "constant-term", numerator: [["1", 0, 0]], denominator: [["1", 0, 0]] },
    telescoping: { operator: [[], ["1"]], numerator: [] },
    recurrence: {
      order: 0,
      degree: 1,
      coefficients: [["0", "1"]],
      validFrom: 0,
      initial: { 0: "1" },
      status: "proved",
    },
    steps: [{ terms: [term], divisor: ["1"] }],
  } as Certificate;
  assertEquals(verdictOn(constant).provedFrom, 1);
  expect(MismatchError, [[
    constant,
    "differential equation fails on counted terms at n = 0",
    (copy) => {
      copy.differentialEquation = {
        coefficients: [["1"]],
        step: { terms: [term], divisor: ["0", "1"] },
      };
    },
  ]]);
});

Deno.test("a member that the checker does not know is refused, wherever it stands", async () => {
  const stray = "does not know";
  expect(InputError, [
    [six, '"subject.across"', ({ subject }) => subject.across = ["010"]],
    [regular, '"subject.zeroDiagonal"', ({ subject }) => subject.zeroDiagonal = true],
    [
      boards,
      '"differentialEquation.rightSide"',
      (copy) => copy.differentialEquation.rightSide = ["1"],
    ],
    [six, stray, (copy) => copy.title = "Latin squares"],
    [six, stray, (copy) => copy.telescoping = walked.telescoping],
    [latin, stray, (copy) => copy.generatingFunction = menage.generatingFunction],
    [six, stray, ({ recurrence }) => recurrence.least = true],
    [six, stray, ({ steps }) => steps[0].constructor = "1"],
    [six, stray, ({ steps }) => steps[0].terms[0].step = 0],
    [walked, stray, ({ telescoping }) => telescoping.denominator = []],
    [walked, "telescoping must be", (copy) => delete copy.telescoping],
    [menage, "needs version 2", (copy) => copy.version = 1],
    [far, "needs version 3", (copy) => copy.version = 2],
    [latin, "needs version 3", (copy) => copy.version = 2],
    [six, stray, (copy) => copy.idle = 1],
    [menage, "true or false", ({ subject }) => subject.circular = "false"],
    [patterns, "pattern of 0 and 1", ({ subject }) => subject.across = [""]],
    [six, "with no quotes", (copy) => copy.version = "1"],
    [six, "version is 4", (copy) => copy.version = 4],
    [six, "must be indices", ({ recurrence }) => recurrence.initial["01"] = "1"],
    [six, "integer in quotes", ({ recurrence }) => recurrence.initial[0] = "0x1"],
    [six, "an integer between", ({ steps }) => steps[0].terms[0].shift = 0.5],
  ]);
  const twice = JSON.stringify(six).replace('"rows":6', '"rows":8,"rows":6');
  await assertRejects(() => checkCertificate(twice), InputError, "a member twice");
});

Deno.test("what would take too long gets no verdict", async () => {
  const dividing = (root: number): Change => ({ steps }) =>
    steps.push({
      terms: [{ step: 0, shift: 0, multiplier: [`${-root}`, "1"] }],
      divisor: [`${-root}`, "1"],
    });
  expect(LimitError, [
    [six, "length of a label", labelled(new Array(20_000).fill(3))],
    [six, "a root is 500000", dividing(500_000)],
    [six, "search for roots", dividing(1e9)],
    [six, "number of rows", ({ subject }) => subject.rows = 12],
    [regular, "line sum is 7", ({ subject }) => subject.sum = 7],
    [regular, "weight of a label", labelled([0, 3000, 0])],
    [straight, "distance between", ({ subject }) => subject.shifts = [0, 40]],
    [far, "last term to count is 30000", ({ recurrence }) => recurrence.initial[30_000] = "1"],
    // The start, the degree of the denominator, and one term for each of the eight states.
    [
      menage,
      `last term to count is ${5003 + 2 + 8}`,
      ({ subject }) => Object.assign(subject, { shifts: [5000, 5003], circular: false }),
    ],
    [
      walked,
      "size of a polynomial",
      ({ telescoping }) => telescoping.numerator.push(["1", 1e6, 1e6]),
    ],
  ]);
  const endless = altered(six, ({ steps }) => {
    // No root is an integer, so each step searches the whole range.
    const factor = ["-1000001", "2"];
    for (let more = 0; more < 2000; more++) {
      steps.push({ terms: [{ step: 0, shift: 0, multiplier: factor }], divisor: factor });
    }
  });
  await assertRejects(
    () => checkCertificate(endless, { maxSeconds: 0.3 }),
    LimitError,
    "no verdict after",
  );
  const signal = AbortSignal.timeout(100);
  assertEquals(
    await checkCertificate(endless, { signal }).catch(({ name }) => name),
    "TimeoutError",
  );
});

Deno.test("a derived recurrence that fails on counted terms is not given out", async () => {
  const sizes = { identities: 1, needed: 1, sparePoints: 8 };
  const doubling = { ...sizes, image: { prime: 101, coefficients: [[-2], [1]] } };
  const context = { report() {} } as never;
  const counting = (...terms: bigint[]) => () => Promise.resolve(terms);
  const { order, residues } = await confirm(doubling, counting(1n, 2n, 4n, 109n), context);
  assertEquals([order, residues], [1, [[99], [1]]]);
  await assertRejects(
    () => confirm(doubling, counting(1n, 2n, 4n, 9n), context),
    MismatchError,
    "n = 2",
  );
  const lifted = { ...doubling, coefficients: [[-2n], [1n]] };
  await assertRejects(
    () => confirm(lifted, counting(1n, 2n, 4n, 109n), context),
    MismatchError,
    "n = 2",
  );
});
