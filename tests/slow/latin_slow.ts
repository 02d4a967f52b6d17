import { Random } from "../../lib/math/integers/random.ts";
import {
  derangements,
  latinRectangles,
  latinTrapezoids,
  latinTriangles,
  oeis,
  verify,
} from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { assertAgrees, randomPairs } from "../families/latin/support.ts";
import { restrictedPermutations } from "../oracles/latin.ts";

Deno.test("triangles of side 8, by two searches that share no order", async () => {
  for (const method of ["symbols", "cells"]) {
    assertEquals(await latinTriangles().at(8, { method }), 46439256n);
  }
});

Deno.test("a wide set on a circle agrees with brute force, by its proved recurrence too", async () => {
  const shifts = [5, -1];
  await assertAgrees(
    derangements({ shifts, circular: true }),
    7,
    (n) => restrictedPermutations(n, shifts, true).map((images) => [images]),
  );
});

Deno.test("the long tables of permutations match their b-files", async () => {
  const lasts = { A000166: 450, A000271: 450, A075852: 450, A004307: 400 };
  for (const [id, last] of Object.entries(lasts)) {
    assertEquals((await verify(id, await oeis(id).upTo(last))).digest, true);
  }
});

Deno.test("four rows by tilings agree with the search, past the reach of brute force", async () => {
  const random = new Random("four rows");
  const shifted = [0, 1, 2].map(() =>
    latinRectangles({ rows: 4, pairs: randomPairs(random, 4, 1, 2) })
  );
  for (const sequence of [latinTrapezoids({ rows: 4 }), ...shifted]) {
    const terms = async (method: string) => (await sequence.upTo(7, { method })).terms;
    assertEquals(await terms("tilings"), await terms("symbols"));
  }
});
