import type { Certificate } from "../../mod.ts";
import { inFolder, ROOT } from "../cli.ts";

/** The exit status and the output of a line of gp, once the script in the manual is loaded. */
export async function withScript(line: string, cwd?: string) {
  const args = ["-q", "-f", `${ROOT}docs/check_certificate.gp`];
  const child = new Deno.Command("gp", { args, cwd, stdin: "piped", stdout: "piped" }).spawn();
  await new Blob([`${line}\n`]).stream().pipeTo(child.stdin);
  const { code, stdout } = await child.output();
  return `${code} ${new TextDecoder().decode(stdout)}`;
}

/** The script's exit status and verdict. */
export async function checkedByGp(certificate: Certificate | string) {
  let verdict = "";
  await inFolder(async (folder) => {
    const text = typeof certificate === "string"
      ? certificate
      : JSON.stringify(certificate, null, 1);
    Deno.writeTextFileSync(`${folder}/proof.json`, text);
    verdict = await withScript('check("proof.json")', folder);
  });
  return verdict;
}
