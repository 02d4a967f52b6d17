import type { MediaBundle } from "./bundle.ts";
import { escapeMarkup } from "./escape.ts";

/** Fills that are light enough to write on. */
const FILLS = "#9ecae9 #ffc685 #a8dba0 #f7a8a6 #d0b7e3 #f5e27f #9fd8d2 #dcc0a8 #f6c1dd #cfd4d9"
  .split(" ");

/** The most cells that one drawing holds. */
export const MOST_CELLS = 10_000;

/** The fill for the kind with this index. They repeat after ten. */
export function fillOf(kind: number): string {
  return FILLS[kind % FILLS.length];
}

/** Text centred on a point. */
export function label(x: number, y: number, text: string): string {
  return `<text x="${x}" y="${y + 5}" font-size="13">${escapeMarkup(text)}</text>`;
}

/** A whole file. Its white ground keeps it readable in a dark theme. */
export function svgFile(width: number, height: number, parts: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" ` +
    `text-anchor="middle" role="img">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...parts,
    "</svg>",
  ].join("\n");
}

/**
 * An SVG file with the text that stands for it. It also goes as an HTML image, since nbconvert 6
 * strips the shapes from SVG, and Jupyter hides it in a notebook that is not yet trusted.
 */
export function showSvg(svg: string, text: string): MediaBundle {
  const bytes = Array.from(new TextEncoder().encode(svg), (byte) => String.fromCharCode(byte));
  const source = `data:image/svg+xml;base64,${btoa(bytes.join(""))}`;
  return {
    "image/svg+xml": svg,
    "text/html": `<img src="${source}" alt="${escapeMarkup(text)}">`,
    "text/plain": text,
  };
}
