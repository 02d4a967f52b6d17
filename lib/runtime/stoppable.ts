import { hostProcess } from "./builtins.ts";
import { pastTime } from "./runner.ts";

/** What is used of `node:vm`, whose time limit is the one way to end code that keeps its thread. */
interface Scripts {
  runInThisContext(code: string, options: { timeout: number }): unknown;
}

const NEXT = "gridcount.next";

/**
 * The same steps, but ended after `maxSeconds` even within a step that never returns. Whatever that
 * step was changing is left half done, so it must not be used again. It costs 30 µs a step. A browser
 * cannot do this, and gets the steps as they are. `action` follows "Cannot".
 */
export function* stoppable<Step, Result>(
  action: string,
  steps: Generator<Step, Result>,
  maxSeconds: number = Infinity,
): Generator<Step, Result> {
  if (maxSeconds === Infinity) return yield* steps;
  const scripts = hostProcess()?.getBuiltinModule?.(["node", "vm"].join(":")) as
    | Scripts
    | undefined;
  if (!scripts) return yield* steps;
  const scope = globalThis as Record<symbol, unknown>, key = Symbol.for(NEXT);
  const deadline = performance.now() + 1000 * maxSeconds;
  for (let left; (left = deadline - performance.now()) > 0;) {
    let step: IteratorResult<Step, Result>;
    const timeout = Math.min(2 ** 31 - 1, Math.ceil(left));
    scope[key] = () => steps.next();
    try {
      step = scripts.runInThisContext(`globalThis[Symbol.for("${NEXT}")]()`, {
        timeout,
      }) as typeof step;
    } catch (error) {
      if ((error as { code?: string })?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") break;
      throw error;
    } finally {
      delete scope[key];
    }
    if (step.done) return step.value;
    yield step.value;
  }
  throw pastTime(action, maxSeconds);
}
