/**
 * Builds each AssemblyScript kernel `lib/…/NAME.as.ts` into `NAME_wasm.ts` beside it.
 *
 * Arguments narrow the build to paths that contain them. `--check` compares instead of writing.
 * In a kernel, a line `// asc: FLAGS` adds compiler flags, and a line `// @inline` stands for the
 * decorator, which the formatter and the linter could not parse on a function.
 *
 * @module
 */
import { readdirSync } from "node:fs";
import { attempt } from "../../lib/runtime/errors.ts";
import { writeOrCheck } from "./generated.ts";
import asc from "assemblyscript/asc";

const FLAGS = "-O3 --converge --noAssert --runtime stub --use abort= --enable simd".split(" ");

function readSource(path: string): string | null {
  const source = attempt(() => Deno.readTextFileSync(path.replace(/\.ts\.ts$/, ".ts")));
  return source?.replace(/^(\s*)\/\/ @inline$/gm, "$1@inline") ?? null;
}

async function compile(path: string): Promise<Uint8Array> {
  const extra = [...Deno.readTextFileSync(path).matchAll(/^\/\/ asc: (.+)$/gm)]
    .flatMap((match) => match[1].split(" "));
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([path, "-o", "kernel.wasm", ...FLAGS, ...extra], {
    readFile: readSource,
    writeFile: (_name: string, contents: Uint8Array | string): void => {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`Cannot compile ${path}:\n${stderr.toString()}`);
  return binary;
}

function wrap(path: string, binary: Uint8Array): string {
  const lines = binary.toBase64().match(/.{1,96}/g)!.join("\\\n");
  return `// Built from ${path.split("/").pop()} by \`deno task kernels\`. Do not edit.\n\n` +
    `/** The compiled kernel, in base64. */\nexport const wasm: string = "\\\n${lines}";\n`;
}

const filters = Deno.args.filter((argument) => argument !== "--check");
const paths = readdirSync("lib", { recursive: true, encoding: "utf8" })
  .map((path) => `lib/${path.replaceAll("\\", "/")}`);
// A leading underscore marks a part that other kernels import.
for (const path of paths.filter((path) => /\/[^_/][^/]*\.as\.ts$/.test(path)).sort()) {
  if (filters.length > 0 && !filters.some((filter) => path.includes(filter))) continue;
  writeOrCheck(path.replace(/\.as\.ts$/, "_wasm.ts"), wrap(path, await compile(path)), "kernels");
}
