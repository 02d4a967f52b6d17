import type { Notation } from "../../../lib/display/notation.ts";
import type { Flags } from "../../../lib/families/flags.ts";
import type { Proof } from "../../../lib/proofs/proof.ts";
import { print, printJson, say } from "../../cli/output.ts";
import { sayGrowth } from "./growth.ts";
import { recurrencePrinter } from "./print.ts";

/** Like `recurrencePrinter`, with the checker's verdict and any differential equation of the proof. */
export function proofPrinter(flags: Flags): (proof: Proof) => Promise<void> {
  const printRecurrence = recurrencePrinter(flags);
  const format = flags.text("format")?.toLowerCase() ?? "text";
  return async ({ recurrence, differentialEquation, argument }) => {
    say(argument);
    if (!differentialEquation || format === "oeis") return await printRecurrence(recurrence);
    const alone = flags.has("differential");
    const equations = alone ? [differentialEquation] : [recurrence, differentialEquation];
    for (const equation of equations) {
      say(equation.description);
      if (format !== "json") await print(`${equation.format(format as Notation)}\n`);
    }
    if (format === "json") {
      const both = { ...recurrence.toJSON() as object, differentialEquation };
      await printJson(alone ? differentialEquation : both);
    }
    if (flags.has("growth")) await sayGrowth(recurrence);
  };
}
