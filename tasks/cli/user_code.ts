/** Runs what the user wrote for --rule or --tally. No other text is ever run as code. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../lib/runtime/errors.ts";
import { holding } from "../../lib/runtime/task.ts";
import { inputPath } from "./paths.ts";
import { withProgress } from "./progress.ts";
import { statOf } from "./staging.ts";
import { inTime } from "./watch.ts";

const EXAMPLE = "'x => x.value !== x(0, 1)'";

function firstLine(error: unknown): string {
  return String(error).split("\n")[0].replace(/\.$/, "");
}

async function fromModule(path: string, name: string): Promise<unknown> {
  const found = inputPath(path);
  if (!statOf(found)?.isFile) {
    throw new InputError(`Cannot read --${name} ${path}: there is no such file. Check the path.`);
  }
  let module: Record<string, unknown>;
  try {
    module = await import(pathToFileURL(resolve(found)).href);
  } catch (error) {
    throw new InputError(`Cannot load ${path}: ${firstLine(error)}. Mend the module.`);
  }
  if (module[name] ?? module.default) return module[name] ?? module.default;
  throw new InputError(
    `Cannot find the ${name} in ${path}: export it as "${name}", or as the default.`,
  );
}

function fromText(text: string, name: string): unknown {
  let made: unknown;
  try {
    made = new Function(`"use strict"; return (${text.replace(/;\s*$/, "")}\n);`)();
  } catch (error) {
    // An expression in x, without the "x =>", fails only when it runs.
    const reason = error instanceof SyntaxError ? firstLine(error) : "it is not a function";
    throw new InputError(
      `Cannot read --${name}: ${reason}. Give a function in JavaScript, in single quotes, such as ` +
        `${EXAMPLE}, or the path of a .js or .ts module.`,
    );
  }
  if (typeof made === "function") return made;
  throw new InputError(`Cannot use --${name}: it is not a function. Give one such as ${EXAMPLE}.`);
}

/** The function that a flag gives, as text or as the path of a module. */
export async function loadFunction(text: string, name: string): Promise<unknown> {
  const isPath = /\.m?[jt]s$/i.test(text) && !text.includes("=>");
  // Code with a loop may never return. Any other is spared the start of a thread.
  holding(isPath || /\b(?:for|while)\b/.test(text));
  return isPath
    ? await withProgress(`Loading ${text}`, () => inTime(`load ${text}`, fromModule(text, name)))
    : fromText(text, name);
}
