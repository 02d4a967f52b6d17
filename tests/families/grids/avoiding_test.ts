import { farTermTask } from "../../../lib/families/grids/counting/far_term.ts";
import { circuitOf } from "../../../lib/families/grids/counting/merge.ts";
import { explore, newMeter } from "../../../lib/families/grids/counting/network.ts";
import { patternArrays } from "../../../lib/families/grids/patterns/pattern_machine.ts";
import { Random } from "../../../lib/math/integers/random.ts";
import { finish } from "../../../lib/runtime/task.ts";
import {
  addChessboard,
  avoiding,
  InputError,
  LimitError,
  oeis,
  type RationalFunction,
} from "../../../mod.ts";
import { assert, assertEquals, assertRejects, assertThrows } from "../../assert.ts";
import { bruteAvoiding } from "../../oracles/avoiding.ts";
import { published } from "../../published.ts";
import { ALONE, assertUniform, randomPatterns, TRIPLES, written } from "./cases.ts";

function* randomProblems(seed: string, count: number) {
  const random = new Random(seed);
  for (let round = 0; round < count; round++) {
    const alphabet = ["01", "01", "abc", "x", "0😀"][round % 5];
    const rows = random.between(1, alphabet === "abc" ? 3 : 4);
    const longest = alphabet === "abc" || rows === 4 ? 3 : 4;
    const across = randomPatterns(random, alphabet, 3, longest);
    const down = randomPatterns(random, alphabet, 2, 3);
    if (round % 3 === 0) down.push(...down.map((pattern) => [...pattern].reverse().join("")));
    const [diagonal, antidiagonal] = [1, 2]
      .map((bit) => round % 7 & bit ? randomPatterns(random, alphabet, 2, 3) : []);
    yield { rows, alphabet, across, down, diagonal, antidiagonal };
  }
}

Deno.test("every method and the list agree with brute force", async () => {
  for (const problem of randomProblems("brute force", 70)) {
    const sequence = avoiding(problem);
    const last = Math.floor((problem.alphabet === "abc" ? 7 : 12) / Math.max(2, problem.rows));
    const all = Array.from({ length: last + 1 }, (_, n) => bruteAvoiding(problem, n));
    for (const method of ["transfer", "transfer-residues", "clusters"]) {
      const { terms } = await sequence.upTo(last, { method });
      assertEquals(terms, all.map(({ length }) => BigInt(length)), JSON.stringify(problem));
    }
    for (const n of [0, last]) assertEquals(Array.from(sequence.list(n), written).sort(), all[n]);
    if (all[last].length === 0) continue;
    for (const grid of await sequence.sample(last, { seed: 1, count: 5 })) {
      assert(all[last].includes(written(grid)), JSON.stringify(problem));
    }
  }
});

Deno.test("both methods give one generating function, which gives the later terms", async () => {
  for (const problem of randomProblems("formulas", 50)) {
    const sequence = avoiding(problem);
    const formula = await sequence.formula({ method: "transfer" }) as RationalFunction;
    assertEquals((await sequence.formula({ method: "clusters" })).toJSON(), formula.toJSON());
    assertEquals(formula.series(120), (await sequence.upTo(120)).terms, JSON.stringify(problem));
  }
});

Deno.test("a far term equals the one reached by stepping", async () => {
  let squared = 0;
  for (const [round, problem] of [...randomProblems("far", 25)].entries()) {
    const sequence = avoiding(problem);
    const far = await sequence.only(600 + round);
    assertEquals(far.terms, (await sequence.upTo(600 + round)).terms.slice(-1));
    squared += far.checks.length;
  }
  assert(squared >= 15, `only ${squared} terms came by squaring`);
});

Deno.test("terms that grow slowly can be had at any index", async () => {
  const n = 10 ** 15;
  assertEquals(await avoiding({ rows: 3, across: ["10"] }).at(n), (BigInt(n) + 1n) ** 3n);
  assertEquals(await avoiding({ rows: 2, across: ["00", "11"], down: ["01"] }).at(n), 2n);
});

Deno.test("growth that is too slow to show in the first columns still meets the limit", async () => {
  // A 1 is followed by 45 zeros at least.
  const across = Array.from({ length: 45 }, (_, gap) => `1${"0".repeat(gap)}1`);
  await assertRejects(() => avoiding({ rows: 1, across }).at(10 ** 15), LimitError, "limit");
  const patterns = { alphabet: "01", across, down: [], diagonal: [], antidiagonal: [] };
  const meter = newMeter();
  const network = finish(explore(patternArrays(patterns).reading("columns", 1).machine(), meter));
  const circuit = finish(circuitOf(network, meter));
  assertThrows(() => finish(farTermTask.steps({ circuit, index: 10 ** 15 })), LimitError, "pass");
});

