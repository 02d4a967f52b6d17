import { describeDoubt, describeLines, type Line, type Meaning } from "../../display/quote.ts";
import { InputError } from "../../runtime/errors.ts";

/** The ways in which terms can stand in a text, for where the text does not show it. */
export const LAYOUTS = ["list", "wrapped", "lines", "pairs", "columns", "rows"] as const;

/** How terms stand in a text. */
export type Layout = "list" | "wrapped" | "lines" | "pairs" | "columns" | "rows";

/** Terms, and the index of the first if the input tells it. */
export interface Found {
  terms: bigint[];
  offset?: number;
}

/** The option that chooses a layout, for a message. */
export function layoutOption(layout: Layout): string {
  return `\`layout: "${layout}"\``;
}

/** An input that is being read, with the record of all that was passed over. */
export class Source {
  readonly #lines: Line[] = [];
  /** What was passed over, other than whole lines. */
  readonly parts: string[] = [];
  /** Sentences on how the input was understood. */
  readonly notes: string[] = [];

  constructor(
    readonly name: string,
    readonly options: { layout?: Layout; column?: string; lines?: string | number },
  ) {}

  skip(line: Line): void {
    if (line.text.trim()) this.#lines.push(line);
  }

  /** All that was passed over, in words. */
  get skipped(): string[] {
    return [...describeLines(this.#lines), ...this.parts.slice(0, 6)];
  }

  /** The error for a fault, at a line if there is one to name. */
  fault(line: Line | undefined, reason: string): InputError {
    const place = line ? `, line ${line.number}` : "";
    return new InputError(`Cannot read ${this.name}${place}: ${reason}`);
  }

  /** The error for something that can be read in two ways. */
  doubt(line: Line, subject: string, ...meanings: [Meaning, Meaning]): InputError {
    return this.fault(line, `${describeDoubt(subject, meanings)}.`);
  }
}
