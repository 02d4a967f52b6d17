// The sentences of Not Alone, Takuzu and Unruly. `symbols` are the characters for 0 and 1.
import { countBits } from "../../math/integers/bits.ts";
import { bitsOf, cellName, type Conflict, type Deduction, listed, sentence } from "./common.ts";
import {
  agrees,
  bitsFor,
  blanksOf,
  cellAt,
  forcedByGap,
  isBroken,
  type LineGame,
  type Move,
  setBit,
  type Trial,
  twinOf,
} from "./lines.ts";

function lineName({ rows }: LineGame, index: number): string {
  return index < rows ? `row ${index + 1}` : `column ${index - rows + 1}`;
}

/** Half the length of a line, spelt out, since "4 0s" is hard to read. */
function inWords(half: number): string {
  return ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"][half - 2];
}

function cellsAt(game: LineGame, index: number, cells: number): number[] {
  return bitsOf(cells).map((bit) => cellAt(game, index, bit));
}

/** How a line breaks the rules as it stands. Each reason is a clause. */
export function lineFaults(
  game: LineGame,
  lines: Int32Array,
  index: number,
  symbols: string,
): Conflict[] {
  const zeros = lines[2 * index], ones = lines[2 * index + 1];
  const name = lineName(game, index), { all, length } = game.tables[index], half = length / 2;
  const misfits = bitsFor(
    forcedByGap(game.noTriples, zeros, ones) & ones,
    forcedByGap(game.noTriples, ones, zeros) & zeros,
  );
  const faults = misfits.map((bit) => {
    const cells = cellsAt(game, index, 7 << (bit & 31) - 1), symbol = symbols[1 - (bit >> 5)];
    const reason = game.noTriples
      ? `${name} has three ${symbol}s together, around ${cellName(game, cells[1])}`
      : `the ${symbol} at ${cellName(game, cells[1])} is alone in ${name}`;
    return { reason, cells };
  });
  [zeros, ones].forEach((bits, value) => {
    if (countBits(bits) <= half) return;
    const reason = `${name} has more than ${inWords(half)} ${symbols[value]}s`;
    faults.push({ reason, cells: cellsAt(game, index, bits) });
  });
  if (game.distinct && blanksOf(game, lines, index) === 0) {
    const twin = twinOf(game, lines, index, ones);
    const pair = [Math.min(index, twin), Math.max(index, twin)];
    if (twin < 0) return faults;
    const reason = `${listed(pair.map((at) => lineName(game, at)))} are the same`;
    faults.push({ reason, cells: pair.flatMap((at) => cellsAt(game, at, all)) });
  }
  return faults;
}

/** Why the completions of a line agree on a cell. */
function explainWays(
  game: LineGame,
  lines: Int32Array,
  move: Move,
  symbols: string,
): Conflict {
  const { rule, index } = move, { length, legal } = game.tables[index];
  const fitting = [...legal].filter((way) => agrees(way, lines[2 * index], lines[2 * index + 1]));
  const twinFor = (way: number) => rule === "distinct" ? twinOf(game, lines, index, way) : -1;
  const twins = fitting.filter((way) => (way >> (move.bit & 31) & 1) !== move.bit >> 5).map(
    twinFor,
  );
  const ways = fitting.filter((way) => twinFor(way) < 0)
    .map((way) => Array.from({ length }, (_, at) => symbols[way >> at & 1]).join(""));
  const apart = twins.some((twin) => twin >= 0) ? twins.sort((a, b) => a - b) : [];
  const goal = `to finish ${lineName(game, index)}` +
    (apart.length ? ` without copying ${listed(apart.map((at) => lineName(game, at)), "or")}` : "");
  const reason = ways.length === 1
    ? `the only way ${goal} is ${ways[0]}`
    : `${ways.length === 2 ? "both" : `all ${ways.length}`} ways ${goal}` +
      `${ways.length <= 6 ? ` (${ways.join(", ")})` : ""} agree on it`;
  return {
    reason,
    cells: [index, ...apart].flatMap((at) => cellsAt(game, at, game.tables[at].all)),
  };
}

