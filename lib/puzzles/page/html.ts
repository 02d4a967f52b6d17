import { escapeMarkup, scriptJson } from "../../display/escape.ts";
import { type Board, describe } from "../board.ts";
import { layoutOf } from "../draw/layout.ts";
import { backdrop, rulesInWords } from "../draw/svg.ts";
import { groupName } from "../logic/mark_words.ts";
import { triangleGame } from "../logic/marks.ts";
import { htmlDocument } from "./document.ts";
import { SCRIPT } from "./script_bundle.ts";
import { STYLE } from "./style.ts";

function buttons(items: string[]): string {
  return `<div class="buttons">${items.join("")}</div>`;
}

/** One page to play on, which loads nothing else. */
export function drawPage(
  board: Board,
  solution: number[],
  title: string = describe(board),
): string {
  const layout = layoutOf(board, true),
    { width, height } = layout,
    triangle = board.rules === "triangulum";
  const share = (length: number, whole: number) => (100 * length / whole).toFixed(3);
  const cells = layout.centres.map(([x, y], cell) =>
    `<button class="cell${board.cells[cell] < 0 ? "" : " clue"}" ` +
    `style="left:${share(x, width)}%;top:${share(y, height)}%"></button>`
  );
  const pad = Array.from(
    { length: board.rows },
    (_, at) => `<button data-key="${at + 1}">${at + 1}</button>`,
  );
  pad.push(`<button data-key="-1" aria-label="Erase">×</button>`);
  const actions = {
    hint: "Hint",
    ...triangle && { pencil: "Notes" },
    undo: "Undo",
    redo: "Redo",
    restart: "Restart",
  };
  // The drawing is hidden from screen readers, so they get the sums in words.
  const shape = triangleGame(board);
  const sums = triangle ? shape.groups.filter(({ sum }) => sum > 0) : [];
  const label = ["Board", ...sums.map((group) => groupName(shape, group))].join("; ");
  const writing = triangle
    ? `1 to ${board.rows} write, N turns notes on and off`
    : board.rules !== "not-alone"
    ? "0 and 1 write"
    : "1 writes ●, 0 writes ○";
  const body = `<main id="game" class="${board.rules}">
<h1>${escapeMarkup(title)}</h1>
<div id="board" role="group" aria-label="${label}" style="--ratio:${
    (width / height).toFixed(3)
  };--cell:${share(layout.cell - 2, width)}cqw">
${backdrop(board, layout)}
${cells.join("\n")}
</div>
<div id="side">
${triangle ? buttons(pad) : ""}
${buttons(Object.entries(actions).map(([id, name]) => `<button id="${id}">${name}</button>`))}
<div id="advice" role="status"><p id="message">This page needs JavaScript.</p><ol id="working"></ol></div>
<p class="help">${rulesInWords(board).join(" ")}</p>
<p class="help controls">${
    triangle ? "Choose a circle, then a number." : "Tap or click a cell to change it."
  }
In hints, r3c2 is row 3, second from the left.</p>
<p class="help keys">Keys: arrows move, ${writing}, Backspace erases, U undoes, Y redoes, H hints.</p>
</div>
</main>
<script type="module">
${SCRIPT}
gridcount.play(window, ${scriptJson(board)}, ${scriptJson(solution)});
</script>`;
  return htmlDocument(title, STYLE, body);
}
