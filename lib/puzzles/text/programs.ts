// Boards as programs write them.
import { rowsOfLists } from "../../runtime/nested_lists.ts";
import { unreadable } from "./reading.ts";

/** The rows in JSON: a list of strings or of lists, perhaps as the `puzzle` of an object. */
export function fromJson(text: string): { text: string; rules?: string } | undefined {
  let value;
  try {
    value = JSON.parse(text);
  } catch {
    if (/^\{(?!\s*\{)/.test(text)) {
      throw unreadable("its JSON is broken. Give the rows as plain text");
    }
    return;
  }
  const rows: unknown = Array.isArray(value) ? value : value.puzzle ?? value.board ?? value.grid;
  const isCell = (cell: unknown) => cell === null || typeof cell !== "object";
  if (!Array.isArray(rows) || !rows.flat().every(isCell)) {
    throw unreadable(`its JSON needs one list of rows, perhaps under "puzzle"`);
  }
  const cell = (value: unknown) =>
    typeof value === "boolean" ? +value : `${value ?? ""}`.trim() || ".";
  const flat = rows.every((row) =>
    !Array.isArray(row) && `${cell(row)}`.replace("-1", "-").length === 1
  );
  const lines = (flat ? [rows] : rows).map((row) =>
    Array.isArray(row) ? row.map(cell).join(" ") : row
  );
  return {
    text: lines.join("\n"),
    rules: typeof value.rules === "string" ? value.rules : undefined,
  };
}

/** A program's nested lists, with a line for each row. */
export function fromProgram(text: string): string {
  const plain = text.replace(/\b(?:None|null|Null|nil|NaN|nan|NA)\b/g, ".");
  if (!/^[^\n]{0,40}[[{]\s{0,20}[[{]/.test(plain.trimStart())) return plain;
  return rowsOfLists(plain.replace(/['"] ?['"]/g, "."));
}
