import type { Flags } from "../../../lib/families/flags.ts";
import { deriveRecurrence } from "../../../lib/proofs/derive.ts";
import type { Command } from "../../cli/command.ts";
import { countOptions, LIMIT_FLAGS } from "../../cli/limits.ts";
import { print, printJson, say } from "../../cli/output.ts";
import { withProgress } from "../../cli/progress.ts";
import { FAMILY_FLAGS, resolveSubject } from "../../cli/subject.ts";
import { PRINT_FLAGS, recurrencePrinter } from "./print.ts";

async function run([name]: string[], flags: Flags): Promise<void> {
  const printRecurrence = recurrencePrinter(flags);
  const { sequence } = await resolveSubject(name, flags);
  const { recurrence, ...found } = await withProgress(
    `Deriving for ${sequence.title}`,
    (onProgress) => deriveRecurrence(sequence, { ...countOptions(flags), onProgress }),
  );
  say(
    `Derived from ${found.needed} of ${found.identities} identities, and not proved. Modulo ` +
      `${found.prime} it holds at ${found.sparePoints} spare points, and on the counted terms ` +
      `to n = ${found.countedTo}.`,
  );
  if (recurrence) return await printRecurrence(recurrence);
  say(
    "The whole coefficients are too long to reconstruct. With --format json, `residues` gives " +
      `them modulo ${found.prime}.`,
  );
  if (flags.text("format")?.toLowerCase() === "json") {
    await printJson({ ...found, status: "derived" });
  } else await print(`order ${found.order}, degree ${found.degree} (derived)\n`);
}

/** Derives a family's recurrence without a certificate. */
export const command: Command = {
  name: "derive",
  summary: "Find a recurrence modulo primes, without a proof.",
  details: "It takes balanced with 2 to 12 rows, and regular with a sum up to 7. For 12 rows and " +
    "for sum 7 it gives the coefficients modulo one prime only.",
  arguments: "<family>",
  flags: [...PRINT_FLAGS, ...FAMILY_FLAGS, ...LIMIT_FLAGS],
  examples: ["recurrence derive regular --sum 4", "recurrence derive balanced --rows 12 # long"],
  run,
};
