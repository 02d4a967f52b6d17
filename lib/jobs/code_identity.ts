import { fileSystem } from "../runtime/builtins.ts";
import { isGranted } from "../runtime/machine.ts";
import { once } from "../runtime/once.ts";
import { sha256 } from "../runtime/sha256.ts";
import { VERSION } from "../runtime/version.ts";

/** The release, and a digest of the kernels under `library` if that is a readable folder. */
export async function identifyCode(library: URL): Promise<string> {
  // A published release never changes, but the kernels of a checkout can.
  if (library.protocol !== "file:") return VERSION;
  if (typeof Deno !== "undefined" && !isGranted({ name: "read", path: library })) return VERSION;
  const { readdirSync, readFileSync } = await fileSystem();
  const kernels = readdirSync(library, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /_wasm\.[jt]s$/.test(path))
    .sort()
    .map((path) => readFileSync(new URL(path, library), "utf8").replaceAll("\r", ""));
  return `${VERSION}+${(await sha256(kernels.join(""))).slice(0, 12)}`;
}

/** Names the code that is running, so that work stored by other code is never taken for its own. */
export const codeIdentity: () => Promise<string> = once(() =>
  identifyCode(new URL("..", import.meta.url))
);

/** What earlier releases called themselves: as a package, and as a checkout. */
export const EARLIER_CODES: readonly string[] = [
  "0.1.0",
  "0.1.0+84c387e579de",
  "0.2.0",
  "0.2.0+a84b379a88a6",
];
