import { decodeText, MAX_TEXT_BYTES, tooLarge } from "../../lib/formats/decode.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { holding } from "../../lib/runtime/task.ts";
import { inputPath, isShadowed, shownPath } from "./paths.ts";
import { type Content, Staging, statOf } from "./staging.ts";

/** A failure of the file system, in words that a user can act on. */
export function fileError(verb: string, path: string, error: unknown, remedy?: string): InputError {
  const { name, message } = error as Error;
  const reason = name === "NotCapable"
    ? "Deno was not given the permission"
    : message.replace(/\.? \(os error.*$/s, "").replace(/^./, (first) => first.toLowerCase());
  const code = (error as { code?: string }).code;
  remedy ??= code === "ENOSPC" || code === "EDQUOT" || /space|quota/.test(reason)
    ? "Free some space, and run the command again."
    : Deno.build.os === "windows"
    ? "Check the path and its permissions, and close any program that has the file open."
    : "Check the path and its permissions.";
  return new InputError(`Cannot ${verb} ${path}: ${reason}. ${remedy}`);
}

/** What messages call an input. */
export function sourceName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The bytes of a file or a pipe, or nothing if there are more than `limit`. */
async function readUpTo(path: string, limit: number): Promise<Uint8Array | undefined> {
  const info = path === "-" ? undefined : await Deno.stat(path);
  if (info?.isFile) return info.size > limit ? undefined : await Deno.readFile(path);
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const piece of (info ? await Deno.open(path) : Deno.stdin).readable) {
    if ((size += piece.length) > limit) return undefined;
    pieces.push(piece.slice());
  }
  return await new Blob(pieces).bytes();
}

/** Making sense of a larger input may take seconds. */
const SLOW_BYTES = 2 ** 18;

/** The text of a file, or of standard input for "-", however it was saved. `limit` is in bytes. */
export async function readText(path: string, limit: number = MAX_TEXT_BYTES): Promise<string> {
  if (isShadowed(path)) {
    console.warn(
      "%s",
      `Warning: reading ${shownPath(path)}, at the top of the project, and not the ${path} here.`,
    );
  }
  const bytes = await readUpTo(path === "-" ? path : inputPath(path), limit).catch((error) => {
    throw fileError("read", path, error);
  });
  if (!bytes) throw tooLarge(sourceName(path), limit);
  holding(bytes.length > SLOW_BYTES);
  return decodeText(bytes, sourceName(path));
}

/** Whether anything is at this path. */
export function exists(path: string): boolean {
  return statOf(path) !== undefined;
}

/**
 * Writes files, by path, so that all change or none does. A symbolic link is followed, and a file
 * keeps its mode and its hard links.
 */
export function writeAtomically(files: Record<string, Content>): void {
  using staging = new Staging();
  try {
    for (const path in files) {
      staging.append(path, files[path]);
      // Each is closed at once, since there may be more files than a process can hold open.
      staging.flush();
    }
    staging.commit();
  } catch (error) {
    throw fileError("write", shownPath(staging.latest), error);
  }
}

/** Proves that a file can be written, before any work is spent on its content. */
export function requireWritable(path: string, remedy?: string): void {
  if (path === "") throw new InputError("Cannot write a file with an empty name. Give it one.");
  using staging = new Staging();
  try {
    staging.append(path, "\n");
  } catch (error) {
    throw fileError("write", shownPath(path), error, remedy);
  }
}

/** Makes a folder if need be, and proves that it can be written. `flag` is the one that named it. */
export function prepareFolder(folder: string, flag: string = "--out"): void {
  const remedy = `Name a writable one with ${flag}.`;
  if (folder === "-") {
    throw new InputError(`Cannot use standard output as a folder. ${remedy}`);
  }
  try {
    Deno.mkdirSync(folder, { recursive: true });
    Deno.removeSync(Deno.makeTempFileSync({ dir: folder }));
  } catch (error) {
    throw fileError("write to the folder", shownPath(folder), error, remedy);
  }
}
