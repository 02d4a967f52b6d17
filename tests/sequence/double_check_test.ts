import type { Method, Plan } from "../../lib/jobs/method.ts";
import { planDoubleCheck } from "../../lib/sequence/double_check/double_check.ts";
import { byAnotherMethod } from "../../lib/sequence/double_check/second_counts.ts";
import {
  balanced,
  doubleCheck,
  latinRectangles,
  MismatchError,
  notAlone,
  oeis,
  regular,
  Sequence,
} from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertRejects } from "../assert.ts";
import { countedPowers, POWERS } from "./counted.ts";

/** The sequence with term `n` doubled by every method and modulo every prime, as a bad index might. */
function faulty(sequence: Sequence, n: number, only?: string) {
  const spoil = (plan: Plan): Plan => ({
    ...plan,
    run: async (context) =>
      (await plan.run(context)).map((term, at) => at === n ? 2n * term : term),
  });
  const wrap = (method: Method): Method =>
    method.name !== (only ?? method.name) ? method : {
      ...method,
      plan: method.plan && ((last, resources) => spoil(method.plan!(last, resources))),
    };
  const { definition } = sequence;
  return new Sequence({ ...definition, methods: () => definition.methods().map(wrap) });
}

// This keeps the transposes small.
const BRIEF = { threads: 1, maxSeconds: 0.12 };

