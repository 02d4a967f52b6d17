import { allowedColumns } from "../../grids/patterns/columns.ts";
import { essentialPatterns } from "../../grids/patterns/row_automaton.ts";
import { complement, type Problem } from "../problem.ts";

/** With more columns than this, independent rows would be too many to prove anything about. */
const MOST_COLUMNS = 4096;

/**
 * The number of classes of rows that are equal or opposite in every column, if the columns allow
 * every choice for the classes. The count is then that power of the number of words for one class.
 * Where the columns plainly leave no matrix, it gives the reason instead.
 */
export function independentClasses({ rows, down }: Problem): number | string | undefined {
  const columns = allowedColumns({ rows, alphabet: "01", down }, MOST_COLUMNS, rows / 2);
  if (!columns) return undefined;
  if (columns.length === 0) return "The patterns allow no column.";
  const lines = columns[0].map((first, row) =>
    columns.map((column) => column[row] ^ first).join("")
  );
  if (lines.some((line) => !line.includes("1"))) {
    return "One row is the same in all the columns that are allowed.";
  }
  const classes = new Set(lines).size;
  return columns.length === 2 ** classes ? classes : undefined;
}

/** What a class's word must avoid: each class holds opposite rows, since the columns are balanced. */
export function wordPatterns({ across }: Problem): string[] {
  return essentialPatterns([...across, ...across.map(complement)]);
}
