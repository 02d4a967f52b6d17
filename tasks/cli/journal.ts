/**
 * Files cannot be renamed all at once. So what is about to be done stands in the folder's lock file,
 * a line of JSON for each change of plan, and whoever next takes the lock does what is left of it.
 */
import { basename, dirname, join, relative, resolve } from "node:path";
import { InputError } from "../../lib/runtime/errors.ts";
import { say } from "./output.ts";
import { shownPath } from "./paths.ts";
import { type Change, discard, replace, statOf, targetOf, writeAll } from "./staging.ts";

const FORMAT_VERSION = 1;

/** The same change, with other names for its files. */
function renamed({ moves, leftovers }: Change, name: (path: string) => string): Change {
  return {
    moves: moves.map((move) => ({ ...move, source: name(move.source) })),
    leftovers: leftovers.map(name),
  };
}

/** Puts a change on the disk, with paths that still hold if the folder is moved. */
export function record(file: Deno.FsFile, folder: string, change: Change): void {
  const base = Deno.realPathSync(folder);
  const stored = renamed(
    change,
    (path) => relative(base, join(Deno.realPathSync(dirname(path)), basename(path))),
  );
  writeAll(file, `\n${JSON.stringify({ version: FORMAT_VERSION, ...stored })}\n`);
  file.syncDataSync();
}

/** The last change that was recorded whole. One that was cut short had not begun. */
function lastChange(text: string, folder: string): Change | undefined {
  const line = text.split("\n").slice(0, -1).findLast((line) => line.endsWith("]}"));
  if (line === undefined) return undefined;
  try {
    const { version, ...stored } = JSON.parse(line), base = Deno.realPathSync(folder);
    const change = renamed(stored, (path) => resolve(base, path));
    const paths = [...change.moves.map(({ source }) => source), ...change.leftovers];
    // It may name only temporary files, whoever wrote it.
    if (version === FORMAT_VERSION && paths.every((path) => targetOf(path) !== path)) return change;
  } catch {
    // It is refused below.
  }
  throw new InputError(
    `Cannot finish what a stopped run began in ${
      shownPath(folder)
    }: its record is damaged, or from ` +
      "a later release. Look at the .tmp files there, and then remove .gridcount.lock.",
  );
}

/** Does what is left of the change in a lock file, if a run was killed in the middle of one. */
export function finishRecorded(file: Deno.FsFile, folder: string): void {
  const bytes = new Uint8Array(file.statSync().size);
  for (
    let at = 0, read;
    (read = at < bytes.length && file.readSync(bytes.subarray(at)));
    at += read
  );
  const change = lastChange(new TextDecoder().decode(bytes), folder);
  if (!change) return;
  change.moves = change.moves.filter(({ source }) => statOf(source));
  for (const { source, oldSize } of change.moves) {
    const [target, size] = [targetOf(source), statOf(targetOf(source))?.size];
    if (size === undefined || oldSize === undefined || size === oldSize) continue;
    const copy = source.replace(/tmp$/, "old");
    Deno.copyFileSync(target, copy);
    say(
      `${shownPath(target)} was changed after a run was stopped. It is kept as ${shownPath(copy)}.`,
    );
  }
  change.moves.forEach(replace);
  discard(change.leftovers);
  say(`A run was stopped while it replaced files in ${shownPath(folder)}. They now agree again.`);
}
