/** Tells the lines of terms from the titles above them and the remarks below. */
import { type Line, quote } from "../../display/quote.ts";
import { linesOption } from "../../runtime/line_range.ts";
import { counts, isInteger } from "./integers.ts";
import { runsOn } from "./lines.ts";
import type { Source } from "./source.ts";

/** The lines that hold the terms. */
export interface Region {
  /** The first has lost its label. */
  body: Line[];
  /** What stood before the terms on their first line, such as "a = ". */
  label: string;
  above: Line[];
  below: Line[];
}

/** A label is looked for in so many characters. */
const HEAD = 2000;

/** What programs write in the place of a term. */
const MISSING =
  /^\W*(?:nan|n\/?a|none|null|nil|inf(?:inity)?|missing|undefined|error|overflow|fail(?:ed)?|\$(?:Aborted|Failed)|indeterminate|unknown|tbd)\W*$/i;
const SHEET_ERROR = /^\W*#[A-Z/0]+[!?]?(?:[,;\t]|$)/;
const DATE = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d{1,4}\b|\bpage \d/i;

const wordsOf = (text: string): string[] =>
  text.slice(0, HEAD).split(/[\s,;|"'=[({]+/).filter(Boolean);
const isNumeric = (word: string): boolean => /^[-+]?\d/.test(word);

/** Whether a line is words: a title, the columns' headings, or a remark. */
function isProse(text: string): boolean {
  const words = wordsOf(text);
  if (!/\p{L}/u.test(words.join("")) || MISSING.test(words[0]) && words.length < 3) return false;
  if (SHEET_ERROR.test(text)) return false;
  // "8 rows, by hand" is a title, and "l 1" or "l4" is a mistyped term that must not be lost.
  if (/^\d{4}-\d\d-\d\d/.test(words[0])) return true;
  if (isNumeric(words[0])) {
    return /^(?:\p{L}{3}|[x×]$)/u.test(words[1] ?? "") && !MISSING.test(words[1]) ||
      /^\d+(?:[x×]\w+|-\p{L}{3,})$/u.test(words[0]) && words.length > 1;
  }
  if (words.length === 1) return !/^[\dlIO]+$|^\d*\p{Ll}\d+$/u.test(words[0]);
  return /^n$|\p{L}{3}|^A\d{6}/u.test(words[0]) || !words.slice(1).every(isNumeric) ||
    /^\s*\w+ ?:?=/.test(text);
}

/** The most numbers in a row on a line, with only separators between them. */
function longestRun(text: string): number {
  let run = 0, longest = 0;
  for (const word of text.slice(0, 10 * HEAD).split(/[\s,;|[\](){}]+/)) {
    run = isInteger(word.replace(/^.*[=:]/, "")) ? (isInteger(word) ? run + 1 : 1) : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/**
 * Where a list starts on a line that starts with words: at `least` numbers in a row, or at fewer
 * that run on to the next line. Brackets just before it are a part of it.
 */
function listStart(text: string, least: number): number | undefined {
  let start: number | undefined, run = 0, open = 0, found: number | undefined;
  const tokens = /->|=>|[[\](){},;:=]|(?:[^\s[\](){},;:=-]|-(?!>))+/g;
  for (const { 0: token, index } of text.slice(0, HEAD).matchAll(tokens)) {
    if ("[({".includes(token)) [start, open] = [start ?? index, open + 1];
    else if (isInteger(token) || run > 0 && /^-?\d+\/\d+$/.test(token)) {
      start ??= index;
      if (++run >= least) found ??= start;
    } else if (found !== undefined) {
      // Words straight after the numbers show that they were a part of a sentence.
      if (/^[\])}]|^\.\.|^…|^etc/.test(token) || open > 0) return found;
      if (/^and -?\d+\.?\s*$/.test(text.slice(index, index + HEAD))) return found;
      if (/^[:=]|^\p{L}{2}/u.test(token)) [start, run, found] = [undefined, 0, undefined];
    } else if (")]}".includes(token) && open > 1) open--;
    else if (!(/^[,;]$/.test(token) && run > 0 || /^(?::|[-=]>)$/.test(token) && open > 0)) {
      [start, run, open] = [undefined, 0, 0];
    }
  }
  if (found !== undefined || text.length > HEAD && run > 0) return found ?? start;
  // A spreadsheet pads its title with commas, and a list's next term follows just one.
  const continues = runsOn(text) && !/,\s*,\s*$/.test(text.slice(-20));
  return open > 0 || run > 0 && continues ? start : undefined;
}

/** Whether these lines start as a table does, with an index and a term on each. */
function startsIndexed(lines: Line[]): boolean {
  const rows = lines.slice(0, 3).map(({ text }) => wordsOf(text).filter((word) => word !== ":"));
  const indices = rows.map((row) => row[0]?.replace(/:$/, "") ?? "");
  return rows.length > 1 && rows.every((row) => row.length > 1) && counts(indices);
}

/** The first line of terms, and where they start on it. */
function findStart(lines: Line[], least: number): [line: number, place: number] | undefined {
  for (const [at, { text }] of lines.entries()) {
    // Under the columns' headings, a line that ends in a number is a row, however spoilt.
    const headed = /^\W*n\b(?! ?[=<>])/i.test(lines[at - 1]?.text ?? "");
    if (/^(?:"")?,"?0"?$/.test(text)) continue;
    if (/^[\s"|]*[[({]*[\s"]*[-+]?\d/.test(text) && !isProse(text)) return [at, 0];
    const place = listStart(text, least), next = lines.slice(at + 1, at + 5);
    if (place !== undefined) {
      // "Rows 4, 6, 8" may be the title of a table.
      const title = [next, next.slice(1)].some(startsIndexed) && !/[[({]/.test(text.slice(place));
      const ended = /\d\.\s*$/.test(text.slice(-9)) && next.some(({ text }) => /^\W*\d/.test(text));
      if (ended && place > 0) continue;
      if (!title || runsOn(text) && next.some((line) => runsOn(line.text))) return [at, place];
    } else if (!isProse(text) && /[\d[({]|\p{L}|\.\.|…|^\s*[-?]\s*$/u.test(text)) return [at, 0];
    else if (headed && isNumeric(wordsOf(text).at(-1) ?? "") && !runsOn(text)) return [at, 0];
  }
}

/** Whether a line under the terms cannot hold more of them. */
function isRemark({ text }: Line): boolean {
  const words = wordsOf(text);
  if (/^(?:totals?|sum|mean|average):?$/i.test(words[0] ?? "")) return true;
  if (/^\s*\[\d+ rows x \d+ columns\]/.test(text)) return true;
  if (!isProse(text) || isNumeric(words[0]) || !/\p{L}{3}|A\d{6}/u.test(text)) return false;
  if (/^(?:and|etc)\b/.test(words[0]) || /^\s*dtype=\w+\)|^\s*\]/.test(text)) return false;
  return DATE.test(text) ||
    longestRun(text) < 2 && !isInteger(words.at(-1)!) && !/\(\d+\) ?= ?-?\d/.test(text);
}

/** The lines of terms, if there are any. Takes time linear in the text. */
export function findRegion(lines: Line[]): Region | undefined {
  const [first, place] = findStart(lines, 3) ?? findStart(lines, 2) ?? [];
  if (first === undefined) return undefined;
  let end = lines.length;
  while (end > first + 1 && isRemark(lines[end - 1])) end--;
  const body = lines.slice(first, end), { number, text } = lines[first];
  body[0] = { number, text: text.slice(place) };
  const label = text.slice(0, place).trim();
  return { body, label, above: lines.slice(0, first), below: lines.slice(end) };
}

/** The first index of a list, if a title says "Offset: 1" or a label has a range of its length. */
export function statedOffset({ label, above }: Region, length: number): number | undefined {
  const [, first, last] = /(-?\d{1,15})\)? ?\.\. ?(?:a\()?(-?\d{1,15})/.exec(label) ?? [];
  if (Number(last) - Number(first) + 1 === length) return Number(first);
  const stated = above.map(({ text }) => /^\s*offset[:= ]{1,3}(-?\d{1,15})\s*$/i.exec(text))
    .findLast(Boolean);
  return stated ? Number(stated[1]) : undefined;
}

/** Refuses a label that may hold the first terms, one of them spoilt. */
export function requirePlainLabel({ label, body }: Region, source: Source): void {
  const last = wordsOf(label).at(-1) ?? "";
  const named = /^(?:[^\d]*\p{L}{3}.*|A\d{6}|\w\(n\))$/u.test(last) && !MISSING.test(last);
  const spoilt = /(?<![\p{L}\d])\d+[,;] ?-?\d/u.test(label) || /[,;]$/.test(label) && !named ||
    /^[\dlIO]+$/.test(last) && !/[[({]/.test(body[0].text[0]) || MISSING.test(last);
  if (!spoilt || /[:=]$/.test(label)) return;
  throw source.fault(
    body[0],
    `${quote(label)} could be a label, or terms of which one is not an integer. Mend or remove it.`,
  );
}

/** Whether a title ends in numbers that could be the first terms. */
function endsInTerms(
  text: string,
  form: { indexed: boolean; first: number; lone: boolean },
): boolean {
  if (/^\s*offset\b/i.test(text)) return false;
  const words = wordsOf(text).map((word) => word.replace(/^.*:/, ""));
  const tail = words.slice(words.findLastIndex((word) => !isInteger(word)) + 1);
  if (DATE.test(text)) return false;
  if (form.indexed) return tail.length === 2 && Number(tail[0]) === form.first - 1;
  if (tail.length === 0 || /\.\s*$/.test(text.slice(-20))) return false;
  const introduced = /(?:[:=]|\b(?:begins|starts|are|is|with))\s*-?\d+\s*$/.test(text.slice(-99));
  return tail.length > 1 || form.lone && introduced;
}

/** Passes over the lines around the terms, but refuses one that could be terms too. */
export function skipAround(
  { body, label, above, below }: Region,
  typed: Line[],
  { offset, terms }: { offset?: number; terms: unknown[] },
  source: Source,
): void {
  const indexed = offset !== undefined, bracketed = /^\s*[[({]/.test(body[0].text);
  // The name of an OEIS entry may hold any numbers.
  const entry = above.some(({ text }) => /^\s*A\d{6}\b/.test(text));
  const open = !indexed && !bracketed && !entry;
  const form = { indexed, first: offset ?? 0, lone: wordsOf(body[0].text).length === 1 };
  const nearest = above.at(-1), prompted = new Set(typed);
  for (const line of [...above, ...typed, ...below]) {
    const run = DATE.test(line.text) ? 0 : longestRun(line.text);
    const before = line.number < body[0].number && !prompted.has(line);
    const doubtful = run >= 3 && (run > terms.length && !indexed || open && before) ||
      line === nearest && !label && (open || indexed) && endsInTerms(line.text, form);
    if (doubtful) {
      const [first, last] = [body[0].number, body.at(-1)!.number];
      throw source.doubt(line, quote(line.text), [
        "no part of the terms",
        linesOption(first, line.number > last ? last : undefined),
      ], ["terms", "then delete the words around them"]);
    }
    source.skip(line);
  }
  if (label) source.parts.push(`the label ${quote(label)}`);
}