Deno.test("a second set of moduli is computed, and can fail", async () => {
  const { sequence, log } = countedPowers();
  const fractions: number[] = [];
  const table = await doubleCheck(sequence, 40, {
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  assertEquals([table.terms, table.checks[1]], [POWERS, "recomputed with other moduli"]);
  assertEquals([new Set(log.moduli).size, fractions.at(-1)], [19, 1]);
  log.wrongAt = Math.min(...log.moduli);
  assertEquals((await sequence.upTo(40)).terms, POWERS);
  await assertRejects(() => doubleCheck(sequence, 40), MismatchError, `modulo ${log.wrongAt}`);
});

Deno.test("balanced counts pass every check, whichever side is longer", async () => {
  for (const [rows, last, transposes] of [[6, 6, "1..2, 4..6"], [12, 4, "1..4"]] as const) {
    const { checks, notes } = await doubleCheck(balanced({ rows }), last, BRIEF);
    assertEquals([notes, checks.slice(1)], [[], [
      "recomputed with other moduli",
      `recomputed as the transpose at n = ${transposes}`,
      "the checksum by roots of unity",
      "the conjectured power of 2",
      "the Canfield-McKay estimate",
    ]]);
  }
});

Deno.test("patterns swap in a transpose, and an exact method is checked by another", async () => {
  const sequence = balanced({ rows: 6, across: ["0010", "111"], down: ["1101", "000"] });
  const { checks } = await doubleCheck(sequence, 3, { method: "sweep", threads: 1 });
  assertEquals(checks[0], "recomputed as the transpose at n = 1..3");
  assertMatch(checks[1], /^recomputed by (sweep-residues|sweep-plain|reference) at n = 0\.\.3$/);
});

Deno.test("a fault that no prime shows is found", async () => {
  const cases: [Sequence, number, string, string][] = [
    [faulty(balanced({ rows: 6 }), 5), 5, "exchange", "fail the checksum by roots of unity"],
    [faulty(balanced({ rows: 8 }), 4), 30, "exchange", "fail the checksum by roots of unity"],
    [faulty(balanced({ rows: 12 }), 1), 3, "exchange", "fail the checksum by roots of unity"],
    [faulty(balanced({ rows: 8 }), 3), 6, "roots", "fail the checksum by one more root"],
    [faulty(oeis("A058527"), 5), 6, "roots", "fail the checksum by one more root"],
    [faulty(regular({ sum: 3 }), 6, "power-sums"), 7, "power-sums", "n = 6: the count is 594400"],
    [faulty(latinRectangles({ rows: 4 }), 5, "doyle"), 6, "doyle", "n = 5: the count is 2688"],
    [faulty(notAlone({ rows: 6 }), 2), 3, "sweep", "as the transpose"],
    [faulty(notAlone({ rows: 6 }), 3, "sweep"), 3, "sweep", "n = 3: the count is 736 by sweep"],
  ];
  for (const [sequence, last, method, found] of cases) {
    const options = { method, threads: 1 };
    await assertRejects(() => doubleCheck(sequence, last, options), MismatchError, found);
  }
});

Deno.test("a miss of the conjecture or the estimate is a warning among the notes", async () => {
  const { definition } = balanced({ rows: 6 });
  const methods = () => definition.methods().filter(({ name }) => name === "exchange");
  const unchecked = new Sequence({ ...definition, methods, checksum: undefined });
  const { notes } = await doubleCheck(faulty(unchecked, 3), 4, BRIEF);
  assertEquals(notes, [
    "Warning: the check against the conjectured power of 2 fails at n = 3.",
    "Warning: the check against the Canfield-McKay estimate fails at n = 3.",
  ]);
  for (const [rows, last] of [[2, 300], [4, 100], [8, 40], [14, 12], [200, 3]]) {
    const sequence = balanced({ rows });
    const findings = sequence.definition.plausibility(await sequence.upTo(last, { threads: 1 }));
    assertEquals(findings.map(({ passed }) => passed), [true, true]);
  }
  assertEquals(notAlone({ rows: 6 }).definition.plausibility, undefined);
});

Deno.test("a table that nothing can check says so", async () => {
  const plan = () => ({ cost: { seconds: 0, bytes: 0 }, run: () => Promise.resolve([1n, 2n]) });
  const { definition } = countedPowers().sequence;
  const lone = new Sequence({ ...definition, methods: () => [{ name: "lone", plan }] });
  const { notes, checks } = await doubleCheck(lone, 1);
  assert(checks.length === 0 && notes[0].includes("not double-checked"));
});

Deno.test("a method that only starts from modular counts is not said to be recomputed", async () => {
  const { sequence } = countedPowers();
  const { plan } = sequence.prepare(5, { threads: 1 });
  const methods = () => [{ name: "seeded", plan: () => plan }];
  const { checks } = await doubleCheck(new Sequence({ ...sequence.definition, methods }), 5);
  assertEquals(checks.filter((check) => !check.startsWith("spare")), []);
});

Deno.test("a second count runs one pass at a time where two would not fit beside the first", () => {
  const sequence = notAlone({ rows: 6 });
  const job = sequence.prepare(90, { threads: 2, maxMemory: 8e9, method: "sweep" });
  const [roomy, tight] = [8e9, 1.1 * job.plan.cost.bytes].map((maxMemory) =>
    byAnotherMethod({ sequence, last: 90, alone: false, job }, { threads: 2, maxMemory })[0]
  );
  assertEquals(tight.how, "by sweep-residues");
  assertEquals(Math.round(roomy.job.plan.cost.bytes / tight.job.plan.cost.bytes), 2);
});

Deno.test("the second count of Not Alone reaches every term, up to the stored tables' ends", () => {
  for (const [rows, last] of [[6, 70], [6, 85], [6, 100], [8, 16], [8, 20], [10, 10]]) {
    for (const threads of [1, 2, 8]) {
      const sequence = notAlone({ rows });
      const options = { threads, maxMemory: 16e9 };
      const job = sequence.prepare(last, options);
      const [second] = byAnotherMethod({ sequence, last, alone: false, job }, options);
      const whole = sequence.prepare(last, { ...options, method: "sweep-residues" });
      assertEquals(second.job.plan.cost, whole.plan.cost, `${rows} × ${last}, ${threads} threads`);
    }
  }
});

Deno.test("a modular job's second method is independent, and a long one is not repeated", () => {
  const checksOf = (sequence: Sequence, last: number) =>
    planDoubleCheck(sequence, last, { threads: 2, maxMemory: 16e9 }).checks.join(", ");
  assertMatch(checksOf(regular({ sum: 5 }), 100), /^with other moduli, by (roots|histograms)$/);
  assertMatch(checksOf(latinRectangles({ rows: 4 }), 20), /^with other moduli, by (?!doyle)/);
  assertEquals(
    checksOf(balanced({ rows: 18 }), 44),
    "for the checksum by roots of unity, as the transpose",
  );
  assertEquals(
    checksOf(oeis("A058527"), 16),
    "for the checksum by one more root of unity, by exchange",
  );
});
