import { factorial } from "../../../lib/math/integers/factorials.ts";
import { Random } from "../../../lib/math/integers/random.ts";
import {
  derangements,
  InputError,
  LimitError,
  oeis,
  type RationalFunction,
  verify,
} from "../../../mod.ts";
import { assertEquals, assertRejects, assertThrows } from "../../assert.ts";
import { restrictedPermutations } from "../../oracles/latin.ts";
import { assertAgrees, randomShifts, taylor } from "./support.ts";

Deno.test("straight and circular permutations agree with brute force", async () => {
  const random = new Random("derangements");
  for (let trial = 0; trial < 40; trial++) {
    const [shifts, circular] = [randomShifts(random, trial % 8, 4), trial % 3 === 0];
    await assertAgrees(
      derangements({ shifts, circular }),
      6,
      (n) => restrictedPermutations(n, shifts, circular).map((images) => [images]),
      // A wide set's proof on a circle takes many seconds, so the slow tests have one.
      circular && Math.max(...shifts) - Math.min(...shifts) > 4 ? ["recurrence"] : [],
    );
  }
});

Deno.test("the catalogue's permutations match what is published", async () => {
  for (const [id, last] of Object.entries({ A000179: 450, A078480: 200, A184965: 100 })) {
    assertEquals((await verify(id, await oeis(id).upTo(last))).digest, true);
  }
  for (const id of ["A000166", "A000271", "A075852", "A004307"]) {
    assertEquals((await verify(id, await oeis(id).upTo(21))).matched[0][1], 21);
  }
  assertEquals(await oeis("A000179").at(1), 0n);
});

Deno.test("the kernel for {0, 1, -2} is the paper's", async () => {
  assertEquals(
    (await derangements({ shifts: [0, 1, -2] }).formula()).format(),
    "(1 + 2*X + X^2*x - X^3 + X^3*x + X^4 + X^5)/(1 + 3*X - X*x + 2*X^2 + 2*X^4 - 4*X^4*x + " +
      "X^4*x^2 + 2*X^5 - 2*X^5*x + X^7 - X^7*x + X^8)",
  );
});

Deno.test("the umbra of a kernel gives the counts", async () => {
  for (const shifts of [[], [3], [-2, 1], [-2, -1, 0, 1, 2]]) {
    const sequence = derangements({ shifts });
    const counts = taylor(await sequence.formula() as RationalFunction, 25).map((coefficient) =>
      coefficient.reduce((sum, term) => sum + term.coefficient * factorial(term.powers[0]), 0n)
    );
    assertEquals(counts, (await sequence.upTo(25)).terms);
  }
});

Deno.test("far shifts cost nothing, and wide sets are refused", async () => {
  const menages = await derangements({ shifts: [0, 1], circular: true }).at(50);
  assertEquals(await derangements({ shifts: [1e9, 51], circular: true }).at(50), menages);
  assertEquals(await derangements({ shifts: [49, 1e9] }).at(50), factorial(50) - factorial(49));
  await assertRejects(() => derangements({ shifts: [0, 40] }).upTo(99), LimitError, "Up to n = 40");
  assertThrows(() => derangements({ shifts: "0,1" as never }), InputError, "list of integers");
  await assertRejects(() => derangements({ shifts: [0], circular: true }).formula(), InputError);
});
