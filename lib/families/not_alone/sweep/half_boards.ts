import { Refusal } from "../../../runtime/errors.ts";
import {
  DEAD,
  readWord,
  type RowAutomaton,
  rowAutomaton,
} from "../../grids/patterns/row_automaton.ts";
import { walkColumns } from "../column_automaton.ts";
import { complement, isClosedUnder, mirror } from "../problem.ts";
import { findSymmetries, moveLetter, type Symmetry } from "./symmetries.ts";

/** The most rows that the sweep takes. */
const MAX_SWEEP_ROWS = 30;
/** The most states of one side's column automaton. */
const MAX_STATES = 20_000;
/** The most that its states times its letters may come to. */
const MAX_STATE_LETTERS = 2 ** 21;

/** What a half board's future depends on. */
interface State {
  /** Its state in the row automaton, for each row. */
  rowStates: number[];
  /** The states that lead here by one more column. */
  sources: State[];
  /** Whether a single column reaches it. */
  initial: boolean;
  /** Its place among the states of all blocks. */
  index: number;
}

/** The states of one side that share their last column. */
interface Block {
  letter: string;
  states: State[];
}

/** The column automaton of the left halves, or of the mirrored right halves. */
interface Side {
  automaton: RowAutomaton;
  blocks: Block[];
}

/** Both halves of a problem. `right` is `left` itself if the problem is its own mirror image. */
export interface HalfBoards {
  rows: number;
  left: Side;
  right: Side;
  /** The blocks of `left`, then those of `right` if it differs. */
  blocks: Block[];
  stateCount: number;
  symmetries: Symmetry[];
}

/** The column automaton, with each state split by the letter that led to it. */
function buildSide(letters: readonly string[], across: readonly string[]): Side {
  const automaton = rowAutomaton(across);
  const limit = Math.min(MAX_STATES, Math.floor(MAX_STATE_LETTERS / letters.length));
  const walks = walkColumns(
    letters.map((letter) => Array.from(letter, Number)),
    automaton,
    limit + 1,
  );
  const known = letters.map(() => new Map<number, State>());
  const byTarget = (walks?.edges ?? []).map((): State[] => []);
  let count = 0;
  for (const { column, target } of walks?.edges.flat() ?? []) {
    if (known[column].has(target) || ++count > limit) continue;
    const state = { rowStates: walks!.rowStates(target), sources: [], initial: false, index: 0 };
    known[column].set(target, state);
    byTarget[target].push(state);
  }
  if (!walks || count > limit) {
    throw new Refusal(
      "sweep",
      `the column automaton has over ${limit} states, the limit for ${letters.length} ` +
        "different columns",
      "Use fewer rows, or shorter horizontal patterns.",
    );
  }
  walks.edges.forEach((leaving, source) => {
    for (const { column, target } of leaving) {
      const state = known[column].get(target)!;
      state.initial ||= source === 0;
      state.sources.push(...byTarget[source]);
    }
  });
  // In the order of their sources, a block's states can be sent on as soon as each is summed.
  const places = new Map(
    known.flatMap((states) => [...states.values()]).map((state, at) => [state, at]),
  );
  const latest = new Map(
    [...places.keys()].map((state) => [
      state,
      state.sources.reduce((most, source) => Math.max(most, places.get(source)!), 0),
    ]),
  );
  const blocks = letters.map((letter, index) => ({
    letter,
    states: [...known[index].values()].sort((a, b) => latest.get(a)! - latest.get(b)!),
  }));
  return { automaton, blocks: blocks.filter(({ states }) => states.length > 0) };
}

/** Builds the automata of both halves and finds their symmetries. There must be a letter. */
export function halfBoards(letters: readonly string[], across: readonly string[]): HalfBoards {
  const rows = letters[0].length;
  if (rows > MAX_SWEEP_ROWS) {
    throw new Refusal("sweep", `the limit is ${MAX_SWEEP_ROWS} rows`, "Use fewer rows.");
  }
  const left = buildSide(letters, across);
  const isOwnMirror = isClosedUnder(across, mirror) &&
    letters.every((letter) => letters.includes(complement(letter)));
  const right = isOwnMirror ? left : buildSide(letters.map(complement), across.map(mirror));
  const blocks = isOwnMirror ? left.blocks : [...left.blocks, ...right.blocks];
  const states = blocks.flatMap((block) => block.states);
  states.forEach((state, index) => state.index = index);
  const symmetries = findSymmetries(letters, isClosedUnder(across, complement));
  return { rows, left, right, blocks, stateCount: states.length, symmetries };
}

/** The most half boards on one side that have one width up to `last`, whatever their row sums. */
export function mostHalfBoards({ left, right, blocks }: HalfBoards, last: number): bigint {
  const states = blocks.flatMap((block) => block.states);
  let counts = states.map(({ initial }) => BigInt(initial));
  const sumOf = (members: State[]): bigint =>
    members.reduce((sum, at) => sum + counts[at.index], 0n);
  const sides = [left, right].map((side) => side.blocks.flatMap((block) => block.states));
  let most = 1n;
  for (let width = 1; width <= last; width++) {
    for (const boards of sides.map(sumOf)) if (boards > most) most = boards;
    counts = states.map(({ sources }) => sumOf(sources));
  }
  return most;
}

/** For each block, the block that a symmetry takes it to, and the place there of each state. */
export function moveBlocks(
  { left, right, blocks }: HalfBoards,
  symmetry: Symmetry,
): { target: number; places: number[] }[] {
  return [...new Set([left, right])].flatMap(({ automaton, blocks: own }) => {
    const flipped = automaton.words.map((word) => readWord(automaton, complement(word)));
    return own.map(({ letter, states }) => {
      const moved = moveLetter(symmetry, letter);
      const target = own.find((block) => block.letter === moved)!;
      const placeOf = new Map(target.states.map((state, at) => [String(state.rowStates), at]));
      const places = states.map(({ rowStates }) => {
        const image = symmetry.map(({ from, flip }) =>
          flip ? flipped[rowStates[from]] : rowStates[from]
        );
        return placeOf.get(String(image))!;
      });
      return { target: blocks.indexOf(target), places };
    });
  });
}

/** Splits the pairs of states that fit together into rectangles: two sets, all of whose pairs fit. */
export function fitTogether({ left, right }: HalfBoards): [number[], number[]][] {
  const rectangles: [number[], number[]][] = [];
  const rightWords = right.automaton.words.map(mirror);
  const fits = left.automaton.next.map((_, state) =>
    rightWords.map((word) => readWord(left.automaton, word, state) === DEAD ? 0 : 1)
  );
  for (const { letter, states: partners } of right.blocks) {
    // masks[row][rowState] has a bit for each partner that fits that state in that row.
    const masks = Array.from(
      letter,
      (_, row) =>
        fits.map((fit) => BigInt("0b" + partners.map((at) => fit[at.rowStates[row]]).join(""))),
    );
    const fitting = new Map<bigint, number[]>();
    for (const block of left.blocks) {
      const groups = new Map<bigint, number[]>();
      for (const { rowStates, index } of block.states) {
        let mask = -1n;
        for (let row = 0; row < masks.length && mask; row++) mask &= masks[row][rowStates[row]];
        if (mask && !groups.get(mask)?.push(index)) groups.set(mask, [index]);
      }
      for (const [mask, members] of groups) {
        if (!fitting.has(mask)) {
          const bits = mask.toString(2).padStart(partners.length, "0");
          fitting.set(mask, partners.filter((_, at) => bits[at] === "1").map(({ index }) => index));
        }
        rectangles.push([members, fitting.get(mask)!]);
      }
    }
  }
  return rectangles;
}
