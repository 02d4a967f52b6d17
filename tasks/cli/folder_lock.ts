import { InputError } from "../../lib/runtime/errors.ts";
import { fileError } from "./files.ts";
import { finishRecorded, record } from "./journal.ts";
import { shownPath } from "./paths.ts";
import { type Change, discard, statOf } from "./staging.ts";
import { onStop } from "./watch.ts";

function lockOf(folder: string): string {
  return `${folder}/.gridcount.lock`;
}

/** Windows may refuse the name of a removed file for as long as another process has that open. */
async function openLock(path: string): Promise<Deno.FsFile> {
  for (let tries = Deno.build.os === "windows" ? 100 : 1;;) {
    try {
      return Deno.openSync(path, { create: true, read: true, write: true });
    } catch (error) {
      if (--tries === 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** Locks a file, and tells whether it is still the one at its path. */
async function takeLock(file: Deno.FsFile, path: string): Promise<boolean> {
  try {
    await file.lock(true);
  } catch {
    // Some network file systems have no locks, and then there is nothing better to do.
    return true;
  }
  return statOf(path)?.ino === file.statSync().ino;
}

/**
 * Runs `work` while no other process does so in this folder. The system frees the lock of a
 * process that dies, so none is ever stale. Its holder removes the file, and whoever waited on that
 * one starts again. `work` gets the journal for its commit.
 */
export async function withFolderLock<Result>(
  folder: string,
  work: (journal: (change: Change) => void) => Promise<Result>,
): Promise<Result> {
  const path = lockOf(folder), remove = (): void => discard([path]);
  for (;;) {
    using file = await openLock(path);
    if (!await takeLock(file, path)) continue;
    // If this fails, the file stays for another try.
    finishRecorded(file, folder);
    using _cleanUp = onStop(remove);
    try {
      return await work((change) => record(file, folder, change));
    } finally {
      remove();
    }
  }
}

/** Finishes the change of files that a killed run may have left half made in a folder. */
export async function mendFolder(folder: string): Promise<void> {
  if (!statOf(lockOf(folder))?.size) return;
  await withFolderLock(folder, () => Promise.resolve()).catch((error) => {
    throw error instanceof InputError
      ? error
      : fileError("write to the folder", shownPath(folder), error);
  });
}
