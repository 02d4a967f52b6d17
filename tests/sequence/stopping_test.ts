import { runTimed } from "../../lib/jobs/run_timed.ts";
import { compileGrids, grids, InputError, LimitError, Puzzle, Recurrence } from "../../mod.ts";
import { assert, assertEquals, assertRejects } from "../assert.ts";

const blank = (side) => Puzzle.parse(`${".".repeat(side)}\n`.repeat(side), { rules: "takuzu" });

function slowRule(x) {
  for (const end = performance.now() + 5; performance.now() < end;);
  return !x.around().includes(x.value);
}

// a(n+1) = (n+1)^4·a(n), times n − 15000: its terms must be taken past that root.
const late = new Recurrence({
  coefficients: [[14999n, 59995n, 89990n, 59990n, 14995n, -1n], [-15000n, 1n]],
  validFrom: 0,
  initial: [[0, -15000n], [15001, 1n]],
  status: "proved",
});

const LONG_CALLS = {
  "solve by deducing": (options) => blank(20).solve({ limit: 1e12, ...options }),
  "solve by matching": (options) => blank(14).solve({ method: "match", limit: 1e12, ...options }),
  create: (options) =>
    Puzzle.create({ rules: "takuzu", size: 20, level: "hard", seed: 1, ...options }),
  findGrowth: (options) => late.findGrowth(options),
  compileGrids: (options) => compileGrids({ columns: 3, rule: slowRule }, options),
};

for (const [name, call] of Object.entries(LONG_CALLS)) {
  Deno.test(`${name} reports, and stops at a signal or at its time`, async () => {
    const [controller, reason] = [new AbortController(), new Error("enough")];
    const onProgress = () => controller.abort(reason);
    assert(
      await call({ signal: controller.signal, onProgress }).catch((error) => error) === reason,
    );
    await assertRejects(() => call({ maxSeconds: 0.01 }), LimitError, "`maxSeconds`");
  });
}

Deno.test("a puzzle's other searches take a signal, and check their limit", async () => {
  const signal = AbortSignal.abort(new RangeError("enough"));
  for (const name of ["hint", "steps", "toHTML"]) {
    await assertRejects(() => blank(6)[name]({ signal }), RangeError, "enough");
    await assertRejects(() => blank(6)[name]({ maxSeconds: -1 }), InputError, "positive");
  }
});

Deno.test("a time limit ends a rule that never returns, and changes no other", async () => {
  const rule = (x) => x.value === 0 || !x.around().includes(1);
  const endless = (x) => {
    while (x.value === 1);
    return true;
  };
  await assertRejects(
    () => compileGrids({ rows: 2, rule: endless }, { maxSeconds: 0.05 }),
    LimitError,
  );
  const compiled = await compileGrids({ rows: 2, rule }, { maxSeconds: 600 });
  assertEquals(compiled.definition.parameters, grids({ rows: 2, rule }).definition.parameters);
  await assertRejects(
    () => compileGrids({ rows: 2, rule: () => "yes" }, { maxSeconds: 600 }),
    InputError,
  );
});

Deno.test("work that outlasts its estimate stops at the time limit", async () => {
  function* endless() {
    for (;;) yield 0;
  }
  const limits = { threads: 1, maxMemory: 1e9, maxSeconds: 0.02 };
  const run = () => runTimed("draw", endless(), { seconds: 0.01, bytes: 0 }, limits, {});
  await assertRejects(run, LimitError, "passed the limit");
});
