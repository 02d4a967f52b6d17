/** Shards and saved parts that earlier releases wrote. */
import { seal } from "../../lib/runtime/sealed.ts";
import * as core from "../../mod.ts";
import { assertEquals, assertMatch, assertRejects } from "../assert.ts";
import { MemoryStore } from "./counted.ts";

const storedBy = (release: string) =>
  JSON.parse(Deno.readTextFileSync(new URL(`stored_by_${release}.txt`, import.meta.url)));
const STORED = storedBy("0.1.0");

const SHARDED = {
  exchange: core.balanced({ rows: 8 }),
  tall: core.balanced({ rows: 12 }),
  twice: core.balanced({ rows: 6 }),
  sweep: core.notAlone({ rows: 6 }),
  powerSums: core.regular({ sum: 3, zeroDiagonal: true }),
  doyle: core.latinRectangles({ rows: 4 }),
  tilings: core.latinTrapezoids({ rows: 3 }),
  squares: core.oeis("A058527"),
  roots: core.oeis("A058527"),
  triangle: core.oeis("A008300"),
};

for (const release of ["0.1.0", "0.2.0"]) {
  for (const [name, shards] of Object.entries(storedBy(release))) {
    if (name === "saved") {
      continue;
    }
    Deno.test(`the shards of ${release} merge: ${name}`, async () => {
      const sequence = SHARDED[name];
      const texts = shards.map((shard: unknown) => JSON.stringify(shard));
      const merged = await core.merge(sequence, texts, { maxSeconds: 0.1 });
      const whole = await sequence.upTo(merged.last, { threads: 1 });
      assertEquals(merged.checks.includes("the conjectured power of 2"), name === "twice");
      assertEquals(merged.terms, whole.terms.slice(-merged.terms.length));
    });
  }
}

async function resumeBy(method: string, stored = STORED) {
  const resume = new MemoryStore();
  for (const [job, parts] of Object.entries<object>(stored.saved)) {
    for (const [name, part] of Object.entries(parts)) {
      await resume.save(job, name, JSON.stringify(part));
    }
  }
  const told: string[] = [];
  const options = { method, resume, threads: 1, onResume: (text: string) => told.push(text) };
  const table = await core.balanced({ rows: 8 }).upTo(12, options);
  assertEquals((await core.verify("A172555", table)).matched, [[0, 12]]);
  return told.join("\n");
}

Deno.test("the parts that 0.1.0 saved are used by their method, and set aside by another", async () => {
  assertMatch(
    await resumeBy("exchange"),
    /^Using the parts that gridcount 0.1.0 saved.\n.*4 moduli/,
  );
  assertMatch(await resumeBy("roots"), /^Setting aside the parts .* by exchange, [^\n]*$/);
});

Deno.test("the parts that 0.2.0 saved are used", async () => {
  assertMatch(
    await resumeBy("exchange", storedBy("0.2.0")),
    /^Using the parts that gridcount 0.2.0 saved/,
  );
});

Deno.test("a wrong part of 0.1.0 fails the spare prime once, and is then gone", async () => {
  const resume = new MemoryStore();
  const [[job, parts]] = Object.entries<object>(STORED.saved);
  const [[name, { format, version, body }]] = Object.entries(structuredClone(parts));
  body.residues[0][5]++;
  await resume.save(job, name, await seal({ format, version }, body));
  const run = () => core.balanced({ rows: 8 }).upTo(12, { method: "exchange", resume });
  await assertRejects(run, core.MismatchError, "n = 5");
  assertEquals((await run()).at(2), 44730n);
});
