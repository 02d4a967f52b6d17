import {
  derangements,
  deriveRecurrence,
  proveRecurrence,
  regular,
  type Sequence,
} from "../../mod.ts";
import { assertEquals } from "../assert.ts";

/** The order of the proved recurrence, once it has given ten counted terms past its initial values. */
async function provedOrder(sequence: Sequence) {
  const { recurrence } = await proveRecurrence(sequence);
  const last = Math.max(...recurrence.initial.keys()) + 10;
  assertEquals(recurrence.upTo(last).terms, (await sequence.upTo(last)).terms, sequence.title);
  return recurrence.order;
}

Deno.test("every shape of shifts up to 4 apart is proved, on either side of 0 and on a circle", async () => {
  for (let bits = 1; bits < 32; bits += 2) {
    const shape = [0, 1, 2, 3, 4].filter((step) => bits >> step & 1);
    await provedOrder(derangements({ shifts: shape, circular: true }));
    for (const low of [-104, -6, -4, -3, -2, -1, 0, 1]) {
      await provedOrder(derangements({ shifts: shape.map((step) => low + step) }));
    }
  }
});

Deno.test("circular shifts 5 apart are proved", async () => {
  await provedOrder(derangements({ shifts: [0, 5], circular: true }));
});

Deno.test("line sum 5 has order 21 for every largest entry", async () => {
  for (let maxEntry = 1; maxEntry <= 5; maxEntry++) {
    assertEquals(await provedOrder(regular({ sum: 5, maxEntry })), 21);
  }
});

Deno.test("line sum 6 is proved", async () => {
  assertEquals(await provedOrder(regular({ sum: 6 })), 56);
});

Deno.test("line sum 7 is derived", async () => {
  const { order, degree, residues } = await deriveRecurrence(regular({ sum: 7 }));
  assertEquals([order, degree, residues?.length], [155, 3975, 156]);
});
