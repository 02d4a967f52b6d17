/** The certificates in 0.2.0/ were made by commit da14f9f. That of Not Alone takes 1 MB, and is left out. */
import { checkCertificate } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { ROOT } from "../cli.ts";

Deno.test("a certificate of each kind from release 0.2.0 is accepted, with its own claim", async () => {
  const folder = `${ROOT}tests/compatibility/0.2.0/certificates`;
  const files = [...Deno.readDirSync(folder)];
  assertEquals(files.length, 10);
  for (const { name } of files) {
    const text = Deno.readTextFileSync(`${folder}/${name}`);
    const { recurrence } = await checkCertificate(text);
    assertEquals(JSON.parse(JSON.stringify(recurrence)), JSON.parse(text).recurrence, name);
  }
});
