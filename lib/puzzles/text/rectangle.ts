// A rectangular board, and what may stand around it: its size, rules of dashes, and coordinates.
import { type Board, emptyBoard, LONGEST_SIDE } from "../board.ts";
import type { PuzzleRules } from "../types.ts";
import { BLANKS, valuesOf } from "./marks.ts";
import { doubt, keepingRows, type Reading, type Row, unreadable } from "./reading.ts";
import { withoutPadding } from "./rows.ts";

/** The size on a first line such as "6", "6x8" or "6 8", which it then removes. */
function takeSize(rows: Row[], reading: Reading): number[] | undefined {
  const text = rows[0].fields.join(" ").trim();
  const [, first, second = first] = /^(\d\d?)(?: ?[xX×* ] ?(\d\d?))?:?$/.exec(text) ?? [];
  const size = [Number(first), Number(second)];
  if (rows.length < 2 || !size.every((side) => side >= 4 && side % 2 === 0)) return undefined;
  // "10 10" is also a row of four cells.
  if (/^10.+10$/.test(text) && rows[1].fields.join("").length === 4) return undefined;
  reading.skipped.push(`the size on line ${rows.shift()!.number}`);
  return size;
}

/** Removes the numbers or letters of the columns, and the numbers of the rows. */
function withoutCoordinates(rows: Row[], reading: Reading): Row[] {
  const counts = (names: string[]) =>
    names.length >= 4 &&
    [1, 0].some((from) =>
      names.every((name, at) =>
        name.replace(/^[rc](?=\d)|[:.]$/gi, "") === `${from + at}` ||
        name.toUpperCase() === String.fromCharCode(65 + at)
      )
    );
  if (counts(rows[0].fields.filter(Boolean))) {
    reading.skipped.push("the names of the columns");
    rows = rows.slice(1);
  }
  if (
    !counts(rows.map(({ fields }) => fields[0])) || rows.some(({ fields }) => fields.length < 2)
  ) return rows;
  reading.skipped.push("the names of the rows");
  return rows.map((row) => ({ ...row, fields: row.fields.slice(1) }));
}

/** A field for each cell. An empty field is a blank, unless the board is whole without them. */
function cellRows(rows: Row[]): Row[] {
  const signed = rows.every(({ fields }) => fields.every((field) => /^(?:-1|.?)$/u.test(field)));
  const split = (row: Row): Row => ({
    ...row,
    fields: row.fields.flatMap((field) => field === "" ? ["."] : signed ? [field] : [...field]),
  });
  const even = (rows: Row[]) => rows.every(({ fields }) => fields.length === rows[0].fields.length);
  const tight = withoutPadding(rows).map(split);
  const whole = tight.length >= 4 && even(tight) && tight[0].fields.length >= 4;
  const dotted = tight.some(({ fields }) => fields.some((cell) => BLANKS.includes(cell)));
  if (whole && dotted || !rows.some(({ fields }) => fields.includes(""))) return tight;
  // An odd width with nothing in the last column is a separator at the end of each line.
  const closed = rows.every(({ fields }) => fields.length % 2 === 1 && fields.at(-1) === "");
  const loose = rows.map((row) =>
    split(closed ? { ...row, fields: row.fields.slice(0, -1) } : row)
  );
  if (!even(loose)) {
    // Rows with as many clues each would close up to a full board.
    const inner = rows.some(({ fields }) =>
      fields.slice(fields.findIndex(Boolean), fields.findLastIndex(Boolean)).includes("")
    );
    return whole && !inner || dotted ? tight : loose;
  }
  const bare = [rows.length - 1, 0].find((at) => rows[at].fields.join("") === "");
  if (bare === undefined || loose.length === loose[0].fields.length) return loose;
  throw unreadable(
    `row ${bare + 1} has only separators, so it may be blanks or no row at all. ` +
      `Write . in its cells, or delete it`,
  );
}

