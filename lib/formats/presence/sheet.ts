/** A text cut into rows of cells, whatever separates them. */
import { describeDoubt, type Meaning, quote } from "../../display/quote.ts";
import { InputError, LimitError } from "../../runtime/errors.ts";
import { rowsOfLists } from "../../runtime/nested_lists.ts";
import { readCsv } from "../csv.ts";
import { isMarkLike, NUMBER } from "./cells.ts";

/** How to read a table where the file could mean two things. */
export interface TableOptions {
  /** A row for each row of the table, or a row for each pair of names. */
  table?: "wide" | "long";
  /** Any positive number stands for 1. */
  abundances?: boolean;
  /** Which lines have names. */
  names?: "rows" | "columns" | "both" | "none";
  /** Whether a first or last line that adds up the others is passed over. */
  totals?: "skip" | "keep";
  /** The names of rows and columns to pass over. */
  ignore?: readonly string[];
}

/** A file that is being read, with the record of all that was passed over. */
export class Sheet {
  rows: string[][] = [];
  /** Cut at spaces, where an empty cell leaves no trace. */
  spaced = false;
  /** The numbers of lines in the runs between empty lines. */
  blocks: number[] = [];
  readonly skipped: string[] = [];

  constructor(readonly name: string, readonly options: TableOptions) {}

  fault(reason: string): InputError {
    return new InputError(`Cannot read ${this.name}: ${reason}`);
  }

  /** The error for something that can be read in two ways, each with the option that chooses it. */
  doubt(subject: string, ...meanings: Meaning[]): InputError {
    return this.fault(`${describeDoubt(subject, meanings)}.`);
  }
}

/** The length of the longest row. */
export function widthOf(rows: readonly string[][]): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

/** The first so many columns, with empty cells where a row is short. */
export function columnsOf(rows: readonly string[][], width: number): string[][] {
  return Array.from({ length: width }, (_, at) => rows.map((row) => row[at] ?? ""));
}

const MAX_CELLS = 2_000_000;

/** Refuses a table of more cells than anyone could count. */
export function requireFewCells(cells: number, name: string): void {
  if (cells <= MAX_CELLS) return;
  throw new LimitError(
    `Cannot read ${name}: a table may have up to ${MAX_CELLS} cells. Check that it is the right file.`,
  );
}

/** A matrix as Python, Mathematica or JSON write it, with a line for each row. */
function withoutBrackets(text: string): string {
  if (!/^\s*(?:[\w.]{1,20}\()?[[{]\s*[[{]/.test(text)) return text;
  return rowsOfLists(text).replace(/\b([01])\.(?!\d)/g, "$1");
}

/** The lines that are not empty and not remarks. */
function contentLines(text: string, sheet: Sheet): string[] {
  const all = withoutBrackets(text.normalize("NFKC").replace(/[\u200b\ufeff\ufe0f]/g, ""))
    .split("\n").filter((line) =>
      !/^(?:```\w*|"?sep=.?"?|[|+][-=:|+ ]*|[-=]{4,})$/i.test(
        // A row of dashes is a rule only if they run together.
        /---|===|`|sep/i.test(line) ? line.trim() : "x",
      )
    );
  sheet.blocks = [0];
  for (const line of all) {
    if (line.trim()) sheet.blocks[sheet.blocks.length - 1]++;
    else if (sheet.blocks.at(-1)) sheet.blocks.push(0);
  }
  sheet.blocks = sheet.blocks.filter(Boolean);
  const lines = all.filter((line) => line.trim());
  const isRemark = (line: string): boolean => line.trimStart().startsWith("#");
  const isRow = (line: string): boolean => /[,;\t|] *[01] *([,;\t|]|$)/.test(line);
  const doubtful = lines.find((line) => isRemark(line) && isRow(line));
  if (doubtful && lines.some((line) => isRow(line) && !isRemark(line))) {
    throw sheet.fault(
      `the line ${quote(doubtful)} may be a row or a remark. Delete it, or mend its first cell.`,
    );
  }
  return lines.filter((line) => {
    if (!isRemark(line) || isRow(line)) return true;
    sheet.skipped.push(`the remark ${quote(line)}`);
    return false;
  });
}

const tidy = (cell: string): string => cell.trim().replace(/^(["'])(.*)\1$/s, "$2").trim();

/** A name without quotes may have spaces of its own. */
function cutAtSpaces(line: string): string[] {
  const words = line.match(/"[^"]{0,200}"|\S+/g)!;
  const first = words.findIndex((word) => NUMBER.test(word) || isMarkLike(word));
  const counted = words.slice(first).every((word) => NUMBER.test(word) || /^[x+.-]$/i.test(word));
  if (first < 2 || !counted || words.length - first < 2) return words;
  return [words.slice(0, first).join(" "), ...words.slice(first)];
}

async function cut(lines: string[], separator: string): Promise<string[][]> {
  const rows = separator === " "
    ? lines.map(cutAtSpaces)
    : separator === ""
    ? lines.map((line) => /^[01]+$/.test(line.trim()) ? [...line.trim()] : [line])
    : lines.some((line) => line.includes('"'))
    ? await readCsv(lines.join("\n"), separator)
    : lines.map((line) => line.split(separator));
  return rows.map((row) => row.map(tidy)).filter((row) => row.some(Boolean));
}

/** The separator under which the first lines show the most cells, or else the most names. */
async function separatorOf(lines: string[]): Promise<string> {
  const sample = lines.slice(0, 60).map((line) => line.slice(0, 5000));
  const marks = ["\t", ";", ",", "|"].filter((mark) => sample.some((line) => line.includes(mark)));
  const bare = sample.slice(-2).every((line) => /^[01]+$/.test(line.trim()));
  let best = { separator: marks[0] ?? " ", score: 0 };
  for (const separator of [...marks, ...bare ? [""] : [], " "]) {
    const rows = await cut(sample, separator).catch(() => []);
    const cells = rows.flat().filter((cell) => NUMBER.test(cell) || isMarkLike(cell));
    // In "1,0;0,0", commas would show as many numbers as semicolons do.
    const broken = separator === "," ? rows.flat().filter((cell) => /\d[;\t]\d/.test(cell)) : [];
    const whole = separator === "\t" || separator === ";"
      ? cells
      : cells.filter((cell) => !cell.includes(","));
    const score = whole.length - 2 * broken.length;
    // Spaces cut at tabs too, and inside names, so they must do far better.
    if (score > (separator === " " ? 3 : 1) * best.score) best = { separator, score };
  }
  return best.separator;
}

/** Cuts a text into cells, in time linear in its length. */
export async function readSheet(text: string, name: string, options: TableOptions): Promise<Sheet> {
  let marks = 0;
  for (const mark = /[,;\t|\n]|\d /g; marks <= 2 * MAX_CELLS && mark.test(text);) marks++;
  requireFewCells(marks / 1.1, name);
  const sheet = new Sheet(name, options), lines = contentLines(text, sheet);
  const separator = await separatorOf(lines);
  if (separator === "") requireFewCells(text.length / 1.1, name);
  sheet.spaced = separator === " " || separator === "";
  sheet.rows = await cut(lines, separator);
  const margin = sheet.rows.reduce(
    (least, row) => Math.min(least, row.findIndex(Boolean)),
    Infinity,
  );
  for (const row of sheet.rows) {
    row.splice(0, margin);
    while (row.at(-1) === "") row.pop();
  }
  requireFewCells(widthOf(sheet.rows) * sheet.rows.length / 1.1, name);
  return sheet;
}
