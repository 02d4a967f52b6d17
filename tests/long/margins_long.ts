import { margins } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { SIPOO } from "../families/line_sums/tables.ts";

// The complement is filled from the other end, so the two counts share no table of states.
Deno.test("sipoo has as many matrices as its complement", async () => {
  const { rowSums, columnSums } = SIPOO;
  const complement = {
    rowSums: rowSums.map((sum) => columnSums.length - sum),
    columnSums: columnSums.map((sum) => rowSums.length - sum),
  };
  assertEquals(await margins(complement).at(0), await margins(SIPOO).at(0));
});
