import type { Monomial } from "../../../../math/polynomials/multivariate.ts";

/** A cell of a board or of a tile. Both numbers count from 0, and row 0 is on top. */
export type Cell = readonly [row: number, column: number];

/** A tile whose leftmost cell is in column 0, with one power for each variable of its board. */
export interface WeightedTile {
  cells: readonly Cell[];
  weight: Monomial;
}

/** A board of any length, and the tiles that may slide along it. */
export interface Board {
  rows: number;
  variables: readonly string[];
  tiles: readonly WeightedTile[];
  /** How many cells each row lacks at its left end. By default none. */
  indents?: readonly number[];
}

/** One way to cover a cell: by the tile with this index, or by none if it is covered already. */
interface Move {
  tile?: number;
  next: bigint;
}

const WORD = 1n << 64n;

/**
 * A mask as a key. V8 hashes a bigint by its lowest word alone, so wide masks that differ only
 * further up would make a Map quadratic. They get a checksum below them.
 */
function stateOf(mask: bigint): bigint {
  return mask < WORD ? mask : mask << 64n | mask % 0xd1b54a32d192ed03n;
}

/** The covered cells of a state of a {@link Scan}. */
export function maskOf(state: bigint): bigint {
  return state < WORD ? state : state >> 64n;
}

/**
 * The walk over a board's cells, column by column. Its state is the set of covered cells from the
 * current one on, as a mask in the order of the walk. A tile is laid at its first cell.
 */
export class Scan {
  /** The state at the first cell. */
  readonly start: bigint = 0n;
  readonly #beginningIn: { tile: number; mask: bigint }[][];

  constructor({ rows, tiles, indents = [] }: Board) {
    const bit = (position: number): bigint => 1n << BigInt(position);
    for (const [row, indent] of indents.entries()) {
      for (let column = 0; column < indent; column++) this.start |= bit(column * rows + row);
    }
    this.start = stateOf(this.start);
    this.#beginningIn = Array.from({ length: rows }, () => []);
    for (const [tile, { cells }] of tiles.entries()) {
      const positions = cells.map(([row, column]) => column * rows + row);
      const first = Math.min(...positions);
      const mask = positions.reduce((mask, position) => mask | bit(position - first), 0n);
      this.#beginningIn[first].push({ tile, mask });
    }
  }

  /** The ways on from a cell in this row. */
  moves(state: bigint, row: number): Move[] {
    const covered = maskOf(state);
    if (covered & 1n) return [{ next: stateOf(covered >> 1n) }];
    const moves: Move[] = [];
    for (const { tile, mask } of this.#beginningIn[row]) {
      if ((covered & mask) === 0n) moves.push({ tile, next: stateOf((covered | mask) >> 1n) });
    }
    return moves;
  }

  /** The ways on from the cell at `position` that stay within the first `cells` cells. */
  movesWithin(state: bigint, position: number, cells: number): Move[] {
    const left = BigInt(cells - position - 1);
    return this.moves(state, position % this.#beginningIn.length)
      .filter(({ next }) => maskOf(next) >> left === 0n);
  }
}
