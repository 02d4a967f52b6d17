import { escapeMarkup } from "../display/escape.ts";
import { htmlDocument } from "./page/document.ts";
import type { Puzzle } from "./puzzle.ts";

/** A puzzle of a booklet, with what it takes to make it again. */
export interface BookletItem {
  puzzle: Puzzle;
  solution: Puzzle;
  level: string;
  seed: string;
}

// The boards are drawn in ink, not as backgrounds, and a sheet fits both A4 and Letter paper.
const STYLE = `
body { font: 10pt Helvetica, Arial, sans-serif; margin: 0 auto; max-width: 186mm; color: #000; background: #fff; }
h1 { font-size: 15pt; margin: 0 0 3mm; text-align: center; overflow-wrap: anywhere; }
section { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 5mm 6mm; }
section.answers { grid-template-columns: repeat(3, minmax(0, 1fr)); }
article + article { break-before: page; }
figure { margin: 0; text-align: center; break-inside: avoid; overflow-wrap: anywhere; }
svg { display: block; width: 100%; height: 104mm; }
.answers svg { height: 53mm; }
@page { margin: 12mm; }
@media screen { article { padding: 8mm 0; border-bottom: 1px solid #bbb; } }
`;

const [PUZZLES_TO_A_PAGE, ANSWERS_TO_A_PAGE] = [4, 12];

function pages(heading: string, kind: string, figures: string[], toAPage: number): string[] {
  return Array.from(
    { length: Math.ceil(figures.length / toAPage) },
    (_, page) =>
      `<article><h1>${escapeMarkup(heading)}</h1><section class="${kind}">\n` +
      `${figures.slice(page * toAPage, (page + 1) * toAPage).join("\n")}\n</section></article>`,
  );
}

/** One HTML file to print: the puzzles with their rules, and then the answers. */
export function drawBooklet(title: string, items: readonly BookletItem[]): string {
  const puzzles = items.map(({ puzzle, level, seed }, at) =>
    `<figure>${puzzle.toSVG({ title: `${at + 1}. ${puzzle.name}` })}` +
    `<figcaption>${escapeMarkup(`Level ${level}, seed ${seed}`)}</figcaption></figure>`
  );
  const answers = items.map(({ puzzle, solution }, at) =>
    `<figure>${puzzle.toSVG({ title: `Answer ${at + 1}`, solution })}</figure>`
  );
  const body = [
    ...pages(title, "puzzles", puzzles, PUZZLES_TO_A_PAGE),
    ...pages("Answers", "answers", answers, ANSWERS_TO_A_PAGE),
  ];
  return htmlDocument(title, STYLE, body.join("\n"));
}
