/** Files that are written beside their places, and then take them together or not at all. */
import { dirname, resolve } from "node:path";
import { attempt } from "../../lib/runtime/errors.ts";

/** What goes into a file, or a piece of it. */
export type Content = string | Uint8Array;

interface Staged {
  /** The path as it was given. */
  path: string;
  /** Where its links lead. */
  target: string;
  temporary: string;
  file: Deno.FsFile;
  closed: boolean;
}

/** A path that the system would let us replace, but that should not be. */
export class Unwritable extends Error {}

const encoder = new TextEncoder();

/** Where a path's symbolic links lead, even if nothing is there yet. */
function linkTarget(path: string): string {
  for (let hops = 0; hops < 40; hops++) {
    if (!attempt(() => Deno.lstatSync(path))?.isSymlink) return path;
    path = resolve(Deno.realPathSync(dirname(path)), Deno.readLinkSync(path));
  }
  throw new Unwritable("its symbolic links go round in a circle");
}

/** What is at a path, if anything. */
export function statOf(path: string): Deno.FileInfo | undefined {
  return attempt(() => Deno.statSync(path));
}

function temporaryName(path: string): string {
  return `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
}

/** Tries a step that some file systems lack, and tells whether it was done. */
export function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** On Windows, a virus scanner or an indexer may hold a new file for a moment. */
function rename(from: string, to: string): void {
  for (let wait = 10; Deno.build.os === "windows" && wait < 1000; wait *= 2) {
    if (succeeds(() => Deno.renameSync(from, to))) return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
  }
  Deno.renameSync(from, to);
}

/** The file whose place a temporary one is to take. */
export function targetOf(temporary: string): string {
  return temporary.replace(/\.[\da-f]{8}\.tmp$/, "");
}

/** A temporary file that is to take its place. */
interface Move {
  source: string;
  /** Whether the target has hard links, from which a rename would part it. */
  shared: boolean;
  /** The size of the target until then, where that is known. */
  oldSize?: number;
}

/** Files that take their places, and temporary ones that are then removed. */
export interface Change {
  moves: Move[];
  leftovers: string[];
}

/** Puts a temporary file in its place. */
export function replace({ source, shared }: Move): void {
  if (shared) Deno.copyFileSync(source, targetOf(source));
  else rename(source, targetOf(source));
  // A rename also leaves it, if it is a link to the target.
  discard([source]);
}

/** Removes files, as far as it can. */
export function discard(paths: readonly string[]): void {
  for (const path of paths) attempt(() => Deno.removeSync(path));
}

/** Writes all of some content. */
export function writeAll(file: Deno.FsFile, content: Content): void {
  const bytes = typeof content === "string" ? encoder.encode(content) : content;
  for (let at = 0; at < bytes.length;) at += file.writeSync(bytes.subarray(at));
}

/** A set of files on their way to the disk. Disposing of it removes what was not committed. */
export class Staging {
  readonly #files = new Map<string, Staged>();
  /** The path that the latest step was about, for a message if it failed. */
  latest = "";

  /** Adds to the end of a file's new content. */
  append(path: string, content: Content): void {
    this.latest = path;
    writeAll((this.#files.get(path) ?? this.#open(path)).file, content);
  }

  /** Gives a new file the content and the mode of another. */
  copy(path: string, original: string): void {
    this.append(path, "");
    this.flush();
    Deno.copyFileSync(original, this.temporaryOf(path));
    using copy = Deno.openSync(this.temporaryOf(path), { write: true });
    copy.syncDataSync();
  }

  /** Where a file's new content stands until it is committed. */
  temporaryOf(path: string): string {
    return this.#files.get(path)!.temporary;
  }

  /** Puts all of the content on the disk, so that a full disk shows before any file changes. */
  flush(): void {
    for (const staged of this.#files.values()) {
      if (staged.closed) continue;
      this.latest = staged.path;
      staged.file.syncDataSync();
      // Windows may refuse to rename an open file.
      staged.file.close();
      staged.closed = true;
    }
  }

  /**
   * Replaces the files. If one cannot be replaced, those before it are put back. `record` is told of
   * each change before it begins, so that another run can finish it.
   */
  commit(record: (change: Change) => void = () => {}): void {
    this.flush();
    // New files go first, since one may hold terms from a file that is replaced.
    const files = [...this.#files.values()].map((staged) => ({
      ...staged,
      old: statOf(staged.target),
    }))
      .sort((a, b) => Number(!!a.old) - Number(!!b.old));
    const [moves, backups, begun]: [Move[], Move[], string[]] = [[], [], []];
    const sources = (moves: Move[]): string[] => moves.map(({ source }) => source);
    try {
      for (const { path, target, temporary, old } of files) {
        this.latest = path;
        const shared = !!old?.isFile && (old.nlink ?? 1) > 1;
        moves.push({ source: temporary, shared, oldSize: shared ? undefined : old?.size ?? 0 });
        if (!old?.isFile || !(shared || files.length > 1)) continue;
        const source = temporaryName(target);
        backups.push({ source, shared });
        if (shared || !succeeds(() => Deno.linkSync(target, source))) {
          Deno.copyFileSync(target, source);
        }
      }
      record({ moves, leftovers: sources(backups) });
      for (const [at, { path, target }] of files.entries()) {
        this.latest = path;
        begun.push(target);
        replace(moves[at]);
      }
    } catch (error) {
      const undo = backups.filter(({ source }) => begun.includes(targetOf(source)));
      const leftovers = sources([...moves, ...backups]);
      attempt(() => record({ moves: undo, leftovers }));
      // The file that failed is most likely still as it was, and would only fail again.
      const isUndone = undo.map((move) =>
        succeeds(() => replace(move)) || targetOf(move.source) === begun.at(-1)
      );
      // The backups stay if one could not be put back, since it is then the only copy.
      if (isUndone.every(Boolean)) {
        const made = files.filter(({ old, target }) => !old && begun.includes(target));
        discard([...leftovers, ...made.map(({ target }) => target)]);
      }
      throw error;
    }
    discard(sources(backups));
    this.#files.clear();
  }

  [Symbol.dispose](): void {
    for (const { file, closed, temporary } of this.#files.values()) {
      if (!closed) file.close();
      discard([temporary]);
    }
    this.#files.clear();
  }

  #open(path: string): Staged {
    const target = linkTarget(path), old = statOf(target);
    if (old && !old.isFile) throw new Unwritable("it is not a plain file");
    if (old?.mode && (old.mode & 0o222) === 0) throw new Unwritable("it is read-only");
    const temporary = temporaryName(target), mode = old?.mode ? old.mode & 0o777 : undefined;
    const file = Deno.openSync(temporary, { write: true, createNew: true, mode });
    const staged = { path, target, temporary, file, closed: false };
    this.#files.set(path, staged);
    if (old && mode && Deno.build.os !== "windows") {
      // Only root may give a file away, and the umask has narrowed the mode.
      attempt(() => Deno.chownSync(temporary, null, old.gid));
      attempt(() => Deno.chownSync(temporary, old.uid, null));
      attempt(() => Deno.chmodSync(temporary, mode));
    }
    return staged;
  }
}
