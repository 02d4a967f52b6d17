import { InputError, requireParameters } from "../../runtime/errors.ts";
import {
  checkRectangles,
  type LatinRectanglesParameters,
  rectangleShape,
  requireRows,
} from "./parameters.ts";
import { conflictBoard } from "./spahn_zeilberger/conflict_tiles.ts";
import type { Board, Cell, WeightedTile } from "./spahn_zeilberger/tilings/scan.ts";

/** A shape that may slide along a board's rows, but not turn or change rows. */
export interface Tile {
  /** Its cells as [row, column], with rows from 0. They need not touch. */
  cells: readonly Cell[];
  /** An integer that multiplies the weight of a tiling at each use. By default 1. */
  weight?: number | bigint;
  /** Variables that multiply it too. Repeat a name for a power. */
  variables?: readonly string[];
}

const WIDEST = 1000;

function checkTile(tile: Tile, position: number, rows: number): Required<Tile> {
  requireParameters("a tile", tile, ["cells", "weight", "variables"]);
  const { cells, weight = 1, variables = [] } = tile;
  const refuse = (remedy: string): never => {
    throw new InputError(`Cannot use the tile at index ${position}: ${remedy}.`);
  };
  const isCell = (cell: Cell): boolean =>
    Array.isArray(cell) && cell.length === 2 && cell.every(Number.isSafeInteger) &&
    cell[0] >= 0 && cell[0] < rows;
  if (!Array.isArray(cells) || cells.length === 0 || !cells.every(isCell)) {
    refuse(`give one or more cells as [row, column], with rows from 0 to ${rows - 1}`);
  }
  if (new Set(cells.map(String)).size < cells.length) refuse("give each cell once");
  if (typeof weight !== "bigint" && !Number.isSafeInteger(weight)) refuse("give an integer weight");
  const isName = (name: unknown): boolean =>
    typeof name === "string" && /^[A-Za-z][A-Za-z\d]*$/.test(name) && name !== "X";
  if (!Array.isArray(variables) || !variables.every(isName)) {
    refuse('give a list of variables such as ["h", "x12"], but not X, which marks the length');
  }
  const left = Math.min(...cells.map(([, column]) => column));
  const moved = cells.map(([row, column]): Cell => [row, column - left]);
  if (moved.some(([, column]) => column >= WIDEST)) refuse(`keep it within ${WIDEST} columns`);
  return { cells: moved, weight, variables };
}

/** Checks a user's tiles, and puts them in the engine's form. */
export function boardOf(rows: number, given: readonly Tile[]): Board {
  requireRows(rows);
  if (!Array.isArray(given)) {
    throw new InputError("Cannot use these tiles: give a list, such as [{ cells: [[0, 0]] }].");
  }
  const checked = given.map((tile, position) => checkTile(tile, position, rows));
  const names = [...new Set(checked.flatMap(({ variables }) => variables))];
  const tiles = checked.map(({ cells, weight, variables }): WeightedTile => {
    const powers = names.map((name) => variables.filter((own) => own === name).length);
    return { cells, weight: { coefficient: BigInt(weight), powers } };
  });
  return { rows, variables: names, tiles };
}

/**
 * The tiles by which inclusion and exclusion counts these Latin rectangles, for up to six rows. A
 * tile is a set of cells forced equal. The variable x13 marks one on rows 1 and 3, and so on.
 *
 * @example
 * ```ts
 * import { latinTiles } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(latinTiles({ rows: 3 }).at(-1), {
 *   cells: [[0, 0], [1, 0], [2, 0]],
 *   weight: 2n,
 *   variables: ["x123"],
 * });
 * ```
 */
export function latinTiles(parameters: LatinRectanglesParameters): Tile[] {
  requireParameters("latinTiles", parameters, ["rows", "pairs", "queen"]);
  const { tiles, variables } = conflictBoard(rectangleShape(checkRectangles(parameters)));
  return tiles.map(({ cells, weight: { coefficient, powers } }) => (
    { cells, weight: coefficient, variables: variables.filter((_, at) => powers[at] > 0) }
  ));
}
