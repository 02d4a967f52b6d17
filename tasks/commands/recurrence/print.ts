import { NOTATIONS } from "../../../lib/display/notation.ts";
import type { Flag, Flags } from "../../../lib/families/flags.ts";
import type { Recurrence } from "../../../lib/recurrences/recurrence.ts";
import { InputError } from "../../../lib/runtime/errors.ts";
import { print, printJson, say } from "../../cli/output.ts";
import { sayGrowth } from "./growth.ts";

const FORMATS = [...NOTATIONS, "oeis", "json"] as const;

/** The flags of every command that prints a recurrence. */
export const PRINT_FLAGS: readonly Flag[] = [
  { name: "format", value: "FORMAT", help: `${FORMATS.join(", ")}.` },
  { name: "differential", help: "Print the generating function's differential equation instead." },
  { name: "growth", help: "Also say how the terms grow: the rate, the power of n, the constant." },
];

/** Reads {@link PRINT_FLAGS} before any work is spent, and gives the printer that they ask for. */
export function recurrencePrinter(flags: Flags): (recurrence: Recurrence) => Promise<void> {
  const format = flags.choice("format", FORMATS);
  const differential = flags.has("differential");
  if (differential && format === "oeis") {
    throw new InputError("Cannot write a differential equation for the OEIS: try --format text.");
  }
  return async (recurrence) => {
    const equation = differential ? recurrence.toDifferentialEquation() : recurrence;
    say(equation.description);
    if (format === "json") await printJson(equation);
    else {await print(
        `${format === "oeis" ? recurrence.format(format) : equation.format(format)}\n`,
      );}
    if (flags.has("growth")) await sayGrowth(recurrence);
  };
}
