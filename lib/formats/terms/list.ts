/** A list of terms, with or without brackets, on one line or many. */
import { clip, type Line, quote } from "../../display/quote.ts";
import { linesOption } from "../../runtime/line_range.ts";
import { type Item, requireClearBreaks } from "./breaks.ts";
import { indexedTerms } from "./columns.ts";
import { counts, integerIn, isGrouped, isInteger } from "./integers.ts";
import { type Found, layoutOption, type Source } from "./source.ts";

/** The items between two brackets. */
interface Group {
  items: Item[];
  depth: number;
}

const ELLIPSIS = /^(?:\.\.+|…|etc\.?)$/;

/** Cuts lines into items, and those into groups at each bracket. Linear in the text. */
function groupsOf(lines: Line[], source: Source): { groups: Group[]; open: boolean } {
  const groups: Group[] = [];
  let depth = 0, mark = "", fresh = true;
  for (const line of lines) {
    let end = -1;
    for (const { 0: token, index } of line.text.matchAll(/[[\](){},;]|[^\s[\](){},;|]+/g)) {
      const spaced = index > end;
      end = index + token.length;
      if ("[({".includes(token)) [depth, fresh, mark] = [depth + 1, true, ""];
      else if ("])}".includes(token)) [depth, fresh, mark] = [depth - 1, true, ""];
      else if (token === "," || token === ";") {
        // Two commas in a row leave out a term, unless they only pad the line.
        if (mark && !fresh && /^[\s,;]*[^\s,;\])}]/.test(line.text.slice(end, end + 200))) {
          if (index > 0) throw source.fault(line, "a number is missing. Fill it in.");
        }
        mark = token;
      } else if (token === "and" && !fresh) mark = ",";
      else if (!/^[~:."']$/.test(token)) {
        if (fresh) groups.push({ items: [], depth });
        const text = token.replace(/(?<=\d)(?:\.\.+|…|:)$/, "");
        groups.at(-1)!.items.push({ text, line, mark, spaced });
        if (token.length > text.length && !token.endsWith(":")) {
          groups.at(-1)!.items.push({ text: "...", line, mark: ",", spaced });
        }
        [fresh, mark] = [false, ""];
      }
    }
  }
  return { groups, open: depth > 0 };
}

/** Drops what follows the list and holds no term: "...", "dtype=object" or "(A000108)". */
function dropEnding(groups: Group[], called: boolean, source: Source): void {
  const dropped: Item[] = [];
  for (let last; groups.length > 1 && (last = groups.at(-1)!);) {
    const numbers = last.items.filter(({ text }) => /^\W*\d/.test(text)).length;
    // A function may take one more number after its list.
    const argument = called && numbers === 1 && last.depth > 0 && last.depth < groups[0].depth;
    if (numbers > 0 && !argument || numbers === 0 && last.items[0].text === "+++") break;
    if (last.depth === groups[0].depth && last.items.length === groups[0].items.length) break;
    for (const item of groups.pop()!.items.reverse()) dropped.push(item);
  }
  const { items } = groups.at(-1)!;
  const end = items.findIndex(({ text }) => ELLIPSIS.test(text));
  if (end > 0 && !items.slice(end).some(({ text }) => /^\W*\d/.test(text))) {
    for (const item of items.splice(end).reverse()) dropped.push(item);
  }
  const words = dropped.reverse().map(({ text }) => text).filter((text) => !ELLIPSIS.test(text));
  if (words.length > 0) source.parts.push(`${quote(words.join(" "))} after the list`);
}

/** Refuses commas and spaces in a mix that could be marks between thousands. */
function requireOneSeparator(items: Item[], source: Source): void {
  const inner = items.filter((item, at) => item.line === items[at - 1]?.line);
  const loose = inner.some(({ spaced }) => spaced), marked = inner.some(({ mark }) => mark);
  for (const [at, { text, line, mark, spaced }] of items.entries()) {
    if (line !== items[at - 1]?.line) continue;
    const odd = mark ? !spaced && loose && /^\d{3}\b/.test(text) : marked;
    if (!odd) continue;
    throw source.fault(
      line,
      `"${items[at - 1].text.slice(-20)}${mark || " "}${clip(text, 20)}" could be one term or ` +
        "two. Write terms without separators inside them, and the same separator between all. " +
        `If it is two, use ${layoutOption("list")}.`,
    );
  }
}

