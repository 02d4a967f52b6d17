import { catalogue, margins, oeis, regular, type RegularParameters, verify } from "../../mod.ts";
import { assert, assertEquals } from "../assert.ts";
import { FINCH_COUNT, FINCHES } from "../families/line_sums/finches.ts";
import * as tables from "../families/line_sums/tables.ts";
import type { BenchCase } from "./case.ts";

/** Counts past the published range, and checks the part within it by its digest. */
function beyond(id: string, last: number) {
  return async () => assert((await verify(id, await oeis(id).upTo(last))).digest);
}

/** Counts where nothing is published, and checks one term by another method. */
function crossChecked(parameters: RegularParameters, last: number, checked: number) {
  return async () => {
    const sequence = regular(parameters);
    const table = await sequence.upTo(last);
    assertEquals(table.at(checked), await sequence.at(checked, { method: "histograms" }));
  };
}

function wholeTable(id: string): BenchCase {
  const { last } = catalogue().find((item) => item.id === id)!;
  const run = async () => void await verify(id, await oeis(id).upTo(last));
  return { name: `${id} to ${last}`, run, seconds: 60, long: true };
}

/** One thread's count of a table, checked modulo 2^64. Smaller tables compile the code first. */
function marginsCase(name: string, table: typeof FINCHES, low: bigint, seconds: number): BenchCase {
  const options = { threads: 1 };
  return {
    name: `margins, ${name}`,
    async warmUp() {
      for (let round = 0; round < 20; round++) await margins(WARM_UP).at(0, options);
    },
    run: async () => assertEquals(BigInt.asUintN(64, await margins(table).at(0, options)), low),
    seconds,
    long: seconds >= 60,
  };
}

const WARM_UP = {
  rowSums: [7, 6, 6, 5, 4, 4, 3, 2, 1],
  columnSums: [7, 6, 5, 5, 4, 3, 3, 2, 2, 1],
};

export const cases: BenchCase[] = [
  { name: "A001501 to 185", run: beyond("A001501", 185), seconds: 1 },
  { name: "line sum 4 to 250", run: beyond("A058528", 250), seconds: 60 },
  { name: "line sum 5 to 250", run: beyond("A075754", 250), seconds: 60 },
  { name: "line sum 6 to 60", run: beyond("A172544", 60), seconds: 120 },
  { name: "line sum 7 to 60", run: crossChecked({ sum: 7 }, 60, 14), seconds: 120 },
  {
    name: "zero diagonal, sum 3 to 60",
    run: crossChecked({ sum: 3, zeroDiagonal: true }, 60, 12),
    seconds: 20,
  },
  {
    name: "zero diagonal, sum 4 to 30",
    run: crossChecked({ sum: 4, zeroDiagonal: true }, 30, 10),
    seconds: 60,
  },
  { name: "A007105 to 186", run: beyond("A007105", 186), seconds: 60 },
  {
    name: "Lefty, 13 × 13",
    async run() {
      const count = await regular({ sum: 3, zeroDiagonal: true }).at(13, { method: "lefty" });
      assertEquals(count, 545099236551025860229460n);
    },
    seconds: 1,
  },
  {
    name: "Darwin's finches",
    run: async () => assertEquals(await margins(FINCHES).at(0), FINCH_COUNT),
    seconds: 1,
  },
  {
    name: "1000 samples of Darwin's finches",
    run: async () =>
      assertEquals((await margins(FINCHES).sample(0, { seed: 1, count: 1000 })).length, 1000),
    seconds: 2,
  },
  // Miller and Harrison's program takes 7.8 ms, 0.78 s and 2.1 s: the targets are 1, 5 and 5 times as fast.
  { ...marginsCase("the finches", FINCHES, FINCH_COUNT, 0.0078), repeat: 10 },
  marginsCase("A", tables.A, 5499867310030268851n, 0.155),
  marginsCase("B", tables.B, 10046502521446030704n, 0.42),
  marginsCase("C", tables.C, 7495631599548534326n, 3),
  marginsCase("small1976", tables.SMALL_1976, 8391657132457047079n, 20),
  marginsCase("sipoo", tables.SIPOO, 7512199297263691893n, 60),
  { ...marginsCase("dune", tables.DUNE, 15662488619388252451n, 900), gigabytes: 16 },
  {
    name: "A058527 at 15",
    run: async () => assertEquals(await oeis("A058527").at(15) % 16777141n, 6156992n),
    seconds: 720,
    long: true,
  },
  {
    name: "A058527 at 16",
    run: async () => assertEquals(await oeis("A058527").at(16) % 16777153n, 2212685n),
    seconds: 3600,
    gigabytes: 1,
    long: true,
  },
  {
    name: "18 balanced rows to 44, double-checked",
    command: "tables A172554 --to 44 --double-check",
    seconds: 600,
    long: true,
  },
  ...["A058527", "A008300", "A364068"].map(wholeTable),
];
