import { withDisplay } from "../../display/bundle.ts";
import { showTiling } from "../../display/tiling_svg.ts";
import type { CountOptions } from "../../jobs/options.ts";
import { runCosted } from "../../jobs/run_costed.ts";
import { COUNT_OPTIONS } from "../../jobs/unknown_options.ts";
import { Refusal, requireParameters, requireWhole } from "../../runtime/errors.ts";
import { warnOfUnknown } from "../../runtime/unknown_options.ts";
import { RationalFunction } from "../../sequence/rational_function.ts";
import { enumerator, sweepCost } from "./spahn_zeilberger/tilings/enumerators.ts";
import { listTilings } from "./spahn_zeilberger/tilings/listing.ts";
import type { Cell } from "./spahn_zeilberger/tilings/scan.ts";
import { boardOf, type Tile } from "./tiles.ts";

/** A tile where it lies on a board. */
export interface PlacedTile {
  /** Its index in the list of tiles. */
  tile: number;
  /** The cells of the board that it covers. */
  cells: Cell[];
}

/** One way to cover a board, as plain data. */
export interface Tiling {
  /** The height of the board. */
  rows: number;
  /** The length of the board. */
  columns: number;
  /** The tiles, from left to right. */
  tiles: PlacedTile[];
}

/** The tilings of the boards with one height and any length. */
export interface HorizontalTilings {
  /** The sum of the weights of all tilings of this length: a polynomial, with denominator 1. */
  enumerator(columns: number, options?: CountOptions): Promise<RationalFunction>;
  /** The sum over n of the enumerator of length n times X^n, in lowest terms. */
  generatingFunction(options?: CountOptions): Promise<RationalFunction>;
  /** Every tiling of this length, one at a time. */
  list(columns: number): Iterable<Tiling>;
}

const MOST_LISTED_CELLS = 100_000;

/**
 * The ways to cover a board of `rows` × n exactly with copies of the tiles, each moved only left or
 * right. The weight of a tiling is the product of the weights of its tiles.
 *
 * @example
 * ```ts
 * import { horizontalTilings } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const dominoes = horizontalTilings({
 *   rows: 2,
 *   tiles: [
 *     { cells: [[0, 0], [1, 0]], variables: ["v"] },
 *     { cells: [[0, 0], [0, 1]] },
 *     { cells: [[1, 0], [1, 1]] },
 *   ],
 * });
 * assert.equal(String(await dominoes.enumerator(4)), "1 + 3*v^2 + v^4");
 * assert.equal(String(await dominoes.generatingFunction()), "1/(1 - X*v - X^2)");
 * assert.equal([...dominoes.list(4)].length, 5);
 * ```
 */
export function horizontalTilings(
  parameters: { rows: number; tiles: readonly Tile[] },
): HorizontalTilings {
  requireParameters("horizontalTilings", parameters, ["rows", "tiles"]);
  const board = boardOf(parameters.rows, parameters.tiles);
  const { rows, variables } = board;

  function* tilings(columns: number): Generator<Tiling> {
    for (const laid of listTilings(board, columns)) {
      const tiles = laid.map(({ tile, column }) => (
        { tile, cells: board.tiles[tile].cells.map(([row, at]): Cell => [row, column + at]) }
      ));
      yield withDisplay({ rows, columns, tiles }, showTiling);
    }
  }

  return {
    async enumerator(columns, options = {}) {
      requireWhole("columns", columns, 0);
      warnOfUnknown("enumerator", options, COUNT_OPTIONS);
      const what = `the weights of the tilings of ${rows} × ${columns}`;
      const numerator = await runCosted(
        `sum ${what}`,
        sweepCost(board, columns),
        options,
        "Try a shorter board or fewer variables.",
        (context) => context.run(enumerator, { board, length: columns }),
      );
      const denominator = [{ coefficient: 1n, powers: variables.map(() => 0) }];
      const description = `The sum of ${what}.`;
      return new RationalFunction({ description, variables, numerator, denominator });
    },
    async generatingFunction(options = {}) {
      warnOfUnknown("generatingFunction", options, COUNT_OPTIONS);
      const { generatingFunction } = await import(
        "./spahn_zeilberger/tilings/generating_function.ts"
      );
      const description = `The weights of the tilings of ${rows} × n, with X^n for the length.`;
      return await generatingFunction(board, description, options);
    },
    list(columns) {
      requireWhole("columns", columns, 0);
      if (rows * columns <= MOST_LISTED_CELLS) return { [Symbol.iterator]: () => tilings(columns) };
      throw new Refusal(
        `list the tilings of ${rows} × ${columns}`,
        `give at most ${MOST_LISTED_CELLS} cells`,
      );
    },
  };
}
