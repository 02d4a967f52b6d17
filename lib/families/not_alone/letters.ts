import { Refusal } from "../../runtime/errors.ts";
import { allowedColumns } from "../grids/patterns/columns.ts";
import type { Problem } from "./problem.ts";

/** The most columns that a problem may allow. */
const MAX_LETTERS = 1024;
/** The most rows, however few columns they allow. */
const MAX_ROWS = 200;

/** The letters of a problem: its balanced columns that avoid the vertical patterns, in order. */
export function findLetters({ rows, down }: Problem): string[] {
  if (rows > MAX_ROWS) {
    throw new Refusal("avoid patterns", `the limit is ${MAX_ROWS} rows`, "Use fewer rows.");
  }
  const columns = allowedColumns({ rows, alphabet: "01", down }, MAX_LETTERS, rows / 2);
  if (columns) return columns.map((column) => column.join(""));
  throw new Refusal(
    "avoid patterns",
    `over ${MAX_LETTERS} different columns are allowed, which is the limit`,
    "Use fewer rows, or more vertical patterns.",
  );
}