/** Removes rows of dashes that are rules and not blanks, or refuses if they could be either. */
function withoutRules(rows: Row[], size: number[] | undefined, reading: Reading): Row[] {
  const isDashes = ({ fields }: Row) =>
    fields.every((cell) => /[-_–—−~*]/.test(cell) && cell === fields[0]);
  const inner = rows.filter((row) => !isDashes(row)), width = inner[0]?.fields.length;
  if (inner.length === rows.length || inner.length < 4) return rows;
  const marks = new Set(inner.flatMap(({ fields }) => fields));
  const odd = rows.filter((row) =>
    isDashes(row) && (row.fields.length !== width || !marks.has(row.fields[0]))
  );
  const without = (dropped: Row[]) => {
    reading.skipped.push(
      `the rules on lines ${dropped.slice(0, 30).map(({ number }) => number).join(", ")}`,
    );
    return rows.filter((row) => !dropped.includes(row));
  };
  if (rows.every(({ fields }) => fields.length === width)) {
    const settled = size
      ? size[0] * size[1] === width * rows.length
      : rows.length === width && odd.length === 0;
    if (settled || reading.options.lines !== undefined && rows.length % 2 === 0) return rows;
  }
  const ends = [rows[0], rows.at(-1)!];
  const rules = odd.length > 0 ? odd : ends.every(isDashes) ? ends : [];
  const left = rows.length - rules.length;
  if (rules.length === 0 || odd.length === 0 && left !== width && !size) return rows;
  const certain = rules.every(({ fields }) => fields.length !== width) || rows.length % 2 === 1;
  if (certain || size || odd.length > 0 && left === width) return without(rules);
  throw doubt("its lines of dashes", ["rows of blanks", keepingRows(rows)], [
    "rules around the board",
    keepingRows(rows.filter((row) => !rules.includes(row))),
  ]);
}

/** Refuses what may be two boards, one above the other or side by side. */
function requireOneBoard(rows: Row[], spaced: Row[], values: number[], width: number): void {
  const starts = [...rows.keys()].filter((at) => at === 0 || rows[at].apart);
  const heights = starts.map((start, at) => (starts[at + 1] ?? rows.length) - start);
  const parted = starts.length > 1 && rows.length !== width &&
    heights.every((height) => height >= 4 && height % 2 === 0);
  /** Whether the cells where `second` holds are a solution of the others, or the other way round. */
  const solves = (second: (cell: number) => boolean) => {
    const [clues, full] = [false, true].map((side) =>
      values.filter((_, cell) => second(cell) === side)
    )
      .sort((a, b) => Number(b.includes(-1)) - Number(a.includes(-1)));
    return clues.includes(-1) && !full.includes(-1) &&
      clues.every((clue, at) => clue < 0 || clue === full[at]);
  };
  if (parted || rows.length === 2 * width && solves((cell) => 2 * cell >= values.length)) {
    const first = rows.slice(0, parted ? heights[0] : width);
    throw doubt(`its ${rows.length} rows`, [
      `${parted && starts.length > 2 ? starts.length : "two"} boards`,
      `for the first, ${keepingRows(first)}`,
    ], ["one", keepingRows(rows)]);
  }
  const halved = spaced.every(({ fields }) =>
    fields.length === 2 && fields[0].length === rows.length
  );
  if (width === 2 * rows.length && (halved || solves((cell) => cell % width >= rows.length))) {
    throw doubt(`its ${width} columns`, ["two boards", "then give one"], [
      "one",
      keepingRows(rows),
    ]);
  }
}

/** The board of Not Alone, Takuzu or Unruly in these rows. */
export function readRectangle(found: Row[], rules: PuzzleRules, reading: Reading): Board {
  const size = takeSize(found, reading), spaced = withoutCoordinates(found, reading);
  let rows = cellRows(spaced);
  if (rows.length === 1) {
    const [{ number, fields }] = rows, side = Math.sqrt(fields.length);
    if (side >= 4 && Number.isInteger(side)) {
      rows = Array.from(
        { length: side },
        (_, row) => ({ number, fields: fields.slice(row * side, (row + 1) * side) }),
      );
    }
  }
  rows = withoutRules(rows, size, reading);
  const tally = new Map<number, number>();
  for (const { fields: { length } } of rows) tally.set(length, (tally.get(length) ?? 0) + 1);
  const [[width] = [0]] = [...tally].sort((a, b) => b[1] - a[1]);
  const uneven = rows.findIndex(({ fields }) => fields.length !== width);
  const marked = rows.map(({ fields }) => fields);
  if (uneven >= 0) {
    // A stray character is the likelier fault.
    if (marked[uneven].some((cell) => /[#!\p{L}]/u.test(cell))) valuesOf(marked, rules, reading);
    throw unreadable(
      `row ${uneven + 1} has ${marked[uneven].length} cells, but row ` +
        `${
          marked.findIndex((row) => row.length === width) + 1
        } has ${width}. Write . for each blank`,
    );
  }
  if (size && `${size}` !== `${rows.length},${width}` && `${size}` !== `${width},${rows.length}`) {
    throw unreadable(
      `its first line says ${
        size.join(" × ")
      }, but it has ${rows.length} rows of ${width}. Give one whole board`,
    );
  }
  if (width === 0 || width > 2 * LONGEST_SIDE) emptyBoard(rules, rows.length, width);
  const cells = valuesOf(marked, rules, reading);
  if (!size && reading.options.lines === undefined) {
    requireOneBoard(rows, withoutPadding(spaced), cells, width);
  }
  return { ...emptyBoard(rules, rows.length, width), cells };
}
