import type { Flags } from "../../../lib/families/flags.ts";
import { findEntry, lastPublished, standardId } from "../../../lib/oeis/catalogue.ts";
import { verify } from "../../../lib/oeis/verify.ts";
import { DEFAULT_SECONDS, guess } from "../../../lib/recurrences/guessing/guess.ts";
import { GUESS_METHODS } from "../../../lib/recurrences/guessing/search.ts";
import { InputError } from "../../../lib/runtime/errors.ts";
import type { Table } from "../../../lib/sequence/table.ts";
import type { Command } from "../../cli/command.ts";
import { exists } from "../../cli/files.ts";
import { countOptions, MEMORY_FLAG } from "../../cli/limits.ts";
import { say } from "../../cli/output.ts";
import { inputPath } from "../../cli/paths.ts";
import { withProgress } from "../../cli/progress.ts";
import { TERM_FLAGS, termsFrom } from "../../cli/terms.ts";
import { expectSeconds } from "../../cli/watch.ts";
import { reducerFor, REDUCERS } from "./fplll.ts";
import { PRINT_FLAGS, recurrencePrinter } from "./print.ts";

/** The first terms of a catalogue entry: as many of its published range as the time allows. */
async function entryTerms(id: string, flags: Flags, maxSeconds: number): Promise<Table> {
  const stray = TERM_FLAGS.find(({ name }) => flags.has(name));
  if (stray) {
    throw new InputError(`Cannot use --${stray.name} with ${id}: no file is read. Leave it out.`);
  }
  const entry = findEntry(id), sequence = entry.sequence();
  let last = Math.min(entry.last, lastPublished(entry));
  while (last > sequence.offset && sequence.estimate(last).seconds > maxSeconds) {
    last -= Math.ceil((last - sequence.offset) / 10);
  }
  const table = await withProgress(id, (onProgress) => sequence.upTo(last, { onProgress }));
  await verify(id, table);
  say(`Counted ${id} for n = ${table.offset}..${last}.`);
  return table;
}

async function run(words: string[], flags: Flags): Promise<number> {
  const printRecurrence = recurrencePrinter(flags);
  const { maxSeconds = DEFAULT_SECONDS } = countOptions(flags);
  // The time is that of the search, and counting and fplll have shares of their own.
  expectSeconds(2 * maxSeconds);
  const options = {
    method: flags.has("method") ? flags.choice("method", GUESS_METHODS) : undefined,
    order: flags.whole("order", 1),
    degree: flags.whole("degree", 0),
    maxSeconds,
    reducer: reducerFor(flags.choice("reducer", REDUCERS), maxSeconds),
    onNote: say,
  };
  if (words.length === 0 && Deno.stdin.isTerminal()) {
    throw new InputError(
      "Cannot guess without terms: give a file, a list, or - for standard input.",
    );
  }
  const source = words.join(" ") || "-";
  const id = /^a\d+$/i.test(source) && !exists(inputPath(source)) ? standardId(source) : undefined;
  // Counting gets a part of the time, so that the whole stays near what was asked.
  const table = id
    ? await entryTerms(id, flags, maxSeconds / 4)
    : (await termsFrom(source, flags, 0)).table;
  const recurrence = await withProgress(
    "Guessing",
    (onProgress) => guess(table, { ...options, onProgress }),
  );
  if (!recurrence) return 1;
  await printRecurrence(recurrence);
  return 0;
}

/** Guesses a recurrence from terms. */
export const command: Command = {
  name: "guess",
  summary: "Guess a recurrence from a file, standard input, a pasted list or an A-number.",
  details: "A list starts at n = 0 unless --offset says otherwise. An A-number of the catalogue " +
    "stands for that entry's terms, which are counted first.",
  arguments: "[source...]",
  flags: [
    ...PRINT_FLAGS,
    ...TERM_FLAGS,
    {
      name: "method",
      value: "NAME",
      help: `${GUESS_METHODS.join(", ")}. By default, all in turn.`,
    },
    { name: "order", value: "N", help: "Look at this order only." },
    {
      name: "degree",
      value: "N",
      help: "The highest degree. With --order, the one lattice to try.",
    },
    { name: "max-time", value: "TIME", help: "About how long to search. By default 5s." },
    MEMORY_FLAG,
    {
      name: "reducer",
      value: "NAME",
      help: "For LLL: own, fplll, or auto, which gives fplll the largest lattices.",
    },
  ],
  examples: [
    "recurrence guess A001501",
    "recurrence guess 1,1,2,5,14,42,132,429 --format oeis",
  ],
  run,
};
