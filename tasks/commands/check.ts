import type { Flags } from "../../lib/families/flags.ts";
import { findEntry } from "../../lib/oeis/catalogue.ts";
import { verify } from "../../lib/oeis/verify.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { Table } from "../../lib/sequence/table.ts";
import type { Command } from "../cli/command.ts";
import { countOptions, LIMIT_FLAGS, METHOD_FLAG } from "../cli/limits.ts";
import { print, say } from "../cli/output.ts";
import { withProgress } from "../cli/progress.ts";
import { FAMILY_FLAGS, FAMILY_HELP, resolveSubject } from "../cli/subject.ts";
import { TERM_FLAGS, termsFrom } from "../cli/terms.ts";

/** A likely cause of the differences, as a line of its own. */
function hint(theirs: Table, ours: Table, wrong: number[]): string {
  const shift = [1, -1, 2, -2].find((by) => {
    const shared = [...theirs].filter(([n]) => ours.offset <= n + by && n + by <= ours.last);
    return shared.length >= 3 && shared.every(([n, term]) => term === ours.at(n + by));
  });
  if (shift !== undefined) {
    const computed = `a(n${shift > 0 ? "+" : ""}${shift})`;
    return `The given a(n) is the computed ${computed}: the offset is the likely fault.\n`;
  }
  const rounded = wrong.every((n) => {
    const error = theirs.at(n) - ours.at(n);
    return (error < 0n ? -error : error) * 10n ** 14n <= ours.at(n);
  });
  return rounded ? "Only digits past the 14th differ, as after a spreadsheet's rounding.\n" : "";
}

function span(first: number, last: number): string {
  return first === last ? `n = ${first}` : `n = ${first} to ${last}`;
}

async function run([path, name]: string[], flags: Flags): Promise<number> {
  const { sequence, id } = await resolveSubject(name, flags);
  const { table: theirs, indexed } = await termsFrom(path, flags, sequence.offset);
  const first = Math.max(theirs.offset, sequence.offset);
  const last = Math.min(theirs.last, flags.whole("to", first) ?? Infinity);
  if (last < first) {
    throw new InputError(
      `Cannot check ${
        span(theirs.offset, theirs.last)
      }: ${sequence.title} start at n = ${first}. ` +
        "Check the indices.",
    );
  }
  if (!indexed && !flags.has("offset")) {
    say(`The list is taken to start at n = ${first} (--offset).`);
  }
  const ours = await withProgress(id ?? sequence.title, (onProgress) => {
    const options = { ...countOptions(flags), onProgress };
    // A lone term may be quicker to reach, but a check is against a guess only on request.
    const alone = first === last && (flags.has("method") ||
      sequence.estimate(last, { ...options, alone: true }).method !== "guessed");
    return alone ? sequence.only(last, options) : sequence.upTo(last, options);
  });
  if (id) await verify(id, ours);
  if (theirs.offset < first) {
    say(`Not checked: ${span(theirs.offset, first - 1)}, before the start.`);
  }
  if (last < theirs.last) say(`Not checked: ${span(last + 1, theirs.last)}, past --to.`);

  const conventions = (id && findEntry(id).conventions) || {};
  const indices = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const differing = indices.filter((n) => theirs.at(n) !== ours.at(n));
  const wrong = differing.filter((n) => !(n in conventions));
  for (const n of differing) if (n in conventions) say(`Not checked: n = ${n}. ${conventions[n]}`);
  const notes = ours.notes.map((note) => `${note}\n`).join("");
  if (wrong.length === 0) {
    const count = indices.length - differing.length;
    const agree = count === 1 ? "1 term agrees" : `${count} terms agree`;
    await print(`${agree} with ${id ?? sequence.title}: ${span(first, last)}.\n${notes}`);
    return 0;
  }
  const [n] = wrong;
  const form = {
    head: `First difference at n = ${n}:\n`,
    before: (at: number) => at === 0 ? "  given    " : "  computed ",
    after: () => "\n",
    tail: `Terms that differ: ${wrong.length} of ${indices.length}.\n${
      hint(theirs, ours, wrong)
    }${notes}`,
  };
  // Writing out a very long term takes seconds, which must not hold up the limits or Ctrl-C.
  const { streamTable } = await import("../cli/write_table.ts");
  await streamTable(new Table(0, [theirs.at(n), ours.at(n)]), [[form, print]]);
  return 1;
}

/** Compares someone's terms with computed ones. */
export const command: Command = {
  name: "check",
  summary: "Compare a b-file, a CSV or a list with computed terms, and name the first difference.",
  details: FAMILY_HELP,
  arguments: "<file> <family>",
  flags: [
    { name: "to", value: "N", help: "Check only the terms up to N." },
    ...TERM_FLAGS,
    METHOD_FLAG,
    ...FAMILY_FLAGS,
    ...LIMIT_FLAGS,
  ],
  examples: [
    "check results/b172555.txt A172555 --to 100",
    "check 1,0,0,1,24,2040,297200 regular --sum 3",
  ],
  run,
};
