// The sentences of Triangulum.
import { countBits } from "../../math/integers/bits.ts";
import {
  bitsOf,
  cellName,
  type Conflict,
  type Deduction,
  listed,
  placeOf,
  trimmed,
} from "./common.ts";
import { keptByNote, replayed, type Single } from "./mark_notes.ts";
import {
  closedSets,
  type Group,
  narrowOnce,
  type Note,
  plainMarks,
  type TriangleGame,
} from "./marks.ts";

export function groupName(game: TriangleGame, { cells, sum }: Group): string {
  const names = cells.map((cell) => cellName(game, cell)), { row } = placeOf(game, cells[0]);
  if (sum > 0) return `the sum ${sum} of ${listed(names)}`;
  if (row === placeOf(game, cells[1]).row) return `row ${row}`;
  return `the diagonal from ${names[0]} to ${names.at(-1)}`;
}

/** How the filled circles break the rules as they stand. Each reason is a clause. */
export function triangleFaults(game: TriangleGame, values: readonly number[]): Conflict[] {
  return game.groups.flatMap((group) => {
    const filled = group.cells.filter((cell) => values[cell] > 0);
    if (group.sum > 0) {
      const total = filled.reduce((total, cell) => total + values[cell], 0);
      if (filled.length === 3 ? total === group.sum : total < group.sum) return [];
      const verb = filled.length === 3 ? "comes to" : "has a circle to go, and is already";
      return [{ reason: `${groupName(game, group)} ${verb} ${total}`, cells: filled }];
    }
    return [...new Set(filled.map((cell) => values[cell]))].flatMap((value) => {
      const cells = filled.filter((cell) => values[cell] === value);
      return cells.length < 2
        ? []
        : [{ reason: `${groupName(game, group)} repeats ${value}`, cells }];
    });
  });
}

/** Why a sum narrows one of its circles: the ways to make it, if they are few. */
function whySum(game: TriangleGame, marks: number[], cell: number, group: Group): string {
  const [first, second, third] = group.cells.map((at) => bitsOf(marks[at]));
  const ways = first.flatMap((a) => second.map((b) => [a, b, group.sum - a - b]))
    .filter((way) => third.includes(way[2]) && new Set(way).size === 3)
    .map((way) => way.join(" + "));
  const name = groupName(game, group);
  if (ways.length === 0) return `no three different numbers that are left make ${name}`;
  if (ways.length <= 4) return `${name} can only be ${listed(ways, "or")}`;
  const others = group.cells.filter((other) => other !== cell).map((other) =>
    cellName(game, other) +
    (countBits(marks[other]) < game.columns ? ` (${listed(bitsOf(marks[other]), "or")})` : "")
  );
  return `nothing else makes ${group.sum} with ${listed(others)}, all three different`;
}

/** Why a note about a group narrows its circle, as a clause. */
function whyNote(game: TriangleGame, marks: number[], note: Note): string {
  const { rule, cell } = note, group = note.group!;
  if (rule === "sum") return whySum(game, marks, cell, group);
  const name = groupName(game, group), kept = keptByNote(game, marks, note);
  if (rule === "only-place") {
    let needed = (2 << game.columns) - 2;
    for (const other of group.cells) if (other !== cell) needed &= ~marks[other];
    return `${name} needs ${
      listed(bitsOf(needed).map((value) => `a ${value}`))
    }, and no other circle can help`;
  }
  const holders: string[] = [];
  let lost = marks[cell] & ~kept;
  const closed = closedSets(group.cells.map((at) => marks[at]));
  for (const [set, numbers] of closed.sort((a, b) => countBits(a[0]) - countBits(b[0]))) {
    const cells = bitsOf(set).map((at) => group.cells[at]);
    if (cells.includes(cell) || !(lost & numbers)) continue;
    lost &= ~numbers;
    const names = listed(cells.map((at) => cellName(game, at)));
    holders.push(`${names} ${cells.length > 1 ? "share" : "takes"} ${listed(bitsOf(numbers))}`);
  }
  return `${holders.join(", and ")} in ${name}`;
}

export function explainSingle(
  game: TriangleGame,
  values: readonly number[],
  single: Single,
): Deduction {
  const { cell, value, note } = single;
  const why = note
    ? whyNote(game, plainMarks(game, values), note)
    : "its lines hold every other number";
  const cells = note?.group?.cells ??
    game.groups.filter(({ cells, sum }) => sum === 0 && cells.includes(cell))
      .flatMap(({ cells }) => cells.filter((other) => values[other] > 0));
  const reason = `${cellName(game, cell)} is ${value}, because ${why}.`;
  return {
    cell,
    value,
    rule: note?.rule ?? "last-number",
    level: "easy",
    reason,
    working: [],
    cells,
  };
}

/** The sentences for a note, which it then applies to the marks. */
function tellNote(game: TriangleGame, marks: number[], note: Note): string[] {
  const name = cellName(game, note.cell), kept = keptByNote(game, marks, note);
  const outcome = `${name} ${kept ? `is ${listed(bitsOf(kept), "or")}` : "has no number left"}`;
  const lines = note.group
    ? [`${outcome}, because ${whyNote(game, marks, note)}.`]
    : [`Suppose that ${name} is ${note.value}.`, ...tellTrial(game, marks, note), `So ${outcome}.`];
  marks[note.cell] = kept;
  return lines;
}

/** The notes that lead from a supposed number to a circle with none left. */
function tellTrial(game: TriangleGame, start: number[], { cell, value }: Note): string[] {
  const supposed = start.slice(), notes: Note[] = [];
  supposed[cell] &= 1 << value!;
  for (const marks = supposed.slice(); !marks.includes(0);) narrowOnce(game, marks, -1, notes);
  return trimmed(notes, (fewer) => replayed(game, supposed, fewer).includes(0))
    .map((note) => `Then ${tellNote(game, supposed, note)[0]}`);
}

/** A step that takes several notes, the last of which settles the circle. */
export function explainNotes(
  game: TriangleGame,
  start: number[],
  notes: Note[],
  cell: number,
): Deduction {
  const marks = start.slice(), working = notes.flatMap((note) => tellNote(game, marks, note));
  const rule = ["long-trial", "trial"].find((rule) => notes.some((note) => note.rule === rule));
  const [value] = bitsOf(marks[cell]), others = [...new Set(notes.map((note) => note.cell))];
  const around = others.filter((other) => other !== cell).map((other) => cellName(game, other));
  const whose = around.length > 4 ? `${around.length} other circles` : listed(around);
  return {
    cell,
    value,
    rule: rule ?? "marks",
    level: rule === "long-trial" ? "expert" : rule ? "hard" : "medium",
    reason: `${cellName(game, cell)} is ${value}, because no other number is left for it after ` +
      `${rule ? "trying and " : ""}narrowing ${
        around.length ? `the choices for ${whose}` : "its choices"
      }.`,
    working,
    cells: others,
  };
}
