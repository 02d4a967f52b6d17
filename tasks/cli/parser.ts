/** From the words of a command line to the command that they name, with its flags. */
import type { Flags } from "../../lib/families/flags.ts";
import { didYouMean } from "../../lib/runtime/closest.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { isGranted } from "../../lib/runtime/machine.ts";
import { VERSION } from "../../lib/runtime/version.ts";
import type { Command } from "./command.ts";
import { helpOf } from "./help.ts";
import { print } from "./output.ts";
import { asksForHelp, readWords } from "./words.ts";

/** A command that is ready to run. */
interface Invocation {
  command: Command;
  args: string[];
  flags: Flags;
}

/** What the user types before a command. Only a task has both this variable and leave to read it. */
function launcher(): string {
  const asTask = isGranted({ name: "env", variable: "INIT_CWD" }) && Deno.env.has("INIT_CWD");
  return asTask ? "deno task" : "gridcount";
}

/** The command that the first words name, those words, and the rest. */
export function findCommand(
  root: Command,
  argv: readonly string[],
): { command: Command; path: string[]; rest: string[] } {
  const [path, rest] = [[] as string[], [...argv]];
  let command = root;
  for (let next; (next = command.subcommands?.find(({ name }) => name === rest[0]));) {
    path.push(rest.shift()!);
    command = next;
  }
  return { command, path, rest };
}

/** Reads a command line. Gives nothing if it only printed the help or the version. */
export async function readCommandLine(
  root: Command,
  argv: readonly string[],
): Promise<Invocation | undefined> {
  const before = findCommand(root, argv);
  // "help count" and "puzzle help new" are the same as a --help at the end.
  const helping = !before.command.run && before.rest[0] === "help";
  const { command: found, path, rest } = helping
    ? findCommand(root, [...before.path, ...before.rest.slice(1), "--help"])
    : before;
  const typed = [launcher(), ...path].join(" ");
  if (found === root && ["--version", "-V"].includes(rest[0])) {
    return void await print(`${VERSION}\n`);
  }
  const help = asksForHelp(rest) || (!found.run && rest.length === 0);
  if (!found.run && !asksForHelp(rest.slice(0, 1)) && rest.length > 0) {
    const names = found.subcommands!.map(({ name }) => name);
    const hint = didYouMean(rest[0], names) || ` Choose from ${names.join(", ")}.`;
    throw new InputError(`Cannot find the command "${[...path, rest[0]].join(" ")}".${hint}`);
  }
  const command = found.flags?.some(({ ofFamily }) => ofFamily)
    ? (await import("./subject.ts")).forFamily(found, rest, help)
    : found;
  if (!help) return { command, ...readWords(command, rest, typed) };
  const examples = command.examples.map((example) => `${launcher()} ${example}`).join("\n");
  await print(`${(await helpOf(command, typed, examples)).replace(/ +$/gm, "").trim()}\n`);
}
