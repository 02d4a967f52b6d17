import { findLetters } from "../../../lib/families/not_alone/letters.ts";
import { buildCircuit } from "../../../lib/families/not_alone/sweep/circuit.ts";
import { buildProfile, estimateExact } from "../../../lib/families/not_alone/sweep/estimate.ts";
import { halfBoards } from "../../../lib/families/not_alone/sweep/half_boards.ts";
import { keyFormat } from "../../../lib/families/not_alone/sweep/keys.ts";
import { layOut } from "../../../lib/families/not_alone/sweep/layout.ts";
import { findDirection, turn } from "../../../lib/families/not_alone/sweep/lines/direction.ts";
import { linesFit } from "../../../lib/families/not_alone/sweep/lines/tables.ts";
import { exactPlan } from "../../../lib/families/not_alone/sweep/sweep.ts";
import { runPass } from "../../../lib/families/not_alone/sweep/sweep_pass.ts";
import { execute } from "../../../lib/jobs/execute.ts";
import { Random } from "../../../lib/math/integers/random.ts";
import { LimitError } from "../../../lib/runtime/errors.ts";
import { assert, assertEquals, assertRejects } from "../../assert.ts";
import { published } from "../../published.ts";
import { notAlone, randomProblem, terms } from "./balance_cases.ts";

/** Runs one pass with choices that the planner makes only for large jobs. */
async function pass(
  problem: ReturnType<typeof notAlone>,
  last: number,
  {
    buckets = 1,
    threads = 1,
    delta = 0,
    fanBits = 0,
    maxMemory = 2 ** 30,
    lines = false,
    written = false,
  },
) {
  const halves = halfBoards(findLetters(problem), problem.across);
  const circuit = buildCircuit(halves);
  circuit.fanBits = Math.max(circuit.fanBits, fanBits);
  const direction = lines ? findDirection(halves) : undefined;
  assertEquals(!!direction, lines);
  const format = keyFormat(problem.rows, last, buckets, threads, direction);
  const layout = layOut(halves, circuit, { last, threads, format, delta, written });
  const { result } = await execute(
    // An estimate of no bytes makes the pass start with too little memory, and try again.
    {
      cost: { seconds: 0, bytes: 0 },
      run: (context) => runPass(layout, { points: 1, bytes: 0 }, context),
    },
    { threads, maxMemory },
    {},
  );
  return { format, result };
}

Deno.test("every shape of level gives the same terms", async () => {
  const expected = published("A381554").terms.slice(0, 8);
  for (const [buckets, threads, levelRows] of [[1, 1, 1], [4, 1, 2], [64, 1, 3], [256, 2, 3]]) {
    const { format, result } = await pass(notAlone(8), 7, {
      buckets,
      threads,
      written: buckets > 4,
    });
    assertEquals([format.levelRows, result], [levelRows, expected]);
  }
});

Deno.test("limbs of every size carry and fold, up to the largest δ", async () => {
  const expected = await terms(notAlone(4), 70, "product");
  for (const fanBits of [0, 8, 9, 15]) {
    assertEquals((await pass(notAlone(4), 70, { fanBits })).result, expected);
    for (const delta of [1, 65535]) {
      const reduce = (term: bigint) => term % (2n ** 48n - BigInt(delta));
      const { result } = await pass(notAlone(4), 70, { fanBits, delta, written: delta === 1 });
      assertEquals(result.map(reduce), expected.map(reduce));
    }
  }
});

Deno.test("a pass that outgrows its memory stops with the remedy", async () => {
  for (const threads of [1, 2]) {
    const options = { threads, maxMemory: 2 ** 20, lines: threads === 2 };
    await assertRejects(() => pass(notAlone(8), 10, options), LimitError, "raise `maxMemory`");
  }
});

Deno.test("lines have the published terms, in every shape of level and size of limb", async () => {
  for (const [buckets, threads, fanBits] of [[1, 1, 0], [64, 1, 15], [256, 2, 9]]) {
    for (const [id, rows, last] of [["A381553", 6, 20], ["A381554", 8, 6]] as const) {
      const { result } = await pass(notAlone(rows), last, {
        buckets,
        threads,
        fanBits,
        lines: true,
      });
      assertEquals(result, published(id).terms.slice(0, last + 1));
    }
  }
});

Deno.test("lines and written additions agree with whole boards on random patterns", async () => {
  const random = new Random("lines");
  const seen = { oneSide: 0, twoSides: 0, reversed: 0 };
  for (let trial = 0; trial < 40; trial++) {
    const [rows, last] = trial % 2 ? [4, 7] : [6, 3];
    const problem = randomProblem(random, rows, 4);
    const letters = findLetters(problem);
    const halves = letters.length > 0 ? halfBoards(letters, problem.across) : undefined;
    const direction = halves && findDirection(halves);
    if (!halves || !direction) continue;
    const expected = await terms(problem, last, "reference");
    assertEquals(
      (await pass(problem, last, { lines: true })).result,
      expected,
      JSON.stringify(problem),
    );
    assertEquals((await pass(problem, last, { written: true })).result, expected);
    if (expected[last] === 0n) continue;
    seen[halves.left === halves.right ? "oneSide" : "twoSides"]++;
    if (halves.symmetries.some((symmetry) => turn(symmetry, direction) < 0)) seen.reversed++;
  }
  assert(Math.min(...Object.values(seen)) >= 1, JSON.stringify(seen));
});

Deno.test("lines carry through many limbs, and refuse more than they can", async () => {
  const problem = notAlone(6);
  const { result } = await pass(problem, 32, { lines: true, fanBits: 15 });
  assertEquals(result, (await pass(problem, 32, {})).result);
  const halves = halfBoards(findLetters(problem), problem.across);
  const fits = (last: number) => linesFit(halves, buildCircuit(halves), last);
  assertEquals([44, 200, 2000].map(fits), [true, false, false]);
});

Deno.test("lines are chosen where they are much quicker and fit, and else give way to points", async () => {
  const profileOf = (rows: number) => buildProfile(findLetters(notAlone(rows)), ["010", "101"]);
  const byLines = (rows: number, last: number, maxMemory: number) =>
    !!estimateExact(profileOf(rows), last, { threads: 2, maxMemory }).format.direction;
  assertEquals([byLines(6, 70, 4e9), byLines(6, 70, 3e8), byLines(8, 16, 4e9)], [
    true,
    false,
    false,
  ]);

  // So high a dimension promises that next to no messages are in flight.
  const resources = { threads: 1, maxMemory: 2e7 };
  const plan = exactPlan({ ...profileOf(6), dimension: 1e6 }, 38, resources);
  const passes: boolean[] = [];
  const { result } = await execute(
    {
      cost: plan.cost,
      run: (context) =>
        plan.run({
          ...context,
          run: (task, input) => (passes.push(input.layout.byLines), context.run(task, input)),
        }),
    },
    resources,
    {},
  );
  assertEquals([passes[0], passes.at(-1)], [true, false]);
  assertEquals(result.slice(0, 21), published("A381553").terms.slice(0, 21));
});
