import { Refusal } from "../../runtime/errors.ts";
import { TupleTable } from "../grids/counting/tuple_table.ts";
import { allowedColumns } from "../grids/patterns/columns.ts";
import { DEAD, type RowAutomaton, rowAutomaton } from "../grids/patterns/row_automaton.ts";
import type { Problem } from "./problem.ts";

/** The most rows. */
const MAX_BALANCED_ROWS = 200;
/** The most balanced columns that the vertical patterns may allow. */
const MAX_COLUMNS = 50_000;
/** The most that the states times the columns may come to. */
const MAX_STATE_COLUMNS = 2 ** 24;
/** The most states. */
const MAX_COLUMN_STATES = 100_000;

/** A column that may come next, by its number, and the state after it. */
export interface Exit {
  column: number;
  target: number;
}

/** The arrays with balanced columns that avoid the patterns, as the walks from state 0. */
export interface ColumnAutomaton {
  rows: number;
  columns: number[][];
  /** For each state, the edges that leave it. */
  edges: Exit[][];
}

/** The columns with as many ones as zeros that avoid the vertical patterns. */
export function balancedColumns({ rows, down }: Problem): number[][] {
  const columns = rows > MAX_BALANCED_ROWS
    ? undefined
    : allowedColumns({ rows, alphabet: "01", down }, MAX_COLUMNS, rows / 2);
  if (columns) return columns;
  throw new Refusal(
    "build the automaton",
    `the limits are ${MAX_BALANCED_ROWS} rows and ${MAX_COLUMNS} different columns`,
    "Use fewer rows, or more vertical patterns.",
  );
}

/**
 * The walks on these columns, or nothing if they have over `limit` states. A state holds each row's
 * state in the automaton of the patterns across.
 */
export function walkColumns(
  columns: readonly number[][],
  { next }: RowAutomaton,
  limit: number,
): { edges: Exit[][]; rowStates(state: number): number[] } | undefined {
  const rows = columns[0]?.length ?? 0;
  const states = new TupleTable(rows);
  const after = new Int32Array(rows);
  const rowStates = (state: number): number[] =>
    Array.from(after, (_, row) => states.words[state * rows + row]);
  const edges: Exit[][] = [];
  states.numberOf(after);
  for (let state = 0; state < states.size; state++) {
    const moves = rowStates(state).map((own) => next[own]);
    const leaving: Exit[] = [];
    for (let column = 0; column < columns.length; column++) {
      const cells = columns[column];
      let row = 0;
      for (; row < rows && moves[row][cells[row]] !== DEAD; row++) {
        after[row] = moves[row][cells[row]];
      }
      if (row === rows) leaving.push({ column, target: states.numberOf(after) });
    }
    edges.push(leaving);
    if (states.size > limit) return undefined;
  }
  return { edges, rowStates };
}

/** Builds the automaton of a problem. */
export function columnAutomaton(problem: Problem): ColumnAutomaton {
  const columns = balancedColumns(problem);
  const limit = Math.min(MAX_COLUMN_STATES, Math.floor(MAX_STATE_COLUMNS / columns.length));
  const walks = walkColumns(columns, rowAutomaton(problem.across), limit);
  if (walks) return { rows: problem.rows, columns, edges: walks.edges };
  throw new Refusal(
    "build the automaton",
    `it has over ${limit} states, the limit for ${columns.length} different columns`,
    "Use fewer rows, or shorter horizontal patterns.",
  );
}
