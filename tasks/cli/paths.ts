/** `deno task` runs at the top of the project, wherever the user stands. */
import { isAbsolute, join, relative } from "node:path";
import { attempt } from "../../lib/runtime/errors.ts";
import { isGranted } from "../../lib/runtime/machine.ts";
import { statOf } from "./staging.ts";

/** The folder where the user typed `deno task`, if that is not the working folder. */
function userFolder(): string | undefined {
  if (!isGranted({ name: "env", variable: "INIT_CWD" })) return undefined;
  const folder = Deno.env.get("INIT_CWD");
  // Programs that a task starts inherit the variable, wherever they run.
  if (!folder || !(statOf("deno.json") ?? statOf("deno.jsonc"))) return undefined;
  const [theirs, ours] = [folder, "."].map((path) => attempt(() => Deno.realPathSync(path)));
  return ours && theirs !== ours ? theirs : undefined;
}

/** Where an input is: at the top of the project if it is there, or else where the user stands. */
export function inputPath(path: string): string {
  const folder = isAbsolute(path) || statOf(path) ? undefined : userFolder();
  return folder && statOf(join(folder, path)) ? join(folder, path) : path;
}

/** Whether the user stands beside another file of this name than the one at the top. */
export function isShadowed(path: string): boolean {
  const folder = isAbsolute(path) || !statOf(path) ? undefined : userFolder();
  if (!folder || !statOf(join(folder, path))) return false;
  return Deno.realPathSync(join(folder, path)) !== Deno.realPathSync(path);
}

/** A path as it is from where the user stands, for a message. */
export function shownPath(path: string): string {
  const folder = isAbsolute(path) ? undefined : userFolder();
  return folder ? relative(folder, join(Deno.realPathSync("."), path)) || "." : path;
}
