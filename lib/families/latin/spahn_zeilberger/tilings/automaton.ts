import type { Edge, WeightedAutomaton } from "../../../../math/automata/weighted.ts";
import { type Monomial, multiplyMonomials } from "../../../../math/polynomials/multivariate.ts";
import { Refusal } from "../../../../runtime/errors.ts";
import { type Board, maskOf, Scan } from "./scan.ts";

/** The scan a whole column at a time. An edge has the weight of the tiles that begin there. */
export interface TilingAutomaton extends WeightedAutomaton {
  /** The scan's mask for each state. */
  masks: bigint[];
}

const MOST_EDGES = 250_000;

/** Sums the edges that have the same ends and powers. */
function joinParallel(edges: Edge[]): Edge[] {
  const joined = new Map<string, Edge>();
  for (const edge of edges) {
    const key = `${edge.from} ${edge.to} ${edge.powers}`;
    const coefficient = edge.coefficient + (joined.get(key)?.coefficient ?? 0n);
    joined.set(key, { ...edge, coefficient });
  }
  return [...joined.values()].filter(({ coefficient }) => coefficient !== 0n);
}

/** The automaton of a board. Refuses one that is too large to be of use, or past `mostStates`. */
export function tilingAutomaton(board: Board, mostStates: number = Infinity): TilingAutomaton {
  const scan = new Scan(board);
  const numbers = new Map<bigint, number>();
  const numberOf = (state: bigint): number =>
    numbers.get(state) ?? numbers.set(state, numbers.size).size - 1;
  const edges: Edge[] = [];

  function cross(from: number, state: bigint, row: number, weight: Monomial): void {
    if (row === board.rows) {
      edges.push({ from, to: numberOf(state), ...weight });
      if (edges.length <= MOST_EDGES && numbers.size <= mostStates) return;
      throw new Refusal(
        "scan the board",
        "its tiles cross a column in too many ways",
        "Try a smaller board, or narrower tiles or shift sets.",
      );
    }
    for (const { tile, next } of scan.moves(state, row)) {
      const factor = board.tiles[tile ?? -1]?.weight;
      cross(from, next, row + 1, factor ? multiplyMonomials(weight, factor) : weight);
    }
  }

  numberOf(0n);
  const start = numberOf(scan.start);
  const one = { coefficient: 1n, powers: board.variables.map(() => 0) };
  // A Map's iterator also visits the states that are added on the way.
  for (const [state, from] of numbers) cross(from, state, 0, one);
  return {
    states: numbers.size,
    start,
    edges: joinParallel(edges),
    masks: [...numbers.keys()].map(maskOf),
  };
}
