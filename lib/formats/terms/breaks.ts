/**
 * A line end with no comma beside it may part two terms, but it may also cut a term in two, as a
 * terminal does, or part the list from a number or a list that does not belong to it.
 */
import { clip, type Line, quote } from "../../display/quote.ts";
import { linesOption } from "../../runtime/line_range.ts";
import { layoutOption, type Source } from "./source.ts";

/** An item of a list. */
export interface Item {
  text: string;
  line: Line;
  /** The comma or semicolon before it, if there is one. */
  mark: string;
  /** Whether a space or a line end stands before it. */
  spaced: boolean;
}

/** Nothing wraps its lines at fewer characters. */
const NARROWEST = 20;

function refuseCut(before: Item, after: Item, source: Source): never {
  const [left, right] = [clip(before.text, 20), clip(after.text, 20)];
  throw source.doubt(before.line, "the numbers around its end", [
    `the terms ${left} and ${right}`,
    layoutOption("list"),
  ], [`the one term ${clip(before.text + after.text, 40)}`, layoutOption("wrapped")]);
}

/** Long terms, one to a line, that were cut at the margin. */
function requireWholeLines(items: Item[], source: Source): void {
  const widest = items.reduce((most, { text }) => Math.max(most, text.length), 0);
  const cuts = [...items.keys()].filter((at) =>
    items[at].text.length === widest && items[at + 1]?.text.length < widest - 1
  );
  if (widest < 2 * NARROWEST || cuts.length === 0) return;
  if (cuts.length > 1 || items[cuts[0] + 1].text.length < widest / 2) {
    throw source.doubt(items[cuts[0]].line, "the number on it", [
      "a whole term",
      layoutOption("lines"),
    ], ["one that goes on in the next line", "then join the lines"]);
  }
}

/** Refuses a list in which a line end could be more than a separator. Linear in the items. */
export function requireClearBreaks(items: Item[], bracketed: boolean, source: Source): void {
  const starts = [...items.keys()].filter((at) => items[at].line !== items[at - 1]?.line);
  if (starts.length === items.length && items.every(({ mark }) => !mark)) {
    return requireWholeLines(items, source);
  }
  const bare = starts.filter((at) => at > 0 && !items[at].mark);
  const commas = items.some(({ mark }) => mark);
  const sizes = starts.map((start, at) => (starts[at + 1] ?? items.length) - start);
  // The OEIS reads a triangle by rows.
  const triangle = sizes.length > 2 && sizes[0] <= 2 && bare.length === sizes.length - 1 &&
    sizes.slice(1, -1).every((size, at) => size >= sizes[at] && size <= sizes[at] + 2);
  if (bare.length === 0 || triangle) return;

  const widths = starts.slice(0, -1).map((at) => items[at].line.text.length);
  const filled = widths.at(-1)! >= NARROWEST &&
    widths.slice(1).every((width) => Math.abs(width - widths.at(-1)!) <= 1);
  const mixed = commas && bare.length < starts.length - 1;
  const digits = (at: number): number => items[at]?.text.replace("-", "").length ?? NaN;
  const falls = (at: number): boolean => digits(at) < digits(at - 1) - 1;
  const nearBreak = new Set(bare.flatMap((at) => [at - 1, at]));
  const smooth = [...items.keys()].every((at) => nearBreak.has(at) || !falls(at));
  const upTo = ({ line }: Item): string => linesOption(items[0].line.number, line.number);
  for (const at of bare) {
    const [before, after] = [items[at - 1], items[at]];
    const touching = /[\d-]$/.test(before.line.text.slice(-1)) && /^\d/.test(after.line.text);
    // The pieces of a term are shorter than its neighbours, or else it is twice as long as they.
    const neighbour = Math.min(digits(at - 2) || Infinity, digits(at + 1) || Infinity);
    const pieces = Math.min(digits(at - 1), digits(at)) < neighbour ||
      digits(at - 1) + digits(at) <= digits(at + 1);
    // Pages put counts and page numbers on lines of their own.
    const first = at === 1 && sizes[0] === 1 && (commas || sizes[1] > 2 && digits(0) < NARROWEST);
    const ends = at === items.length - 1;
    const alone = commas &&
      (ends ? !filled : items[at + 1].line !== after.line && !items[at + 1].mark);
    if ((first || alone) && !bracketed) {
      const { line } = first ? before : after;
      const rest = first ? linesOption(after.line.number) : ends ? upTo(before) : "then delete it";
      throw source.doubt(line, quote(line.text), ["a term", layoutOption("list")], [
        "no part of the list",
        rest,
      ]);
    }
    if (
      commas && (bracketed || mixed) ||
      touching && filled && pieces && !(smooth && falls(at) && digits(at + 1) < digits(at - 1) - 1)
    ) {
      refuseCut(before, after, source);
    }
    const restyled = before.mark && items[at + 1]?.mark && before.spaced !== items[at + 1].spaced;
    if (restyled || smooth && (falls(at) || falls(at - 1))) {
      throw source.doubt(after.line, quote(after.line.text), [
        "more terms of the list",
        layoutOption("list"),
      ], ["another list", upTo(before)]);
    }
  }
}
