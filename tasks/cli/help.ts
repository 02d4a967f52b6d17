/**
 * The seam to `@cliffy/command`, with `commander` where JSR is out of reach. They only lay out the
 * help, so no comma, dash or empty value can be read in two ways, and a job loads neither.
 */
import type { Command } from "./command.ts";

/** The part of a command that both packages build alike. Cliffy's own types need JSR. */
interface Program {
  name(name: string): Program;
  description(text: string): Program;
  arguments(pattern: string): Program;
  option(syntax: string, help: string): Program;
}

interface CliffyProgram extends Program {
  example(name: string, text: string): CliffyProgram;
  command(name: string, description: string): CliffyProgram;
  help(settings: { colors: boolean; hints: boolean; long: boolean }): CliffyProgram;
  reset(): CliffyProgram;
  getHelp(): string;
}

function declare(program: Program, command: Command, name: string): void {
  program.name(name).description([command.summary, command.details ?? []].flat().join("\n\n"));
  if (command.arguments) program.arguments(command.arguments);
  for (const { name, value, help } of command.flags ?? []) {
    // Cliffy gives a meaning to commas, colons and dots in a placeholder.
    const placeholder = value === undefined ? "" : ` <${value.replace(/[^\w]+/g, "_")}>`;
    program.option(`--${name}${placeholder}`, help);
  }
}

/** The help of a command that the user calls `name`, with these lines of examples. */
export async function helpOf(command: Command, name: string, examples: string): Promise<string> {
  const { subcommands = [] } = command;
  let cliffy: CliffyProgram;
  try {
    const { Command } = await import("@cliffy/command");
    cliffy = new (Command as unknown as new () => CliffyProgram)();
  } catch {
    const program = new (await import("commander")).Command().helpCommand(false)
      // The defaults would read the environment, which the tasks have no permission for.
      .configureOutput({ getOutHasColors: () => false, getOutHelpWidth: () => 100 });
    declare(program, command, name);
    for (const { name, summary } of subcommands) program.command(name).description(summary);
    return program.helpInformation() +
      (examples && `\nExamples:\n${examples.replace(/^/gm, "  ")}`);
  }
  cliffy.help({ colors: Deno.stdout.isTerminal() && !Deno.noColor, hints: false, long: true });
  if (examples) cliffy.example("Try", examples);
  declare(cliffy, command, name);
  for (const { name, summary } of subcommands) cliffy.command(name, summary).reset();
  return cliffy.getHelp();
}
