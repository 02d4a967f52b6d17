// Triangulum's pencil marks: bit v of a circle's marks says that it may still hold v.
import { countBits } from "../../math/integers/bits.ts";
import type { Board } from "../board.ts";
import { bitsOf } from "./common.ts";

/** Circles that must differ: a line, or the corners of a small triangle with a sum. */
export interface Group {
  cells: number[];
  /** 0 for a line. */
  sum: number;
}

export interface TriangleGame {
  rules: "triangulum";
  /** The side. */
  columns: number;
  groups: Group[];
}

type MarkRule = "taken" | "sum" | "only-place" | "subset";

/** The rows, then the lines that fall to the left, then those that fall to the right. */
function triangleLines(side: number): number[][] {
  const lines = Array.from({ length: 3 * side }, (): number[] => []);
  for (let row = 0, cell = 0; row < side; row++) {
    for (let column = 0; column <= row; column++, cell++) {
      for (const line of [row, side + column, 2 * side + row - column]) lines[line].push(cell);
    }
  }
  return lines.filter((line) => line.length > 1);
}

/** The circles around each small triangle, in reading order. */
export function triangleCorners(side: number): number[][] {
  const corners: number[][] = [];
  for (let row = 0, cell = 0; row < side - 1; row++) {
    for (let column = 0; column <= row; column++, cell++) {
      corners.push([cell, cell + row + 1, cell + row + 2]);
      if (column < row) corners.push([cell, cell + 1, cell + row + 2]);
    }
  }
  return corners;
}

export function triangleGame({ rows, sums }: Board): TriangleGame {
  const groups = [
    ...triangleLines(rows).map((cells) => ({ cells, sum: 0 })),
    ...triangleCorners(rows).map((cells, at) => ({ cells, sum: sums[at] })).filter(({ sum }) =>
      sum
    ),
  ];
  return { rules: "triangulum", columns: rows, groups };
}

/** The marks that the filled circles leave to the others in their lines. */
export function plainMarks(game: TriangleGame, cells: readonly number[]): number[] {
  const marks = cells.map((value) => value < 0 ? (2 << game.columns) - 2 : 1 << value);
  for (const group of game.groups) {
    let taken = 0;
    for (const cell of group.cells) if (cells[cell] > 0) taken |= 1 << cells[cell];
    for (const cell of group.cells) if (cells[cell] < 0) marks[cell] &= ~taken;
  }
  return marks;
}

/** The marks of three circles that take part in some way to make their sum. */
function keptBySum([first, second, third]: number[], sum: number): number[] {
  const kept = [0, 0, 0];
  for (let a = 1; first >> a; a++) {
    if (!(first >> a & 1)) continue;
    for (let b = 1; second >> b; b++) {
      const c = sum - a - b;
      if (!(second >> b & 1) || c < 1 || !(third >> c & 1) || a === b || a === c || b === c) {
        continue;
      }
      kept[0] |= 1 << a;
      kept[1] |= 1 << b;
      kept[2] |= 1 << c;
    }
  }
  return kept;
}

/** Each set of positions in a line with no more numbers among them than members, and the numbers. */
export function closedSets(own: number[]): [number, number][] {
  const unions = [0], closed: [number, number][] = [];
  for (const marks of own) {
    for (let set = 0, end = unions.length; set < end; set++) {
      const union = unions[set] | marks;
      unions.push(union);
      if (countBits(union) <= countBits(set) + 1) closed.push([set + end, union]);
    }
  }
  return closed;
}

/** The marks that a rule leaves to each circle of a group, or nothing if it is not for that group. */
export function keptBy(
  game: TriangleGame,
  marks: readonly number[],
  group: Group,
  rule: MarkRule,
): number[] | undefined {
  if ((rule === "sum") !== (group.sum > 0)) return;
  if (rule === "only-place" && group.cells.length < game.columns) return;
  const own = group.cells.map((cell) => marks[cell]);
  if (rule === "sum") return keptBySum(own, group.sum);
  const closed = rule === "subset" ? closedSets(own) : [];
  return own.map((kept, at) => {
    if (rule === "subset") {
      for (const [set, numbers] of closed) if (!(set >> at & 1)) kept &= ~numbers;
      return kept;
    }
    let elsewhere = 0;
    for (let other = 0; other < own.length; other++) {
      if (other === at || rule === "taken" && own[other] & own[other] - 1) continue;
      elsewhere |= own[other];
    }
    if (rule === "taken") return kept & ~elsewhere;
    const needed = (2 << game.columns) - 2 & ~elsewhere;
    return needed === 0 ? kept : countBits(needed) === 1 ? kept & needed : 0;
  });
}

/** One circle's marks, narrowed by one rule. A trial rules out one number, and has no group. */
export interface Note {
  rule: MarkRule | "trial" | "long-trial";
  cell: number;
  group?: Group;
  value?: number;
}

/**
 * Applies each rule once to the groups that hold a changed circle, all to the marks as they were.
 * Gives the circles that changed, as bits: there are at most 28.
 */
export function narrowOnce(
  game: TriangleGame,
  marks: number[],
  changed: number,
  notes?: Note[],
): number {
  const before = marks.slice();
  const groups = game.groups.filter(({ cells }) => cells.some((cell) => changed >> cell & 1));
  changed = 0;
  for (const rule of ["taken", "sum", "only-place", "subset"] as const) {
    for (const group of groups) {
      keptBy(game, before, group, rule)?.forEach((kept, at) => {
        const cell = group.cells[at];
        if ((marks[cell] & ~kept) === 0) return;
        marks[cell] &= kept;
        changed |= 1 << cell;
        notes?.push({ rule, cell, group });
      });
    }
  }
  return changed;
}

/** Narrows for so many rounds, or until nothing changes. False if a circle is left with no mark. */
export function narrow(
  game: TriangleGame,
  marks: number[],
  changed: number,
  rounds: number,
): boolean {
  for (; changed !== 0 && rounds > 0 && !marks.includes(0); rounds--) {
    changed = narrowOnce(game, marks, changed);
  }
  return !marks.includes(0);
}

/** The number in each circle that has one mark left, and −1 in the others. */
export function settledValues(marks: readonly number[]): number[] {
  return marks.map((own) => countBits(own) === 1 ? bitsOf(own)[0] : -1);
}