/** Refuses "132 429 1 430 4 862 16 796", where the terms stop growing just at a thousand. */
function requireWholeThousands(items: Item[], source: Source): void {
  if (items.length > 10_000) return;
  const lengths = items.map(({ text }) => Math.min(4, text.replace("-", "").length)).join("");
  const at = /^1*2*3*(?=(?:[12]3+){3})/.exec(lengths)?.[0].length;
  if (!at || !/^(?:[12]3+)+$/.test(lengths.slice(at))) return;
  const shown = `"${items[at].text}${items[at + 1].mark || " "}${items[at + 1].text}"`;
  throw source.doubt(items[at].line, shown, ["two terms", layoutOption("list")], [
    "one",
    "then write it unbroken",
  ]);
}

/** Rows such as "0, 1; 1, 1; 2, 2", as GP prints a matrix, if the items are so. */
function pairsBySemicolon(items: Item[]): Item[][] | undefined {
  const paired = items.length > 2 && items.length % 2 === 0 &&
    items.every(({ mark }, at) => at === 0 || mark === (at % 2 ? "," : ";"));
  return paired ? inTwos(items) : undefined;
}

function inTwos(items: Item[]): Item[][] {
  return Array.from(
    { length: Math.ceil(items.length / 2) },
    (_, at) => items.slice(2 * at, 2 * at + 2),
  );
}

function fromPairs(pairs: Item[][], source: Source): Found {
  const rows = pairs.map((pair) => ({ ...pair[0].line, cells: pair.map(({ text }) => text) }));
  return indexedTerms(rows, [], source);
}

/** Refuses several lists, unless they are the rows of one column or of an index and a term. */
function refuseSeveral([first, second]: Group[], source: Source): never {
  const [from, to] = [first.items[0].line, second.items[0].line];
  const broken = [...first.items, ...second.items].find(({ text }) => !isInteger(text));
  if (broken) integerIn(broken.text, broken.line, source);
  const start = ({ items }: Group): string =>
    quote(items.slice(0, 9).map(({ text }) => text).join(", "));
  throw source.doubt(to, `${start(first)} and ${start(second)}`, [
    "two lists",
    from === to ? "then give one" : linesOption(from.number, first.items.at(-1)!.line.number),
  ], ["parts of one", layoutOption("list")]);
}

/** The terms of a list. `called` says that it stands in the brackets of a function. */
export function listedTerms(lines: Line[], called: boolean, source: Source): Found {
  const { layout } = source.options;
  if (layout === "wrapped") lines = [{ ...lines[0], text: lines.map(({ text }) => text).join("") }];
  if (layout === "lines") {
    return { terms: lines.map((line) => integerIn(line.text.trim(), line, source)) };
  }
  const { groups, open } = groupsOf(lines, source);
  if (groups.length === 0) return { terms: [] };
  dropEnding(groups, called, source);
  if (open) source.notes.push("Its bracket is never closed, so the last term may be cut short.");
  const items = groups.flatMap(({ items }) => items);
  if (layout === "pairs") return fromPairs(inTwos(items), source);
  const terms = (): bigint[] => items.map(({ text, line }) => integerIn(text, line, source));
  if (layout) return { terms: terms() };
  if (groups.length > 1) {
    const all = (size: number): boolean =>
      groups.every(({ items, depth }) => items.length === size && depth === groups[0].depth);
    if (all(2)) return fromPairs(groups.map(({ items }) => items), source);
    return all(1) ? { terms: terms() } : refuseSeveral(groups, source);
  }
  const rows = pairsBySemicolon(items);
  if (rows) return fromPairs(rows, source);
  const grouped = lines.find(({ text }) => isGrouped(text.trim()));
  if (
    grouped && lines.length > 1 &&
    lines.every(({ text }) => /^\s*-?\d+\s*$/.test(text) || isGrouped(text.trim()))
  ) {
    throw source.doubt(grouped, quote(grouped.text), ["one term", layoutOption("lines")], [
      "several",
      layoutOption("list"),
    ]);
  }
  const found = items.every(({ text }) => isInteger(text)) ? undefined : terms();
  requireOneSeparator(items, source);
  requireClearBreaks(items, groups[0].depth > 0, source);
  requireWholeThousands(items, source);
  // A b-file that has lost its line ends.
  const flat = items.length >= 10 && items.length % 2 === 0 && items.every(({ mark }) => !mark);
  if (flat && counts(inTwos(items).map(([index]) => index.text))) {
    throw source.doubt(lines[0], quote(lines[0].text), [
      "indices and terms by turns",
      layoutOption("pairs"),
    ], ["terms alone", layoutOption("list")]);
  }
  return { terms: found ?? terms() };
}
