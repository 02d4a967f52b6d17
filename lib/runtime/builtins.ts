/** The one way from the library to Node's modules. A bundler for browsers sees no import here. */
import { InputError } from "./errors.ts";

/** What the library uses of `node:fs`. */
interface FileSystem {
  existsSync(path: string): boolean;
  mkdirSync(path: string, options: { recursive: true }): unknown;
  readdirSync(path: string | URL, options?: { recursive: true; encoding: "utf8" }): string[];
  readFileSync(path: string | URL, encoding: "utf8"): string;
  renameSync(from: string, to: string): void;
  rmdirSync(path: string): void;
  rmSync(path: string, options: { force: true; recursive?: true }): void;
  writeFileSync(path: string, text: string, options: { flush: true }): void;
}

interface Process {
  constrainedMemory?(): number | undefined;
  cpuUsage?(): { user: number; system: number };
  getBuiltinModule?(name: string): unknown;
  resourceUsage?(): { maxRSS: number };
}

/** Node's `process`, which Deno has too. A browser has none. */
export function hostProcess(): Process | undefined {
  return (globalThis as { process?: Process }).process;
}

/** The file system of Deno or Node. */
export async function fileSystem(): Promise<FileSystem> {
  const name = ["node", "fs"].join(":");
  try {
    // Node has getBuiltinModule from 20.16 on.
    return (hostProcess()?.getBuiltinModule?.(name) ??
      await import(/* webpackIgnore: true */ /* @vite-ignore */ name)) as FileSystem;
  } catch {
    throw new InputError("Cannot use a folder here: there are no files. Give a store of your own.");
  }
}
