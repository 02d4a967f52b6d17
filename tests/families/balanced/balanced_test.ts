import { upperBound } from "../../../lib/families/balanced/closed_form.ts";
import { census } from "../../../lib/families/balanced/exchange/blocks.ts";
import { Random } from "../../../lib/math/integers/random.ts";
import { balanced, LimitError, verify } from "../../../mod.ts";
import { assert, assertEquals, assertThrows } from "../../assert.ts";
import { balancedByDefinition } from "../../oracles/balanced.ts";
import { published } from "../../published.ts";

async function terms(rows: number, last: number, method?: string) {
  return (await balanced({ rows }).upTo(last, { method, threads: 1 })).terms;
}

Deno.test("every balanced method counts what the definition counts", async () => {
  for (const [rows, last] of [[2, 7], [4, 4], [6, 3], [8, 1], [10, 1], [6, 0]]) {
    const expected = Array.from({ length: last + 1 }, (_, n) => balancedByDefinition(rows, n));
    for (const method of [undefined, "exchange", "reference", "columns"]) {
      assertEquals(await terms(rows, last, method), expected, `${rows} rows by ${method}`);
    }
  }
});

Deno.test("exchange agrees with adding columns, on wide and on tall matrices", async () => {
  const random = new Random("balanced");
  for (const [rows, most] of [[2, 60], [4, 25], [6, 14], [8, 9], [12, 6], [20, 4], [46, 3]]) {
    const last = random.between(Math.ceil(0.7 * most), most);
    const expected = await terms(rows, last, "columns");
    assertEquals(await terms(rows, last, "exchange"), expected, `${rows} rows to ${last}`);
    assertEquals(await terms(rows, last), expected, `${rows} rows to ${last}`);
    const n = random.between(0, last);
    assertEquals(await balanced({ rows }).at(n), expected[n], `${rows} rows at ${n}`);
    assertEquals(await balanced({ rows }).at(last, { method: "exchange" }), expected[last]);
  }
});

Deno.test("exchange gives the published terms, within its bound", async () => {
  const ids = ["A172556", "A172555", "A172557", "A172558", "A172559", "A172560", "A172554"];
  for (const [index, id] of ids.entries()) {
    const { first, last, terms: expected } = published(id);
    const found = await terms(2 * index + 6, Math.max(last, index + 3), "exchange");
    assertEquals(found.slice(first, last + 1), expected, id);
    assert(found.every((term, n) => term <= upperBound(index + 3, n)), id);
  }
});

Deno.test("ten rows match the published b-file to its end, on two threads", async () => {
  const table = await balanced({ rows: 10 }).upTo(50, { threads: 2 });
  assertEquals(table.at(50) % 268435399n, 179352678n);
  await verify("A172557", table);
});

Deno.test("two jobs on one thread do not share a kernel's memory", async () => {
  const together = await Promise.all([terms(10, 40), terms(12, 24)]);
  assertEquals(together, [await terms(10, 40), await terms(12, 24)]);
});

Deno.test("very many rows are counted through the transpose", async () => {
  assertEquals((await terms(200, 4))[4], await balanced({ rows: 8 }).at(100));
  assertEquals((await terms(4000, 2))[2], await balanced({ rows: 4 }).at(2000));
  assertEquals(census(4, 150).states, 390201);
});

Deno.test("balanced jobs out of reach are refused by every method, with what would work", () => {
  for (const [rows, last] of [[40, 1000], [24, 45], [6, 1e6], [1e6, 1e6], [8, 1e15]]) {
    for (const method of [undefined, "exchange", "formula", "reference", "columns"]) {
      const remedy = method === "reference" && rows > 120 ? "Try a smaller problem" : "would work";
      assertThrows(() => balanced({ rows }).estimate(last, { method }), LimitError, remedy);
    }
  }
});

Deno.test("18 rows to n = 44 fit, and small jobs stay on one thread", () => {
  const large = balanced({ rows: 18 }).estimate(44, { threads: 1, maxMemory: 2 ** 32 });
  assertEquals(large.method, "exchange");
  assertEquals(balanced({ rows: 8 }).estimate(24, { threads: 2 }).threads, 1);
});
