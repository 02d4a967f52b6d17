import { DEAD, type RowAutomaton, rowAutomaton } from "../grids/patterns/row_automaton.ts";

/** The sums that one estimate may form. */
const SAMPLE_WORK = 60_000;
/** Layers that are counted, or followed in the row automaton, before extrapolating. */
const SAMPLE_LAYERS = 24;

/** The dimension of the letters' convex hull, by elimination in floating point. */
export function dimension(letters: readonly string[]): number {
  const columns = letters.map((letter) => Array.from(letter, Number));
  const basis: { pivot: number; vector: number[] }[] = [];
  for (const column of columns) {
    let rest = column.map((cell, row) => cell - columns[0][row]);
    for (const { pivot, vector } of basis) {
      const factor = rest[pivot] / vector[pivot];
      rest = rest.map((entry, row) => entry - factor * vector[row]);
    }
    const pivot = rest.findIndex((entry) => Math.abs(entry) > 1e-6);
    if (pivot >= 0) basis.push({ pivot, vector: rest });
  }
  return basis.length;
}

/** The number of different sums of 0, 1, 2, … letters, as far as is quick. Sums are hashed. */
function countSums(letters: readonly string[], direction?: readonly number[]): number[] {
  const pivot = direction?.indexOf(1) ?? 0;
  const steps = letters.map((letter) =>
    Array.from(
      letter,
      (cell, row) => Number(cell) - Number(letter[pivot]) * (direction?.[row] ?? 0),
    )
      .reduce((hash, cell) => (Math.imul(hash, 0x2f0b4c47) + cell) & 0x3fffffff, 0)
  );
  const counts = [1];
  let layer = new Set([0]);
  for (let work = 0; counts.length < SAMPLE_LAYERS; counts.push(layer.size)) {
    work += layer.size * steps.length;
    if (work > SAMPLE_WORK && counts.length > 1) break;
    const next = new Set<number>();
    for (const sum of layer) for (const step of steps) next.add((sum + step) & 0x3fffffff);
    layer = next;
  }
  return counts;
}

/** How many values the ones of a row can span, for each length of row. */
function rowSpans({ next }: RowAutomaton): number[] {
  // For each state, the most zeros and the most ones of the words that end there.
  let most = new Map([[0, [0, 0]]]);
  return Array.from({ length: SAMPLE_LAYERS + 1 }, (_, length) => {
    const longer = new Map<number, number[]>();
    let [zeros, ones] = [0, 0];
    for (const [state, cells] of most) {
      [zeros, ones] = [Math.max(zeros, cells[0]), Math.max(ones, cells[1])];
      for (const [cell, target] of next[state].entries()) {
        if (target === DEAD) continue;
        const best = longer.get(target) ?? [0, 0];
        longer.set(target, best.map((old, at) => Math.max(old, cells[at] + Number(at === cell))));
      }
    }
    most = longer;
    return Math.max(1, zeros + ones - length + 1);
  });
}

/**
 * Estimates the number of points, that is of vectors of row sums, after some columns. They are sums
 * of letters, and they lie in the box that the horizontal patterns allow: the smaller count wins.
 * With a `direction`, all the points on one line count as one.
 */
export function pointCounter(
  letters: readonly string[],
  across: readonly string[],
  direction?: readonly number[],
): (columns: number) => number {
  const degree = dimension(letters) - (direction ? 1 : 0);
  const counts = countSums(letters, direction);
  const known = counts.length - 1;
  // Beyond the sample, take C·(columns + shift)^degree through its last two counts.
  const ratio = (counts[known] / counts[known - 1]) ** (1 / Math.max(1, degree));
  const reach = Math.min(known + degree, ratio / (ratio - 1));
  const spans = rowSpans(rowAutomaton(across));
  const slope = Math.max(0, spans[SAMPLE_LAYERS] - spans[SAMPLE_LAYERS / 2]) / (SAMPLE_LAYERS / 2);
  return (columns) => {
    const sums = counts[columns] ?? counts[known] * (1 + (columns - known) / reach) ** degree;
    const span = spans[columns] ?? spans[SAMPLE_LAYERS] + slope * (columns - SAMPLE_LAYERS);
    return Math.min(sums, span ** degree);
  };
}

/** About the sum of `term` from 1 to `last`, from at most 64 of its values. */
export function roughSum(last: number, term: (index: number) => number): number {
  const samples = Math.min(last, 64);
  let sum = 0;
  for (let at = 1; at <= samples; at++) sum += term(Math.ceil((at - 0.5) * last / samples));
  return sum * last / samples;
}
