import type { Host } from "../../lib/families/family.ts";
import type { Flags } from "../../lib/families/flags.ts";
import { runSteps } from "../../lib/jobs/run_steps.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { secondsFrom } from "./limits.ts";
import { withProgress } from "./progress.ts";

function work<Result>(
  label: string,
  steps: Generator<number, Result>,
  flags: Flags,
): Promise<Result> {
  const [action, maxSeconds] = [`finish ${label.toLowerCase()}`, secondsFrom(flags)];
  return withProgress(label, async (onProgress) => {
    const { stoppable } = await import("../../lib/runtime/stoppable.ts");
    return await runSteps(action, stoppable(action, steps, maxSeconds), { onProgress });
  });
}

/** The files and the terminal, for a family that reads its flags. */
export const HOST: Host = {
  readTable: async (path, flags) => (await import("./presence.ts")).tableFrom(path, flags),
  loadFunction: async (text, name) => (await import("./user_code.ts")).loadFunction(text, name),
  work,
};

/** The host for flags that come from a file, and not from the user. It runs no code. */
export const STORED_HOST: Host = {
  ...HOST,
  loadFunction(_text, name): never {
    throw new InputError(
      `Cannot use the stored --${name}: it is code, which gridcount neither writes to a file nor ` +
        "runs from one. Make the file again.",
    );
  },
};
