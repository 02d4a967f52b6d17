import { balanced, derangements, proveRecurrence, regular } from "../../mod.ts";
import { assertEquals, assertMatch } from "../assert.ts";
import { ROOT } from "../cli.ts";
import { altered, CERTIFICATES, falsehoods } from "../proofs/certificates.ts";
import { checkedByGp, withScript } from "./referee.ts";

Deno.test("gp accepts a certificate of each kind", async () => {
  const larger = [
    balanced({ rows: 8 }),
    balanced({ rows: 2, across: ["0110"] }),
    regular({ sum: 1 }),
    regular({ sum: 2 }),
    regular({ sum: 4 }),
    regular({ sum: 5, maxEntry: 3 }),
    derangements({ shifts: [] }),
    derangements({ shifts: [3, 5] }),
    derangements({ shifts: [-2, -1, 0, 1, 2] }),
    derangements({ shifts: [0, 1, 3], circular: true }),
  ];
  const certificates = Object.values(CERTIFICATES);
  for (const sequence of larger) certificates.push((await proveRecurrence(sequence)).certificate);
  for (const certificate of certificates) {
    assertMatch(await checkedByGp(certificate), /^0 accepted/);
  }
});

Deno.test("gp accepts the certificates of release 0.2.0", async () => {
  const folder = `${ROOT}tests/compatibility/0.2.0/certificates`;
  for (const name of ["balanced-avoiding", "shorter", "straight", "circular", "latin"]) {
    assertMatch(await checkedByGp(Deno.readTextFileSync(`${folder}/${name}.txt`)), /^0 accepted/);
  }
});

Deno.test("gp counts the matrices with line sum 6", async () => {
  const script = "p = [varlower(Str(i)) | i <- [1..3]]; " +
    "print(matrices(6, [1, -2, 3, -4, 5, -6], p, 12))";
  const { terms } = await regular({ sum: 6 }).upTo(12);
  assertEquals(await withScript(script), `0 [${terms.join(", ")}]\n`);
});

Deno.test("gp rejects every altered certificate", async () => {
  for (const [certificate, reason, change] of falsehoods()) {
    const verdict = await checkedByGp(altered(certificate, change));
    assertMatch(verdict, /^1 rejected/, `${certificate.subject.family}, ${reason}: ${verdict}`);
  }
});

Deno.test("gp runs nothing that a certificate holds", async () => {
  const text = JSON.stringify(CERTIFICATES.latin);
  for (const call of ['"rows":print(7)', '"rows":quit', '"rows":3,"x":"\\"']) {
    assertEquals(
      await checkedByGp(text.replace('"rows":3', call)),
      "1 rejected: a character is bad\n",
    );
  }
});