Deno.test("a turned array gives the same count, where brute force cannot go", async () => {
  const [across, down] = [["010", "101"], ["0110", "000"]];
  const turned = await avoiding({ rows: 5, across: down, down: across }).at(8);
  assertEquals(await avoiding({ rows: 8, across, down }).at(5), turned);
});

Deno.test("the paper's generating function, and A060521", async () => {
  const expected = {
    numerator: ["1", "4", "19", "0", "-5"],
    denominator: ["1", "-2", "-5", "0", "1"],
  };
  for (const patterns of [ALONE, TRIPLES]) {
    const formula = await avoiding({ rows: 3, across: patterns, down: patterns }).formula();
    assertEquals(formula.toJSON(), expected);
  }
  const { first, last, terms } = published("A060521");
  const table = await oeis("A060521").upTo(last);
  assertEquals([table.offset, table.terms], [first, terms]);
});

Deno.test("the chessboard maps one family onto the other, and back", () => {
  for (const [rows, n] of [[3, 5], [4, 4], [5, 3]]) {
    const alone = [...avoiding({ rows, across: ALONE, down: ALONE }).list(n)];
    const images = alone.map(addChessboard);
    const triples = bruteAvoiding({ rows, alphabet: "01", across: TRIPLES, down: TRIPLES }, n);
    assertEquals(images.map(written).sort(), triples);
    assertEquals(images.map(addChessboard), alone);
  }
  assertThrows(() => addChessboard([[0, 2]]), InputError, "only 0 and 1");
  assertThrows(() => addChessboard([[0, 1], [1]]), InputError, "equal length");
});

Deno.test("a seed gives the arrays that it gave in release 0.1.0", async () => {
  const sequence = avoiding({ rows: 4, across: ["11", "000"], down: ["010"] });
  assertEquals((await sequence.sample(6, { seed: 7, count: 2 })).map(written), [
    "100100/101001/101001/001010",
    "010100/010010/010010/001001",
  ]);
});

Deno.test("samples are uniform, whether rows are sorted, turned or neither", async () => {
  for (const down of [[], ["010"], ["011"]]) {
    const problem = { rows: 3, alphabet: "01", across: ["11", "000"], down };
    const all = bruteAvoiding(problem, 4);
    const sample = () => avoiding(problem).sample(4, { seed: "fair", count: 30 * all.length });
    assertUniform(await sample(), all);
    assertEquals(await sample(), await sample());
  }
});

Deno.test("patterns that rule out everything give zeros", async () => {
  for (const patterns of [{ across: ["0", "1"] }, { down: ["00", "01", "1"] }]) {
    const sequence = avoiding({ rows: 2, ...patterns });
    for (const method of ["transfer", "clusters"]) {
      assertEquals((await sequence.upTo(3, { method })).terms, [1n, 0n, 0n, 0n]);
      assertEquals(await sequence.at(10 ** 9, { method }), 0n);
      assertEquals((await sequence.formula({ method })).format(), "1");
    }
    assertEquals([...sequence.list(2)], []);
    await assertRejects(() => sequence.sample(2), InputError, "no array");
  }
});

Deno.test("bad patterns and alphabets, and jobs past a limit, are refused", async () => {
  assertThrows(() => avoiding({ rows: 2, across: [""] }), InputError, "empty pattern");
  assertThrows(() => avoiding({ rows: 2, down: ["012"] }), InputError, '"2" is not in the');
  assertThrows(() => avoiding({ rows: 2, alphabet: "" }), InputError, "alphabet");
  assertThrows(() => avoiding({ rows: 2, alphabet: "aba" }), InputError, "twice");
  assertThrows(() => avoiding({ rows: 2, alphabet: ["ab", "c"] }), InputError, "one visible");
  assertThrows(() => avoiding({ rows: 0 }), InputError, "rows");
  const tall = avoiding({ rows: 400, across: ALONE, down: ALONE });
  await assertRejects(() => tall.upTo(500), LimitError, "would work");
  assertEquals(await tall.at(3), await avoiding({ rows: 3, across: ALONE, down: ALONE }).at(400));
  await assertRejects(() => tall.formula({ method: "clusters" }), LimitError, "clusters");
  const small = avoiding({ rows: 3, across: ALONE });
  await assertRejects(() => small.at(10 ** 12), LimitError, "would work");
  await assertRejects(() => small.sample(10 ** 9), LimitError, "smaller n");
  await assertRejects(() => small.formula({ method: "guess" }), InputError, "transfer, clusters");
  assertThrows(() => [...small.list(10 ** 9)], LimitError, "smaller n");
  assertThrows(() => [...small.list(2, { maxMemory: 1 })], LimitError, "maxMemory");
});
