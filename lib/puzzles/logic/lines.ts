// What one row or column of Not Alone, Takuzu or Unruly forces.
//
// Lines are numbered rows first. A board is two masks for each: `lines[2 * index + value]` has bit i
// set if cell i of that line holds the value. One value in one cell is the "bit" 32 * value + i.
// A side is at most 20, so a mask shifted by two fits in 31 bits, and so does a set of rows.
import { countBits } from "../../math/integers/bits.ts";
import type { Board } from "../board.ts";
import { bitsOf, lowestBit } from "./common.ts";

export type LineRule = "gap" | "pair" | "count" | "line" | "distinct" | "open-line";

/** One bit of one line, set by one rule. */
export interface Move {
  rule: LineRule;
  index: number;
  bit: number;
}

/** A bit of a row that was supposed, and the moves that lead from it to a broken line. */
export interface Trial {
  row: number;
  bit: number;
  /** With no limit on its rounds, and the rule "open-line" as well as the easy ones. */
  long: boolean;
  moves: Move[];
}

/** The legal lines of one length, with a cache of what they say about partial lines. */
interface LineTable {
  length: number;
  /** Every cell. */
  all: number;
  /** The ones of each legal line, rising. */
  legal: Int32Array;
  /** For each half of a line, pairs: the ones of a legal half, in their place, and its kind. */
  halves: [Int32Array, Int32Array];
  /** The pairs of kinds that join to a legal line. A kind is a side, a count and two inner cells. */
  joins: Int32Array;
  /** For each kind, triples: the zeros and the ones that its fitting halves share, and their number. */
  kinds: Int32Array;
  /** Fives: the zeros and the ones that a line's completions share, their number, and the line. */
  cache: Int32Array;
  cacheBits: number;
}

export interface LineGame {
  rules: Board["rules"];
  /** Whether three alike are barred, and not a cell alone between two of the other kind. */
  noTriples: boolean;
  /** Whether no two rows may be the same, nor two columns. */
  distinct: boolean;
  rows: number;
  columns: number;
  /** One for each line. */
  tables: LineTable[];
}

/** A set of lines: a mask of rows, and a mask of columns. */
type LineSet = Int32Array;

/** How many ways to finish a line a person is asked to compare at the level "medium". */
const FEW_WAYS = 3;

/** Where the cells on either side force a value. `own` has that value, and `other` the other. */
export function forcedByGap(noTriples: boolean, own: number, other: number): number {
  const near = noTriples ? other : own;
  return near << 1 & near >> 1;
}

/** Where the two cells before, or the two after, force a value. */
function forcedByPair(noTriples: boolean, own: number, other: number): number {
  const near = noTriples ? other : own;
  return near << 1 & other << 2 | near >> 1 & other >> 2;
}

/** Whether three cells in a row are a barred pattern. */
function hasPattern(noTriples: boolean, zeros: number, ones: number): boolean {
  return (forcedByGap(noTriples, zeros, ones) & ones |
    forcedByGap(noTriples, ones, zeros) & zeros) !== 0;
}

function lineTable(noTriples: boolean, length: number): LineTable {
  const half = length / 2, kindsOfSide = 4 * (half + 1);
  const isLegal = (ones: number, cells: number) =>
    !hasPattern(noTriples, (1 << cells) - 1 & ~ones, ones);
  const words = [...Array(1 << half).keys()].filter((ones) => isLegal(ones, half));
  const firsts = words.map((ones) => [ones, 4 * countBits(ones) + (ones >> half - 2)]);
  const seconds = words.map((
    ones,
  ) => [ones << half, kindsOfSide + 4 * countBits(ones) + (ones & 3)]);
  const fit = (first: number, second: number) =>
    (first >> 2) + (second - kindsOfSide >> 2) === half &&
    isLegal(first & 3 | (second & 3) << 2, 4);
  const [firstKinds, secondKinds] = [firsts, seconds].map((
    list,
  ) => [...new Set(list.map(([, kind]) => kind))]);
  const joins = firstKinds.flatMap((first) =>
    secondKinds.filter((second) => fit(first, second)).flatMap((second) => [first, second])
  );
  const legal = seconds.flatMap(([high, second]) =>
    firsts.filter(([, first]) => fit(first, second)).map(([low]) => high | low)
  );
  const cacheBits = Math.min(length + 3, 17);
  return {
    length,
    all: (1 << length) - 1,
    legal: Int32Array.from(legal),
    halves: [Int32Array.from(firsts.flat()), Int32Array.from(seconds.flat())],
    joins: Int32Array.from(joins),
    kinds: new Int32Array(6 * kindsOfSide),
    cache: new Int32Array(5 << cacheBits),
    cacheBits,
  };
}

