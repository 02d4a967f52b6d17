import { fileSystem } from "../runtime/builtins.ts";
import { attempt } from "../runtime/errors.ts";

/** Where jobs keep their finished parts. A job's name and a part's are safe as file names. */
export interface PartStore {
  /** The text of each part that was saved for a job, by name. Damaged ones may be among them. */
  load(job: string): Promise<Record<string, string>>;
  /** Saves a part, over any of the same name. If it rejects, the job goes on and tries later. */
  save(job: string, name: string, text: string): Promise<void>;
  /** Removes all of a job's parts. */
  discard(job: string): Promise<void>;
}

/** Keeps each job's parts in a folder of its own, a file for each. */
export class FolderStore implements PartStore {
  readonly #folder: string;
  readonly #jobs = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  async load(job: string): Promise<Record<string, string>> {
    const { existsSync, readdirSync, readFileSync } = await fileSystem();
    this.#jobs.add(job);
    const folder = `${this.#folder}/${job}`;
    const parts: Record<string, string> = {};
    for (const file of existsSync(folder) ? readdirSync(folder) : []) {
      if (!file.endsWith(".json")) continue;
      // An unreadable part is one more damaged part.
      const text = attempt(() => readFileSync(`${folder}/${file}`, "utf8")) ?? "";
      parts[file.slice(0, -".json".length)] = text;
    }
    return parts;
  }

  async save(job: string, name: string, text: string): Promise<void> {
    const { mkdirSync, renameSync, rmSync, writeFileSync } = await fileSystem();
    const path = `${this.#folder}/${job}/${name}.json`;
    const temporary = `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
    mkdirSync(`${this.#folder}/${job}`, { recursive: true });
    try {
      writeFileSync(temporary, text, { flush: true });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  }

  async discard(job: string): Promise<void> {
    const { rmSync } = await fileSystem();
    rmSync(`${this.#folder}/${job}`, { recursive: true, force: true });
  }

  /** Removes the parts of every job that was loaded here, and the folder if that empties it. */
  async clear(): Promise<void> {
    if (this.#jobs.size === 0) return;
    try {
      for (const job of this.#jobs) await this.discard(job);
      (await fileSystem()).rmdirSync(this.#folder);
    } catch {
      // Other jobs' parts are there, or it cannot be written. The result is safe either way.
    }
  }
}
