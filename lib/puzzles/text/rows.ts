// Finds the rows of a board in a text as people type, paste or export it.
import { describeLines, type Line, quote } from "../../display/quote.ts";
import { keepLines } from "../../runtime/line_range.ts";
import { RULES } from "../board.ts";
import type { PuzzleRules } from "../types.ts";
import { decodeLine } from "./codes.ts";
import { isRule, withoutBars } from "./frames.ts";
import { fromJson, fromProgram } from "./programs.ts";
import { keepingRows, type Reading, type Row, unreadable } from "./reading.ts";

interface Rows {
  rows: Row[];
  /** The rules that a title, a comment, a game ID or a JSON field names. */
  named?: PuzzleRules;
}

/** In characters. Far more than any board with its notes. */
export const LONGEST_TEXT = 100_000;

/** A word, but not a row of marks such as "XO.X" or "BW.B", nor one with slips such as "1oo1". */
function hasWord(line: string, { options: { marks = "", blank = "" } }: Reading): boolean {
  const letters = [...(line.match(/\p{L}{2,}/gu) ?? []).join("").toLowerCase()];
  const own = `${marks}${blank}`.toLowerCase();
  return !["oxil", "bwe", own].some((known) => letters.every((letter) => known.includes(letter)));
}

/** Whether a line is a row of a spreadsheet, whatever its first cell holds. */
function isSheetRow(line: string): boolean {
  const rest = line.split(/[,;\t]/).slice(1).map((cell) => cell.trim());
  return rest.length >= 3 && rest.some(Boolean) && rest.every((cell) => /^[01.]?$/.test(cell));
}

