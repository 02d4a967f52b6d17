/**
 * What the checker knows about balanced matrices with patterns whose rows fall into c independent
 * classes. There are w(n)^c of them, where w(n) counts the words with n zeros and n ones that hold
 * no pattern, and no pattern with zeros and ones swapped.
 *
 * @module
 */
import { add, type Polynomial } from "../../math/polynomials/polynomial.ts";
import { constantTermTheory } from "./constant_term.ts";
import { put, reject, requireAtMost, summands, type Theory } from "./facts.ts";
import type {
  CertificateMonomials,
  CertificateQuotient,
  CertificateTelescoping,
} from "./format.ts";
import { requireSeries } from "./quotients.ts";
import { shortened } from "./shorter.ts";

interface Patterns {
  rows: number;
  across: readonly string[];
  down: readonly string[];
}

function swapped(word: string): string {
  return word.replace(/./g, (letter) => letter === "0" ? "1" : "0");
}

/** The number of classes of equal or opposite rows, if the columns allow every choice for them. */
function countClasses({ rows, down }: Patterns): number {
  if (rows < 2 || rows % 2 !== 0) reject(`no matrix with ${rows} rows is balanced`);
  requireAtMost(rows, 100, "the number of rows");
  const isAllowed = (column: string): boolean =>
    !down.some((pattern) => column.endsWith(pattern)) &&
    ["0", "1"].every((letter) => column.replaceAll(letter, "").length <= rows / 2);
  let columns = [""];
  for (let row = 0; row < rows; row++) {
    columns = columns.flatMap((column) => [`${column}0`, `${column}1`]).filter(isAllowed);
    requireAtMost(columns.length, 1e6, "the number of columns to try");
  }
  const lines = Array.from(
    { length: rows },
    (_, row) => columns.map((column) => column[row]).join(""),
  );
  const classes = new Set(lines.map((line) => line[0] === "1" ? swapped(line) : line)).size;
  if (columns.length !== 2 ** classes) reject("the patterns do not leave the rows independent");
  return classes;
}

/** For each length up to `last`, the words with no pattern, by their number of ones. */
function countWords(patterns: readonly string[], last: number): Polynomial[] {
  requireAtMost(last, 2000, "the length of the words to count");
  // A word's state is its longest end that begins a pattern.
  const stateOf = (word: string): string =>
    word === "" || patterns.some((pattern) => pattern.startsWith(word))
      ? word
      : stateOf(word.slice(1));
  const counts: Polynomial[] = [];
  for (let sums = new Map<string, Polynomial>([["", [1n]]]); counts.length <= last;) {
    counts.push([...sums.values()].reduce(add, []));
    const next = new Map<string, Polynomial>();
    for (const [state, sum] of sums) {
      for (const [word, ways] of [[`${state}0`, sum], [`${state}1`, [0n, ...sum]]] as const) {
        if (patterns.some((pattern) => word.endsWith(pattern))) continue;
        next.set(stateOf(word), add(next.get(stateOf(word)) ?? [], ways));
      }
    }
    sums = next;
  }
  return counts;
}

/**
 * In `words`, t marks the letters and x the ones. The identity [j, k, …] is that of w, times
 * w(n + j)·w(n + k)⋯. A product of terms is named by how far the others lie past the first.
 */
export function independentRowsTheory(
  subject: Patterns,
  words: CertificateQuotient,
  telescoping: CertificateTelescoping,
  shorter?: string[][],
): Theory {
  const { rows, across, down } = subject;
  const [classes, patterns] = [countClasses(subject), [...across, ...across.map(swapped)]];
  requireAtMost(patterns.join("").length, 1000, "the number of letters in the patterns");
  requireSeries(words, 0, 1 + patterns.join("").length, (last) => countWords(patterns, last));
  // With the weights x for a zero and t/x for a one, w(n) is the coefficient of tⁿx⁰.
  const weigh = (list: CertificateMonomials): CertificateMonomials =>
    list.map(([coefficient, letters, ones]) => [coefficient, ones, letters - 2 * ones]);
  const quotient = { numerator: weigh(words.numerator), denominator: weigh(words.denominator) };
  const telescoped = constantTermTheory(quotient, telescoping).identity([]);
  const count = (last: number): bigint[] =>
    countWords(patterns, 2 * last).filter((_, length) => length % 2 === 0).map((byOnes, n) =>
      byOnes[n] ?? 0n
    );
  const { sum: forWords, from } = shortened(telescoped, shorter, count);
  return {
    title: `balanced matrices with ${rows} rows, no {${across}} across and no {${down}} down`,
    identity(label) {
      if (label.length !== classes - 1) reject(`[${label}] names no identity for these rows`);
      const sum = new Map<string, Polynomial>();
      for (const [offset, , coefficient] of summands(forWords)) {
        const [first, ...others] = [offset, ...label].sort((a, b) => a - b);
        const gaps = others.map((other) => other - first);
        put(sum, first, gaps.some(Boolean) ? `${gaps}` : "", coefficient);
      }
      return { sum, from };
    },
    count: (last) => count(last).map((term) => term ** BigInt(classes)),
  };
}

/** Not Alone boards, whose certificates leave out the generating function of the words. */
export function notAloneTheory(rows: number, telescoping: CertificateTelescoping): Theory {
  if (rows !== 4) reject(`the argument for Not Alone boards needs 4 rows, not ${rows}`);
  const alone = ["010", "101"];
  const words: CertificateQuotient = {
    numerator: [["1", 0, 0], ["1", 2, 1], ["1", 4, 2]],
    denominator: [["1", 0, 0], ["-1", 1, 0], ["-1", 1, 1], ["1", 2, 1], ["-1", 4, 2]],
  };
  const theory = independentRowsTheory({ rows, across: alone, down: alone }, words, telescoping);
  return { ...theory, title: "Not Alone boards with 4 rows" };
}