/** The latest game's tables. Solving, grading and each hint would else start with a cold cache. */
let latest: { shape: string; across: LineTable; down: LineTable } | undefined;

export function lineGame({ rules, rows, columns }: Board): LineGame {
  const noTriples = rules !== "not-alone";
  const shape = `${noTriples} ${rows} ${columns}`;
  if (latest?.shape !== shape) {
    const across = lineTable(noTriples, columns);
    latest = { shape, across, down: rows === columns ? across : lineTable(noTriples, rows) };
  }
  const { across, down } = latest;
  const tables = Array.from({ length: rows + columns }, (_, at) => at < rows ? across : down);
  return { rules, noTriples, distinct: rules === "takuzu", rows, columns, tables };
}

/** Whether a finished line, given by its ones, agrees with a partial one. */
export function agrees(way: number, zeros: number, ones: number): boolean {
  return (way & zeros | ones & ~way) === 0;
}

/**
 * Where the cache describes this partial line. With no completion, they "share" −1. A miss goes
 * through the legal halves, which are about the square root of the legal lines in number.
 */
export function lookUp(table: LineTable, zeros: number, ones: number): number {
  const { cache, kinds, joins } = table;
  const slot = 5 *
    (Math.imul(Math.imul(zeros, 0x85ebca6b) + ones, 0x9e3779b1) >>> 32 - table.cacheBits);
  if (cache[slot + 3] === zeros + 1 && cache[slot + 4] === ones) return slot;
  kinds.fill(-1);
  const firstCells = (1 << table.length / 2) - 1;
  for (let side = 0; side < 2; side++) {
    const words = table.halves[side], cells = side === 0 ? firstCells : table.all & ~firstCells;
    for (let at = 0; at < words.length; at += 2) {
      if (!agrees(words[at], zeros, ones & cells)) continue;
      const kind = 3 * words[at + 1];
      kinds[kind] &= cells & ~words[at];
      kinds[kind + 1] &= words[at];
      kinds[kind + 2]++;
    }
  }
  let sharedZeros = -1, sharedOnes = -1, count = 0;
  for (let at = 0; at < joins.length; at += 2) {
    // The numbers of halves were counted from −1.
    const first = 3 * joins[at], second = 3 * joins[at + 1];
    const ways = (kinds[first + 2] + 1) * (kinds[second + 2] + 1);
    if (ways === 0) continue;
    sharedZeros &= kinds[first] | kinds[second];
    sharedOnes &= kinds[first + 1] | kinds[second + 1];
    count += ways;
  }
  cache[slot] = sharedZeros;
  cache[slot + 1] = sharedOnes;
  cache[slot + 2] = count;
  cache[slot + 3] = zeros + 1;
  cache[slot + 4] = ones;
  return slot;
}

/** The number of ways to finish a line, perhaps with one more bit. */
export function waysOf(game: LineGame, lines: Int32Array, index: number, bit: number = -1): number {
  const table = game.tables[index], added = 1 << (bit & 31);
  const zeros = lines[2 * index] | (bit >> 5 === 0 ? added : 0);
  const ones = lines[2 * index + 1] | (bit >> 5 === 1 ? added : 0);
  return table.cache[lookUp(table, zeros, ones) + 2];
}

/** The index in the board of the cell that a bit of a line is about. */
export function cellAt({ rows, columns }: LineGame, index: number, bit: number): number {
  return index < rows ? index * columns + (bit & 31) : (bit & 31) * columns + index - rows;
}

/** Sets a bit of a line, and its twin in the line that crosses there. */
export function setBit(game: LineGame, lines: Int32Array, index: number, bit: number): void {
  setCells(game, lines, index, bit >> 5, 1 << (bit & 31));
}

