import fc from "fast-check";
import { findTask } from "../../lib/families/latin/proofs/find.ts";
import { regularTheory } from "../../lib/proofs/check/regular.ts";
import { NO_LIMITS } from "../../lib/proofs/prover.ts";
import { finish } from "../../lib/runtime/task.ts";
import {
  balanced,
  derangements,
  deriveRecurrence,
  InputError,
  latinRectangles,
  latinTrapezoids,
  LimitError,
  notAlone,
  oeis,
  proveRecurrence,
  regular,
  type Sequence,
} from "../../mod.ts";
import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "../assert.ts";
import { bruteBalancedAvoiding } from "../oracles/balanced_avoiding.ts";
import { restrictedPermutations } from "../oracles/latin.ts";
import { allRegular } from "../oracles/matrices.ts";
import { published } from "../published.ts";

/** The proved recurrence, once it has given 25 counted terms past its initial values. */
async function proved(sequence: Sequence) {
  const { recurrence } = await proveRecurrence(sequence, { threads: 1 });
  const last = Math.max(...recurrence.initial.keys()) + 25;
  assertEquals(recurrence.status, "proved");
  assertEquals(recurrence.upTo(last).terms, (await sequence.upTo(last)).terms, sequence.title);
  return recurrence;
}

Deno.test("regular matrices are proved for every largest entry, with orders 1, 2, 4 and 9", async () => {
  for (const [sum, order] of [[1, 1], [2, 2], [3, 4], [4, 9]]) {
    for (let maxEntry = 1; maxEntry <= sum; maxEntry++) {
      assertEquals((await proved(regular({ sum, maxEntry }))).order, order);
    }
  }
  const derived = await deriveRecurrence(regular({ sum: 3 }));
  assertEquals(derived.recurrence?.coefficients, (await proved(regular({ sum: 3 }))).coefficients);
});

Deno.test("the checker counts regular matrices as the definition does", async () => {
  for (let sum = 1; sum <= 6; sum++) {
    for (let maxEntry = 1; maxEntry <= sum; maxEntry++) {
      const terms = regularTheory({ sum, maxEntry }).count(8);
      assertEquals(
        terms.slice(1, 4),
        [1, 2, 3].map((size) => BigInt(allRegular({ sum, maxEntry }, size).length)),
      );
      assertEquals(terms, (await regular({ sum, maxEntry }).upTo(8)).terms);
    }
  }
});

Deno.test("random sets of shifts, straight and circular, agree with a list of permutations", async () => {
  const sets = fc.tuple(fc.integer({ min: -7, max: 4 }), fc.subarray([0, 1, 2, 3]), fc.boolean());
  await fc.assert(
    fc.asyncProperty(sets, async ([low, steps, circular]) => {
      const shifts = steps.map((step) => low + step);
      const recurrence = await proved(derangements({ shifts, circular }));
      for (const n of [1, 2, 3, 6]) {
        assertEquals(recurrence.at(n), BigInt(restrictedPermutations(n, shifts, circular).length));
      }
    }),
    { seed: 16, numRuns: 14 },
  );
});

Deno.test("shifts far from 0 have the order of those beside it, and agree with the counts", async () => {
  const { order } = await proved(derangements({ shifts: [0, 1, 3] }));
  for (const shifts of [[350, 351, 353], [-43, -41, -40]]) {
    assertEquals((await proved(derangements({ shifts }))).order, order);
  }
  const far = derangements({ shifts: [3000, 3002] });
  assertEquals(
    await far.at(3100, { method: "recurrence" }),
    await far.at(3100, { method: "rooks" }),
  );
});

Deno.test("random patterns with independent rows agree with a search", async () => {
  const pattern = fc.stringMatching(/^[01]{1,4}$/);
  await fc.assert(
    fc.asyncProperty(
      fc.array(pattern, { minLength: 1, maxLength: 2 }),
      fc.constantFrom([2, []], [4, ["00", "11"]]),
      async (across, [rows, down]) => {
        const problem = { rows, across, down };
        assertEquals((await proved(balanced(problem))).at(3), bruteBalancedAvoiding(problem, 3));
      },
    ),
    { seed: 16, numRuns: 10 },
  );
  await proved(notAlone({ rows: 2 }));
  // Its automaton has 23 states, and yet its generating function is small.
  await proved(balanced({ rows: 2, across: ["000011010111"] }));
  await proved(balanced({ rows: 4, across: ["001"], down: ["0011", "1100"] }));
  // These patterns leave the columns made of three pairs 01 or 10.
  const cubes = {
    rows: 6,
    across: ["001"],
    down: [
      "000",
      "111",
      "001011",
      "001101",
      "110100",
      "110010",
      "010011",
      "011100",
      "101100",
      "100011",
    ],
  };
  assertEquals((await proved(balanced(cubes))).at(2), bruteBalancedAvoiding(cubes, 2));
});

