import type { MediaBundle } from "./bundle.ts";
import { escapeMarkup } from "./escape.ts";

/** A table of plain text, with sentences above and below it. */
interface Sheet {
  title?: string;
  columns?: readonly { name: string; numeric?: boolean }[];
  rows?: readonly (readonly string[])[];
  notes?: readonly string[];
}

/** The classes keep MathJax from reading dollar signs as the ends of a formula. */
export function htmlBlock(markup: string): string {
  return `<div class="tex2jax_ignore mathjax_ignore">\n${markup}\n</div>`;
}

function sheetHtml({ title, columns = [], rows = [], notes = [] }: Sheet): string[] {
  const line = (tag: string, cells: readonly string[]): string =>
    `<tr>${
      cells.map((cell, at) => {
        const side = columns[at].numeric ? "right" : "left";
        return `<${tag} style="text-align:${side}">${escapeMarkup(cell)}</${tag}>`;
      }).join("")
    }</tr>`;
  const table = [
    `<table style="margin-left:0;font-variant-numeric:tabular-nums">`,
    `<thead>${line("th", columns.map(({ name }) => name))}</thead><tbody>`,
    ...rows.map((row) => line("td", row)),
    "</tbody></table>",
  ];
  return [
    ...title ? [`<p><strong>${escapeMarkup(title)}</strong></p>`] : [],
    ...rows.length > 0 ? table : [],
    ...notes.length > 0 ? [`<p>${notes.map(escapeMarkup).join("<br>")}</p>`] : [],
  ];
}

/** A sheet in aligned columns. */
export function sheetText({ title, columns = [], rows = [], notes = [] }: Sheet): string {
  const all = rows.length > 0 ? [columns.map(({ name }) => name), ...rows] : [];
  const widths = columns.map((_, at) =>
    all.reduce((most, row) => Math.max(most, row[at].length), 0)
  );
  const lines = all.map((row) =>
    row.map((cell, at) => cell[columns[at].numeric ? "padStart" : "padEnd"](widths[at]))
      .join("  ").trimEnd()
  );
  return [...title ? [title] : [], ...lines, ...notes].join("\n");
}

/** Sheets one below another, as HTML and as text. All their content is escaped here. */
export function showSheets(...sheets: Sheet[]): MediaBundle {
  return {
    "text/html": htmlBlock(sheets.flatMap(sheetHtml).join("\n")),
    "text/plain": sheets.map(sheetText).join("\n\n"),
  };
}
