import type { Flag, Flags } from "../../lib/families/flags.ts";

/** A command as plain data. */
export interface Command {
  name: string;
  /** One line. */
  summary: string;
  /** More for `--help`. */
  details?: string;
  /** The arguments, as `<needed>`, `[optional]` and `[many...]`. */
  arguments?: string;
  flags?: readonly Flag[];
  /** Each as typed after `deno task`. */
  examples: readonly string[];
  subcommands?: readonly Command[];
  /** Does the work, and may return the exit status. A command with subcommands has none. */
  run?(args: string[], flags: Flags): Promise<number | void>;
}