function fields(line: string): string[] {
  const parts = line.replace(/\( ?\)/g, ".").replace(/[()[\]"'“”‘’|]/g, " ").split(/[,;\t]/)
    .map((part) => part.trim());
  // A table of numbers with gaps is often exported as "1.0,,0.0".
  return parts.flatMap((part) =>
    parts.length > 3 && /^(?:-1|[012])\.0$/.test(part) ? [part.slice(0, -2)] : part.split(/\s+/)
  );
}

/** Spaces in the place of blanks would close up, and leave another board. */
function requireVisibleBlanks(lines: Line[]): void {
  if (lines.length < 4 || lines.some(({ text }) => /[^01 ]/.test(text))) return;
  const shapes = new Set(lines.map(({ text }) => text.trim().replace(/[01]/g, "0")));
  if (shapes.size > 2) throw unreadable("its spaces may be blanks. Write . for each blank");
}

/** What a text holds, line by line. */
interface Sorted {
  /** The lines that may be rows, and whether an empty line stands above each. */
  rows: (Line & { apart: boolean })[];
  /** Titles, labels, comments and remarks. */
  words: Line[];
  /** The rules of a game ID. */
  coded?: PuzzleRules;
}

/** A line without its comment and its label, and with a code written out. */
function content(line: Line, sorted: Sorted, { hashed, alone }: Record<string, boolean>): string {
  const isRow = isSheetRow(line.text) || hashed && /^[#01oO. ]+$/.test(line.text);
  const comment = isRow ? -1 : line.text.search(/(?<!\S)#/);
  if (comment >= 0) sorted.words.push({ ...line, text: line.text.slice(comment) });
  const text = comment < 0 ? line.text : line.text.slice(0, comment);
  const label = /^\s*\p{L}[^:=]{0,40}[:=] ?(?=\S)/u.exec(text)?.[0] ?? "";
  const rest = text.slice(label.length).trim();
  const decoded = decodeLine(text.trim(), alone) ?? decodeLine(rest, false);
  if (decoded) {
    sorted.coded = decoded.rules;
    return decoded.rows.join("/");
  }
  // "Puzzle: 1001" is a title, and "Puzzle: 1..0../…" a board.
  if (!label || !/^[01\s,._/?-]{6,}$/.test(rest) || !/[._?]|[01]{6}/.test(rest)) return text;
  sorted.words.push({ ...line, text: label });
  return rest;
}

function sortLines(text: string, reading: Reading): Sorted {
  const sorted: Sorted = { rows: [], words: [] }, { blank, marks } = reading.options;
  // Where # is a mark, it starts no comment.
  const hashed = /^[#01oO.]{0,19}[01oO.]#[#01oO.]{0,19}$/m.test(text) ||
    `${blank}${marks}`.includes("#");
  const alone = !text.trim().includes("\n");
  let apart = false, begun = false, remark: Line | undefined;
  for (const [at, whole] of text.split("\n").entries()) {
    const number = at + 1, line = content({ number, text: whole }, sorted, { hashed, alone });
    const isWords = hasWord(line.split(/[,;\t]/)[0], reading) && !isSheetRow(line);
    const hasCells = /[^\s,;"]/.test(line);
    if (!/[^ ]/.test(line) || /^ *```/.test(line)) apart ||= !whole.includes("#");
    else if (isWords && !(begun && /^\s*[01._-]{2}/.test(line))) {
      sorted.words.push({ number, text: line });
      if (begun) remark ??= { number, text: line };
      else sorted.rows = [];
    } else if (isRule(line) || remark && !hasCells) continue;
    else if (remark) {
      const place = `line ${remark.number}, ${quote(remark.text)},`,
        first = keepingRows(sorted.rows);
      throw unreadable(
        `${place} stands between rows, so there may be two boards. For the first, use ${first}`,
      );
    } else {
      for (const part of line.split("/").filter((part) => /[^ ]/.test(part))) {
        sorted.rows.push({ number, text: part, apart });
        apart = false;
      }
      begun ||= hasCells;
    }
    if (sorted.rows.length > 400) throw unreadable("it has more than 400 rows. Give one board");
  }
  return sorted;
}

/** The rules that the words name, if they name just one. */
function rulesIn(words: Line[]): PuzzleRules | undefined {
  const title = words.map(({ text }) => text).join(" ").toLowerCase()
    .replace(/not\W{0,3}alone/g, "not-alone").replace(/binairo|binary puzzle|binero/g, "takuzu");
  const mentioned = RULES.filter((rules) => title.includes(rules));
  return mentioned.length === 1 ? mentioned[0] : undefined;
}

/** Cuts a text into rows of fields, in time linear in its length. */
export function splitRows(source: string, reading: Reading): Rows {
  if (typeof source !== "string" || source.length > LONGEST_TEXT) {
    throw unreadable(`it must be a text of at most ${LONGEST_TEXT} characters. Give one board`);
  }
  const plain = source.normalize("NFKC").replace(/[\uFEFF\u200B]|\p{Variation_Selector}/gu, "")
    .replace(/\r\n?/g, "\n").replace(/[│┃║¦]/g, "|");
  const { text, skipped } = keepLines(plain, reading.options.lines);
  const json = /^\s*[{[]/.test(text) ? fromJson(text.trim()) : undefined;
  const { rows, words, coded } = sortLines(json?.text ?? fromProgram(text), reading);
  if (rows.length === 0) throw unreadable("it has no rows. Give lines of 0, 1 and . for a blank");
  reading.skipped.push(...skipped, ...describeLines(words));
  requireVisibleBlanks(rows);
  const texts = rows.map(({ text }) => text);
  // A line above a frame may give the size.
  const top = Number(!texts[0].includes("|") && texts[1]?.includes("|") === true);
  const bare = [...texts.slice(0, top), ...withoutBars(texts.slice(top))];
  return {
    rows: rows.map(({ number, apart }, at) => ({ number, apart, fields: fields(bare[at]) })),
    named: coded ?? RULES.find((rules) => rules === json?.rules) ?? rulesIn(words),
  };
}

/** The rows with no empty field, and no row of nothing else. */
export function withoutPadding(rows: Row[]): Row[] {
  return rows.map((row) => ({ ...row, fields: row.fields.filter((field) => field !== "") }))
    .filter(({ fields }) => fields.length > 0);
}