Deno.test("catalogue entries are proved under their A-numbers, and give their published terms", async () => {
  for (const id of ["A000186", "A000271", "A001501", "A001500", "A004307", "A078480"]) {
    const [{ recurrence }, { first, last, terms }] = [
      await proveRecurrence(oeis(id)),
      published(id),
    ];
    assertEquals(recurrence.upTo(last).terms.slice(first), terms, id);
  }
  assertEquals((await proved(latinRectangles({ rows: 3 }))).order, 5);
  await proved(latinRectangles({ rows: 2, pairs: { "1,2": [-1, 2] } }));
  assertEquals((await proved(balanced({ rows: 4, down: ["000"] }))).order, 2);
});

Deno.test("counts that are constant are proved in a sentence, with no certificate", async () => {
  const empty = [["0"], ["01"]].map((down) => balanced({ rows: 2, down }));
  for (
    const sequence of [
      regular({ sum: 0, zeroDiagonal: true }),
      latinRectangles({ rows: 1 }),
      ...empty,
    ]
  ) {
    await proved(sequence);
    const proof = await proveRecurrence(sequence);
    assert(!proof.certified);
    assertThrows(() => proof.certificate, InputError, "has none");
  }
});

Deno.test("a far term takes the proved recurrence before a guess, and says so", async () => {
  const cases = [
    [regular({ sum: 3, maxEntry: 2 }), "prove regular --sum 3 --max-entry 2`"],
    [
      derangements({ shifts: [-1, 1], circular: true }),
      "prove derangements --shifts=-1,1 --circular`",
    ],
    [oeis("A000186"), "prove latin --rows 3`"],
    [
      balanced({ rows: 4, across: ["000"], down: ["010", "101"] }),
      "power 2 .* --rows 2 --across 000`",
    ],
  ] as const;
  assertEquals(
    derangements({ shifts: [-3, 3] }).estimate(10_000, { alone: true }).method,
    "recurrence",
  );
  for (const [sequence, words] of cases) {
    assertEquals(sequence.estimate(10_000, { alone: true }).method, "recurrence");
    const term = await sequence.only(40, { method: "recurrence" });
    assertEquals([term.at(40), term.checks], [(await sequence.upTo(40)).at(40), []]);
    assertMatch(term.notes.join(), /proved recurrence/);
    assertMatch(term.notes.join(), new RegExp(words));
  }
});

Deno.test("any other request says what can be proved", async () => {
  const cases = [
    [regular({ sum: 7 }), "`recurrence derive regular` up to 7"],
    [regular({ sum: 2, zeroDiagonal: true }), "needs a free diagonal"],
    [derangements({ shifts: [0, 9] }), "up to 8 apart"],
    [derangements({ shifts: [0, 1, 6] }), "one thread can hold"],
    [derangements({ shifts: [40_000] }), "an initial value for each step"],
    [derangements({ shifts: [0, 1, 8], circular: true }), "one thread can hold"],
    [latinRectangles({ rows: 4 }), "with 3 rows can be proved"],
    [latinRectangles({ rows: 3, queen: true }), "to be {0}"],
    [notAlone({ rows: 6 }), "not independent"],
    [balanced({ rows: 102, down: ["00", "11"] }), "most rows"],
    [balanced({ rows: 2, across: ["0".repeat(30)] }), "one thread can hold"],
    [balanced({ rows: 2, across: ["0".repeat(201)] }), "200 letters"],
    [
      balanced({ rows: 4, across: ["00000"], down: ["010", "101"] }),
      "--rows 2 --across 00000,11111",
    ],
  ] as const;
  for (const [sequence, words] of cases) {
    await assertRejects(() => proveRecurrence(sequence), LimitError, words);
  }
  // Divided terms are another sequence, which must not get the recurrence of the whole ones.
  for (const sequence of [oeis("A001623"), latinTrapezoids({ rows: 3 })]) {
    await assertRejects(() => proveRecurrence(sequence), InputError, "It has proofs for");
  }
  await assertRejects(() => deriveRecurrence(regular({ sum: 8 })), LimitError, "up to 7");
  await assertRejects(() => deriveRecurrence(oeis("A000271")), InputError, "recurrence prove");
  // Only the order that the first prime shows puts this set past the limit.
  const set = { shifts: [0, 5], circular: false };
  const finding = findTask.steps({
    set,
    action: "prove",
    limits: { ...NO_LIMITS, maxSeconds: 1.5 },
  });
  assertThrows(() => finish(finding), LimitError, "it would take");
  const tight = { maxSeconds: 1 };
  await assertRejects(
    () => proveRecurrence(derangements({ shifts: [0, 1, 5] }), tight),
    LimitError,
    "`maxSeconds`",
  );
});
