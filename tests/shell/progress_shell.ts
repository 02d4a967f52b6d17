/** Watches a long count in a terminal. With `@std/cli` there is a bar, and without it plain lines. */
import { assertEquals, assertMatch } from "../assert.ts";
import { inTerminal } from "./terminal.ts";

const hasBar = await import("@std/cli/unstable-progress-bar").then(() => true, () => false);

for (const columns of [40, 60, 120]) {
  Deno.test(`progress in ${columns} columns, and the prompt after Ctrl-C`, () =>
    inTerminal("env PS1=ready: bash --norc", columns, async ({ type, until }) => {
      await type(
        "clear; gridcount count balanced --rows 14 --to 70 --threads 1 --resume off",
        "Enter",
      );
      await until(/\d%/);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      const running = await until(/\d%/);
      if (hasBar) {
        assertEquals(running.match(/%/g)!.length, 1, running);
        assertMatch(running, /\[[#-]+\] \d+%, about .* left$/);
      }
      await type("", "C-c");
      const stopped = await until(/ready:$/);
      if (Deno.env.get("SHOW_SCREENS")) console.log("%s", `${running}\n--\n${stopped}`);
      assertMatch(stopped, /^ready:$/m);
      if (hasBar) assertEquals(stopped.match(/%/g), null, stopped);
    }));
}

Deno.test("Ctrl-C gets through when a rule hangs behind the bar", () =>
  inTerminal("env PS1=ready: bash --norc", 200, async ({ type, until }) => {
    // It is slow for a second, so that the bar opens, and then never returns.
    const rule = "x => { globalThis.end ??= Date.now() + 1000; " +
      "for (const next = Date.now() + 20; Date.now() < next || Date.now() > end;); return true; }";
    await type(`clear; gridcount count grids --rows 2 --to 3 --rule '${rule}'`, "Enter");
    await until(/Working: /);
    await type("", "C-c");
    assertMatch(await until(/ready:$/), /Stopped\./);
  }));
