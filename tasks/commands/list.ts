import type { Flags } from "../../lib/families/flags.ts";
import { stoppable } from "../../lib/runtime/stoppable.ts";
import { holding } from "../../lib/runtime/task.ts";
import type { Command } from "../cli/command.ts";
import { GRID_FLAGS, GRID_FORMATS, printGrids } from "../cli/grids.ts";
import { countOptions, SEARCH_FLAGS, secondsFrom } from "../cli/limits.ts";
import { say } from "../cli/output.ts";
import { FAMILY_FLAGS, FAMILY_HELP, resolveSubject, sizeFrom } from "../cli/subject.ts";
import { searching } from "../cli/watch.ts";

async function run([name]: string[], flags: Flags): Promise<void> {
  const format = flags.choice("format", GRID_FORMATS);
  const limit = flags.whole("limit", 1);
  const subject = await resolveSubject(name, flags);
  holding(true);
  const grids = subject.sequence.list(sizeFrom(subject, flags), countOptions(flags, 1));
  const count = await printGrids(
    stoppable("finish the list", searching(grids), secondsFrom(flags)),
    format,
    limit,
  );
  say(count === limit ? `Stopped at the limit of ${limit}.` : `${count} in all.`);
}

/** Streams the arrays themselves. */
export const command: Command = {
  name: "list",
  summary: "Print every array of one size.",
  details: FAMILY_HELP,
  arguments: "<family>",
  flags: [
    ...GRID_FLAGS,
    { name: "limit", value: "K", help: "Stop after K." },
    ...FAMILY_FLAGS,
    ...SEARCH_FLAGS,
  ],
  examples: ["list not-alone --rows 4 --at 2", "list triangles --at 5"],
  run,
};
