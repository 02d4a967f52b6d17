import { describeDoubt, type Meaning } from "../../display/quote.ts";
import { InputError } from "../../runtime/errors.ts";
import { linesOption } from "../../runtime/line_range.ts";
import type { PuzzleParseOptions } from "../types.ts";

/** A board that is being read, with the record of what the user is to be told. */
export interface Reading {
  options: PuzzleParseOptions;
  /** What was passed over. */
  skipped: string[];
  /** Sentences on how the text was understood. */
  notes: string[];
}

/** A row of a board, and the number of its line. */
export interface Row {
  number: number;
  /** "." is a blank, and "" an empty field of a spreadsheet. A field may hold several cells. */
  fields: string[];
  /** Whether an empty line or a rule stands above it. */
  apart?: boolean;
}

export function unreadable(reason: string): InputError {
  return new InputError(`Cannot read the board: ${reason}.`);
}

/** The error for something that can be read in two ways, each with the option that chooses it. */
export function doubt(
  subject: string,
  ...meanings: Meaning[]
): InputError {
  return unreadable(describeDoubt(subject, meanings));
}

/** The option that keeps just these rows, for a message. */
export function keepingRows(rows: readonly { number: number }[]): string {
  return linesOption(rows[0].number, rows.at(-1)!.number);
}
