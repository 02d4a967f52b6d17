/** JSON that names its parts: ours, the OEIS's, or a data frame's. A plain list is read as text. */
import { attempt } from "../../runtime/errors.ts";
import { indexedTerms } from "./columns.ts";
import { integerIn } from "./integers.ts";
import { entryTerms } from "./oeis.ts";
import type { Found, Source } from "./source.ts";

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => value?.constructor === Object;
const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

/** JSON with every number as a string, since a JavaScript number would keep only 15 digits. */
function parseExactly(text: string): unknown {
  let inside = false;
  const quoted = text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') inside = !inside;
    return inside || !/^[-\d]/.test(token) ? token : `"${token}"`;
  });
  return attempt(() => JSON.parse(quoted));
}

/** The terms, if the text is a JSON object or a list of them. */
export function jsonTerms(text: string, source: Source): Found | undefined {
  // A fence of Markdown, or a comment, may stand around it.
  if (/^\s*(?:```|\/\/|#)[^\n]*\n\s*(?:\[\s*)?\{/.test(text.slice(0, 500))) {
    text = text.replace(/^(?:```|\/\/|#).*$/gm, "");
  }
  if (!/^\s*(?:\[\s*)?\{\s*"\w*[a-z_][^"]{0,40}"\s*:/i.test(text)) return undefined;
  const line = { number: 1, text: "" };
  let value = parseExactly(text);
  if (isFields(value) && Array.isArray(value.results)) value = value.results;
  const records = [value].flat().filter(isFields);
  if (records.length > 0 && records.every(({ data }) => typeof data === "string")) {
    if (records.length > 1) {
      throw source.fault(undefined, `it holds ${records.length} OEIS entries. Give one.`);
    }
    const { data, offset } = records[0];
    source.parts.push("the rest of the OEIS entry");
    return entryTerms([{ ...line, text: data as string }], offset?.toString(), source);
  }
  if (isFields(value) && isStrings(value.terms)) {
    const { offset, terms } = value;
    const known = offset === undefined ? undefined : integerIn(`${offset}`, line, source);
    return {
      offset: known === undefined ? undefined : Number(known),
      terms: terms.map((term) => integerIn(term, line, source)),
    };
  }
  if (Array.isArray(value) && records.length === value.length) {
    const names = Object.keys(records[0]).slice(0, 20);
    const rows = records.map((record) => ({
      ...line,
      cells: names.map((name) => typeof record[name] === "string" ? record[name] : ""),
    }));
    return indexedTerms(rows, names, source);
  }
  throw source.fault(
    undefined,
    'its JSON is broken, or is neither an OEIS entry nor of the form { "offset": 0, "terms": […] }.',
  );
}
