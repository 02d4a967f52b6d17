import fc from "fast-check";
import { Filling } from "../../../lib/families/line_sums/margins/filling.ts";
import {
  drawByMoves,
  histogramCompletions,
} from "../../../lib/families/line_sums/margins/sample.ts";
import { rankedCompletions } from "../../../lib/families/line_sums/ranked/completions.ts";
import { surveyAs } from "../../../lib/families/line_sums/ranked/plan.ts";
import { sortSums } from "../../../lib/families/line_sums/ranked/states.ts";
import { sweepRanked } from "../../../lib/families/line_sums/ranked/sweep.ts";
import { total } from "../../../lib/families/line_sums/sums.ts";
import { Random } from "../../../lib/math/integers/random.ts";
import { finish } from "../../../lib/runtime/task.ts";
import { balanced, LimitError, margins, notAlone, regular } from "../../../mod.ts";
import { assert, assertEquals, assertRejects } from "../../assert.ts";
import { allMatrices } from "../../oracles/matrices.ts";
import { FINCH_COUNT, FINCHES } from "./finches.ts";
import { A, B, DUNE } from "./tables.ts";

/** The margins of a random matrix, whose rows are of very different densities. */
function tables(height: number, width: number) {
  const side = (max: number) => fc.integer({ min: 1, max });
  return fc.tuple(side(height), side(width), fc.nat()).map(([rows, columns, seed]) => {
    const random = new Random(seed);
    const matrix = Array.from({ length: rows }, () => {
      const density = random.between(0, 10);
      return Array.from({ length: columns }, () => Number(random.below(10) < density));
    });
    const columnSums = matrix[0].map((_, column) => total(matrix.map((row) => row[column])));
    return { rowSums: matrix.map(total), columnSums };
  });
}

function ranked(rowSums: number[], columnSums: number[]) {
  return finish(sweepRanked(sortSums(rowSums, columnSums), rowSums));
}

Deno.test("ranked arrays count what brute force lists, either way round", () =>
  fc.assert(
    fc.property(tables(5, 6), ({ rowSums, columnSums }) => {
      const count = BigInt(allMatrices(rowSums, columnSums).length);
      assertEquals([ranked(rowSums, columnSums), ranked(columnSums, rowSums)], [count, count]);
    }),
    { seed: 1, numRuns: 200 },
  ));

Deno.test("they agree with histograms where counts and binomials take several words", async () => {
  for (const shapes of [tables(9, 11), tables(4, 130)]) {
    await fc.assert(
      fc.asyncProperty(shapes, async (table) => {
        const count = await margins(table).at(0, { method: "histograms", threads: 1 });
        assertEquals(ranked(table.rowSums, table.columnSums), count);
        assertEquals(ranked(table.columnSums, table.rowSums), count);
      }),
      { seed: 2, numRuns: 20 },
    );
  }
});

Deno.test("uneven margins go to ranked arrays, and have their known counts", async () => {
  for (
    const [table, count] of [
      [FINCHES, FINCH_COUNT],
      [A, 212886459214732403316075210366724531n],
      [B, 302616150116756653522039484410743721543315786561657443768302525808n],
    ] as const
  ) {
    const { method, terms } = await margins(table).only(0, { threads: 1 });
    assertEquals([method, terms], ["ranked", [count]]);
  }
});

Deno.test("a seed draws the same matrices from ranked arrays as from histograms", () =>
  fc.assert(
    fc.property(tables(7, 9), (table) => {
      const given = { ...table, maxEntry: 1, zeroDiagonal: false };
      const filling = new Filling(given);
      const [ours, theirs] = [
        finish(rankedCompletions(filling, surveyAs(given, false)!)),
        finish(histogramCompletions(filling, Infinity)),
      ].map((waysOut) => {
        const random = new Random(1);
        return Array.from({ length: 5 }, () => finish(drawByMoves(filling, waysOut, random)));
      });
      assertEquals(ours, theirs);
    }),
    { seed: 3, numRuns: 80 },
  ));

Deno.test("a seed gives the matrix that it gave in 0.1.0", async () => {
  const [grid] = await margins(A).sample(0, { seed: 1 });
  assertEquals(
    grid.rows.map((row) => parseInt(row.join(""), 2).toString(36)).join(" "),
    "2dbe 2r2g 2gao 2k2r 1yvk 1744 2rkg 1g81 1esw jr8 1e0 156o 25fk",
  );
});

Deno.test("a refusal says what makes the table hard", async () => {
  const tight = { maxMemory: 1e9 };
  const reason = "8 fullest of its 30 columns are filled, what the 20 rows still need";
  await assertRejects(() => margins(DUNE).at(0, tight), LimitError, reason);
  await assertRejects(() => margins(DUNE).sample(0, tight), LimitError, reason);
  const rowSums = [...DUNE.rowSums, 10, 10, 10];
  const larger = margins({ rowSums, columnSums: [...DUNE.columnSums, 10, 10, 10] });
  await assertRejects(() => larger.at(0, { maxMemory: 1e12 }), LimitError, "a thread can hold");
});

Deno.test("drawing stops at the signal", async () => {
  for (
    const [sequence, n] of [
      [margins(B), 0],
      [regular({ sum: 5 }), 30],
      [regular({ sum: 4, maxEntry: 3 }), 9],
      [balanced({ rows: 8 }), 5],
      [notAlone({ rows: 8 }), 6],
    ] as const
  ) {
    const signal = AbortSignal.timeout(20);
    const error = await sequence.sample(n, { count: 1e5, signal }).catch((error) => error);
    assert(error === signal.reason, sequence.title);
  }
});

Deno.test("a survey gives up where a plan in hand is quicker, unless the method is named", async () => {
  const table = { rowSums: [20, 20, 20], columnSums: [...Array(20).fill(1), ...Array(20).fill(2)] };
  const survey = (toBeat: number) =>
    surveyAs({ ...table, maxEntry: 1, zeroDiagonal: false }, true, toBeat);
  assertEquals([survey(1e-6), survey(1)?.turned], [undefined, true]);
  assertEquals(await margins(table).at(0, { method: "ranked" }), await margins(table).at(0));
});