/** Why a move is forced, as a clause, and the cells that show it. */
function whyMove(game: LineGame, lines: Int32Array, move: Move, symbols: string): Conflict {
  const { rule, index, bit } = move, value = bit >> 5, place = bit & 31;
  const name = lineName(game, index), own = symbols[value], other = symbols[1 - value];
  const far = lines[2 * index + 1 - value];
  if (rule.endsWith("line") || rule === "distinct") return explainWays(game, lines, move, symbols);
  if (rule === "count") {
    const reason = `${name} already has its ${inWords(game.tables[index].length / 2)} ${other}s`;
    return { reason, cells: cellsAt(game, index, far) };
  }
  if (rule === "gap") {
    const reason = game.noTriples
      ? `a ${other} between two ${other}s would make three together in ${name}`
      : `a ${other} would be alone between two ${own}s in ${name}`;
    return { reason, cells: cellsAt(game, index, 5 << place - 1) };
  }
  const near = game.noTriples ? far : lines[2 * index + value];
  const side = (near << 1 & far << 2) >> place & 1 ? -1 : 1;
  const cells = [place + side, place + 2 * side].map((at) => cellAt(game, index, at));
  const reason = game.noTriples
    ? `a ${other} beside two ${other}s would make three together in ${name}`
    : `a ${other} would leave the ${own} at ${cellName(game, cells[0])} alone in ${name}`;
  return { reason, cells };
}

export function explainMove(
  game: LineGame,
  lines: Int32Array,
  move: Move,
  symbols: string,
): Deduction {
  const { rule, index, bit } = move, cell = cellAt(game, index, bit), value = bit >> 5;
  const { reason, cells } = whyMove(game, lines, move, symbols);
  return {
    cell,
    value,
    rule,
    level: rule === "open-line"
      ? "hard"
      : rule === "line" || rule === "distinct"
      ? "medium"
      : "easy",
    reason: `${cellName(game, cell)} is ${symbols[value]}, because ${reason}.`,
    working: [],
    cells,
  };
}

export function explainTrial(
  game: LineGame,
  start: Int32Array,
  trial: Trial,
  symbols: string,
): Deduction {
  const lines = start.slice(), cell = cellAt(game, trial.row, trial.bit);
  const name = cellName(game, cell), value = 1 - (trial.bit >> 5), wrong = symbols[1 - value];
  setBit(game, lines, trial.row, trial.bit);
  const steps = trial.moves.map((move) => {
    const step = explainMove(game, lines, move, symbols);
    setBit(game, lines, move.index, move.bit);
    return step;
  });
  const index = game.tables.findIndex((_, at) => isBroken(game, lines, at, trial.long));
  const fault = lineFaults(game, lines, index, symbols)[0] ??
    {
      reason: `${lineName(game, index)} cannot be finished`,
      cells: cellsAt(game, index, lines[2 * index] | lines[2 * index + 1]),
    };
  const forced = steps.length > 5
    ? `${steps.length} more cells`
    : listed(steps.map((step) => `${symbols[step.value]} at ${cellName(game, step.cell)}`));
  return {
    cell,
    value,
    rule: trial.long ? "long-trial" : "trial",
    level: trial.long ? "expert" : "hard",
    reason: `${name} is ${symbols[value]}, because a ${wrong} there ` +
      `${forced ? `forces ${forced}, and then` : "means that"} ${fault.reason}.`,
    working: [
      `Suppose that ${name} is ${wrong}.`,
      ...steps.map((step) => `Then ${step.reason}`),
      sentence(`now ${fault.reason}`),
    ],
    cells: [...new Set([...steps.map((step) => step.cell), ...fault.cells])],
  };
}
