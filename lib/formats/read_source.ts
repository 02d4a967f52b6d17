import { describeSkipped, type Line } from "../display/quote.ts";
import { shortenNumber } from "../display/shorten.ts";
import { InputError, LimitError } from "../runtime/errors.ts";
import { keepLines } from "../runtime/line_range.ts";
import { Table } from "../sequence/table.ts";
import { decodeText, plainText, tooLarge } from "./decode.ts";
import { indexedTerms, looksIndexed, namesOf, rowsOf, termsAcross } from "./terms/columns.ts";
import { jsonTerms } from "./terms/json.ts";
import { linesOf, withoutPositions, withoutPrompts } from "./terms/lines.ts";
import { listedTerms } from "./terms/list.ts";
import { oeisTerms, withoutReferenceCount } from "./terms/oeis.ts";
import { withPlainPairs } from "./terms/pairs.ts";
import {
  findRegion,
  type Region,
  requirePlainLabel,
  skipAround,
  statedOffset,
} from "./terms/region.ts";
import { seriesTerms } from "./terms/series.ts";
import { type Found, type Layout, LAYOUTS, Source } from "./terms/source.ts";

/** How to read terms. */
export interface ReadOptions {
  /** What messages call the input. */
  name?: string;
  /** The index of the first term, where the input has no indices. By default, 0. */
  offset?: number;
  /** The column of the terms, by its heading or its number from 1, where there are several. */
  column?: string | number;
  /** The only lines to read, as "4-9" or "4-", where others could be terms too. */
  lines?: string | number;
  /**
   * How the terms stand, where the text could mean two things. In a "list" every number is a term.
   * A "wrapped" list has line ends anywhere, even inside a term. "lines" have one term each. "pairs"
   * are indices and terms by turns. "columns" and "rows" are tables with the indices first.
   */
  layout?: Layout;
  /** Told the first and last terms that were read, and all that was passed over. */
  onNote?: (note: string) => void;
}

/** Terms, and whether their indices came with them. */
export interface Reading {
  table: Table;
  indexed: boolean;
}

/** The largest text of terms, in bytes. */
export const MAX_TERMS_BYTES = 256 * 2 ** 20;
const MAX_LINES = 1_200_000;
/** Between words or numbers. A b-file has two on each line. */
const MAX_SEPARATORS = 4_000_000;

/** Refuses a text past the limits, in one pass that builds nothing. */
function requireReadable(text: string, name: string): void {
  let lines = 0, separators = 0;
  for (const marks = /[^\d]/g; marks.test(text);) {
    const code = text.charCodeAt(marks.lastIndex - 1);
    if (code === 10) lines++;
    // Spaces and letters count for little, since padding and prose have many.
    separators += code > 64 && code < 91 || code > 96 && code < 123 ||
        code === 32 && !/\d/.test(text[marks.lastIndex - 2] ?? "")
      ? 0.25
      : 1;
    if (lines <= MAX_LINES && separators <= MAX_SEPARATORS) continue;
    throw new LimitError(
      `Cannot read ${name}: it is past the limit of about a million terms. Give a part of it.`,
    );
  }
}

async function bodyTerms({ body, label, above }: Region, source: Source): Promise<Found> {
  const { layout, column } = source.options;
  const vector = withoutPositions(body, source);
  const listed = vector || label || /^\s*[[({]/.test(body[0].text) ||
    /\.\.$|…$/.test(body.at(-1)!.text.trimEnd().slice(-2)) && body.length < 3;
  if (layout === "columns" || !layout && !listed) {
    // A table may end in a line of dots, as a list may.
    const lines = body.length > 1 && /^\s*(?:\.\.+|…)\s*$/.test(body.at(-1)!.text)
      ? body.slice(0, -1)
      : body;
    const rows = await rowsOf(lines, above.at(-1));
    const header = above.length > 0 ? rows.shift()!.cells : [];
    const headed = /^n$/i.test(header[0] ?? "");
    if (headed && rows.every(({ cells }) => cells.length === 1)) {
      throw source.fault(body[0], "only the column n is filled. Give the terms beside it.");
    }
    const names = namesOf(header, rows);
    if (layout || looksIndexed(rows, names, source)) return indexedTerms(rows, names, source);
  }
  if (column !== undefined) {
    throw new InputError(
      `Cannot choose a column of ${source.name}: it is a list. Leave out \`column\`.`,
    );
  }
  return listedTerms(vector ?? body, /\w$/.test(label), source);
}

async function textTerms(all: Line[], source: Source): Promise<Found> {
  const { kept, typed } = withoutPrompts(all);
  const whole = seriesTerms(kept, source) ?? termsAcross(kept, source);
  if (whole) {
    for (const line of typed) source.skip(line);
    return whole;
  }
  const lines = source.options.layout ? kept : withoutReferenceCount(kept, source);
  const region = findRegion(withPlainPairs(lines));
  if (!region) return { terms: [] };
  requirePlainLabel(region, source);
  const found = await bodyTerms(region, source);
  skipAround(region, typed, found, source);
  return { ...found, offset: found.offset ?? statedOffset(region, found.terms.length) };
}

function summarise({ offset, last, terms }: Table, source: Source): string {
  // Writing out a vast term would take longer than reading it.
  const term = (n: number, value: bigint): string =>
    `a(${n})${BigInt.asIntN(200_000, value) === value ? ` = ${shortenNumber(value)}` : ""}`;
  const ends = terms.length === 1
    ? `1 term from ${source.name}: ${term(offset, terms[0])}`
    : `${terms.length} terms from ${source.name}: ${term(offset, terms[0])} to ` +
      term(last, terms.at(-1)!);
  return [`Read ${ends}.${describeSkipped(source.skipped)}`, ...source.notes].join(" ");
}

/** {@link readTerms}, for a caller that must know where the indices came from. */
export async function readSource(
  input: string | Uint8Array,
  options: ReadOptions,
): Promise<Reading> {
  const { name = "the input", layout, lines } = options;
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    throw new InputError(`Cannot read ${name}: give the text, or the bytes of a file.`);
  }
  if (layout !== undefined && !LAYOUTS.includes(layout)) {
    throw new InputError(`Cannot use the layout "${layout}": choose from ${LAYOUTS.join(", ")}.`);
  }
  if (input.length > MAX_TERMS_BYTES) throw tooLarge(name, MAX_TERMS_BYTES);
  const whole = typeof input === "string" ? plainText(input) : decodeText(input, name);
  requireReadable(whole, name);
  const source = new Source(name, { layout, lines, column: options.column?.toString() });
  const { text, skipped } = keepLines(whole, lines);
  source.parts.push(...skipped);
  let found = jsonTerms(text, source);
  if (!found) {
    const all = linesOf(text, source);
    found = oeisTerms(all, source) ?? await textTerms(all, source);
  }
  if (found.terms.length === 0) {
    throw source.fault(undefined, "it holds no terms. Give a b-file, a CSV or a list.");
  }
  const table = new Table(found.offset ?? options.offset ?? 0, found.terms);
  if (!Number.isSafeInteger(table.offset + table.terms.length)) {
    throw source.fault(undefined, "its indices pass 2^53. Give a smaller `offset`.");
  }
  options.onNote?.(summarise(table, source));
  return { table, indexed: found.offset !== undefined };
}