/** Gives a value to some cells of a line, there and in the lines that cross it. */
export function setCells(
  { rows }: LineGame,
  lines: Int32Array,
  index: number,
  value: number,
  cells: number,
): void {
  const first = index < rows ? rows : 0, place = 1 << (index < rows ? index : index - rows);
  lines[2 * index + value] |= cells;
  for (; cells !== 0; cells &= cells - 1) lines[2 * (first + lowestBit(cells)) + value] |= place;
}

/** Adds to a set the two lines through a bit. */
export function addLines({ rows }: LineGame, set: LineSet, index: number, bit: number): void {
  set[index < rows ? 0 : 1] |= 1 << (index < rows ? index : index - rows);
  set[index < rows ? 1 : 0] |= 1 << (bit & 31);
}

export function linesOf(game: LineGame, cells: readonly number[]): Int32Array {
  const lines = new Int32Array(2 * game.tables.length);
  cells.forEach((value, cell) => {
    if (value < 0) return;
    setBit(game, lines, Math.floor(cell / game.columns), 32 * value + cell % game.columns);
  });
  return lines;
}

/** The blank cells of a line. */
export function blanksOf(game: LineGame, lines: Int32Array, index: number): number {
  return game.tables[index].all & ~(lines[2 * index] | lines[2 * index + 1]);
}

/** The bits of these cells for 0, and of those for 1, in order. */
export function bitsFor(zeros: number, ones: number): number[] {
  return [...bitsOf(zeros), ...bitsOf(ones).map((at) => 32 + at)];
}

/** Another line of the same direction that is finished with these ones, or −1. */
export function twinOf(game: LineGame, lines: Int32Array, index: number, ones: number): number {
  const end = index < game.rows ? game.rows : game.tables.length;
  const zeros = game.tables[index].all & ~ones;
  for (let other = index < game.rows ? 0 : game.rows; other < end; other++) {
    if (other !== index && lines[2 * other + 1] === ones && lines[2 * other] === zeros) {
      return other;
    }
  }
  return -1;
}

/** The blank cells of a line to which a rule gives a value. */
export function forcedBy(
  game: LineGame,
  lines: Int32Array,
  index: number,
  rule: LineRule,
  value: number,
): number {
  const table = game.tables[index], blanks = blanksOf(game, lines, index);
  if (blanks === 0) return 0;
  const own = lines[2 * index + value], other = lines[2 * index + 1 - value];
  if (rule === "gap") return blanks & forcedByGap(game.noTriples, own, other);
  if (rule === "pair") return blanks & forcedByPair(game.noTriples, own, other);
  if (rule === "count") return 2 * countBits(other) === table.length ? blanks : 0;
  if (rule === "distinct" && !game.distinct) return 0;
  const zeros = lines[2 * index], ones = lines[2 * index + 1], slot = lookUp(table, zeros, ones);
  let shared = table.cache[slot + value], ways = table.cache[slot + 2];
  // Each finished line takes away at most one way.
  if (rule === "distinct" && ways < FEW_WAYS + Math.max(game.rows, game.columns)) {
    [shared, ways] = [-1, 0];
    for (let at = 0; at < table.legal.length && ways <= FEW_WAYS; at++) {
      const way = table.legal[at];
      if (!agrees(way, zeros, ones) || twinOf(game, lines, index, way) >= 0) continue;
      shared &= value === 1 ? way : ~way;
      ways++;
    }
  }
  return ways === 0 || ways > FEW_WAYS && rule !== "open-line" ? 0 : blanks & shared;
}

/** Whether a line breaks a rule as it stands or, if `deep`, has no completion. */
export function isBroken(game: LineGame, lines: Int32Array, index: number, deep: boolean): boolean {
  const zeros = lines[2 * index], ones = lines[2 * index + 1];
  if (hasPattern(game.noTriples, zeros, ones)) return true;
  if (2 * Math.max(countBits(zeros), countBits(ones)) > game.tables[index].length) return true;
  if (deep && waysOf(game, lines, index) === 0) return true;
  return game.distinct && blanksOf(game, lines, index) === 0 &&
    twinOf(game, lines, index, ones) >= 0;
}
