/** Sorts a command line into flags, values and arguments, and refuses every slip. */
import { type Flag, Flags } from "../../lib/families/flags.ts";
import { didYouMean } from "../../lib/runtime/closest.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import type { Command } from "./command.ts";

/** A typed list such as "-1, 2, -4" is an argument, and so is the "-" of standard input. */
function looksLikeFlag(word: string): boolean {
  return /^--?[a-z]/i.test(word);
}

function refuseFlag(typed: string, name: string, { flags = [], name: command }: Command): never {
  const own = flags.filter(({ ofFamily }) => !ofFamily).map((flag) => `--${flag.name}`);
  const meant = didYouMean(name, flags.map((flag) => flag.name), "--");
  const known = own.length > 0 ? `its flags are ${own.join(", ")}` : "it has no flags";
  throw new InputError(
    `Cannot use ${typed} with ${command}: ${meant ? "it has no such flag" : known}.${meant}`,
  );
}

function requireValue({ name, value }: Flag, text: string | undefined, inline: boolean): string {
  if (text !== undefined && (inline || !/^--[a-z]/.test(text))) return text;
  throw new InputError(`Cannot use --${name} with no value: write --${name} ${value}.`);
}

/** Whether the words ask for the help. After "--", everything is an argument. */
export function asksForHelp(argv: readonly string[]): boolean {
  const options = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  return options.includes("--help") || options.includes("-h");
}

/** Reads the words that follow a command's name. `typed` is how the user calls the command. */
export function readWords(
  command: Command,
  argv: readonly string[],
  typed: string,
): { args: string[]; flags: Flags } {
  const [args, values] = [[] as string[], new Map<string, string[]>()];
  for (let at = 0; at < argv.length; at++) {
    if (argv[at] === "--") {
      args.push(...argv.slice(at + 1));
      break;
    }
    if (!looksLikeFlag(argv[at])) {
      args.push(argv[at]);
      continue;
    }
    const [, dashes, name, inline] = /^(--?)([^=]+)(?:=(.*))?$/s.exec(argv[at])!;
    const flag = command.flags?.find((flag) => dashes === "--" && flag.name === name) ??
      refuseFlag(dashes + name, name, command);
    if (!values.has(name)) values.set(name, []);
    if (flag.value !== undefined) {
      values.get(name)!.push(requireValue(flag, inline ?? argv[++at], inline !== undefined));
    } else if (inline !== undefined) {
      throw new InputError(`Cannot use ${argv[at]}: --${name} takes no value. Write it alone.`);
    }
  }
  requireArguments(command, args, typed);
  return { args, flags: new Flags(values) };
}

/** Refuses too few arguments or too many. */
function requireArguments(command: Command, given: readonly string[], typed: string): void {
  const places = command.arguments?.split(" ") ?? [];
  const lacking = places.slice(given.length).find((place) => place.startsWith("<"));
  const extra = places.at(-1)?.includes("...") ? undefined : given[places.length];
  if (!lacking && extra === undefined) return;
  const fault = lacking ? `${lacking} is missing` : `"${extra}" is one argument too many`;
  throw new InputError(`Cannot read the command line: ${fault}. See \`${typed} --help\`.`);
}
