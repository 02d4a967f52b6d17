import { requireParameters, requireWhole } from "../../runtime/errors.ts";
import type { RationalFunction } from "../../sequence/rational_function.ts";
import type { Sequence } from "../../sequence/sequence.ts";
import { Build } from "./counting/build.ts";
import { Strips, wholeStrip } from "./counting/strips.ts";
import { fixedSequence } from "./fixed_side.ts";
import { clusterCircuit } from "./patterns/goulden_jackson.ts";
import { checkAlphabet, checkPatterns, describePatterns } from "./patterns/pattern_list.ts";
import { patternArrays } from "./patterns/pattern_machine.ts";

const DIRECTIONS = ["across", "down", "diagonal", "antidiagonal"] as const;

/** Which arrays to count. */
export interface AvoidingParameters {
  /** 1 or more. */
  rows: number;
  /** The letters, one character each, as a string or a list. By default, "01". */
  alphabet?: string | readonly string[];
  /** Patterns that no row holds, read from left to right. */
  across?: readonly string[];
  /** Patterns that no column holds, read from top to bottom. */
  down?: readonly string[];
  /** Patterns that no diagonal holds, read downwards, from NW to SE. */
  diagonal?: readonly string[];
  /** Patterns that no antidiagonal holds, read downwards, from NE to SW. */
  antidiagonal?: readonly string[];
}

/**
 * Term n counts the arrays of `rows` × n over an alphabet that hold none of the forbidden patterns.
 * Its `formula` is a {@link RationalFunction} in lowest terms, and is proved. The method
 * `"clusters"` is an independent check. In arrays, letters are numbers if they are all digits.
 *
 * @example
 * ```ts
 * import { avoiding } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const patterns = ["010", "101"];
 * const sequence = avoiding({ rows: 3, across: patterns, down: patterns });
 * assert.deepEqual((await sequence.upTo(4)).terms, [1n, 6n, 36n, 102n, 378n]);
 * const formula = await sequence.formula({ method: "clusters" });
 * assert.equal(formula.format(), "(1 + 4*t + 19*t^2 - 5*t^4)/(1 - 2*t - 5*t^2 + t^4)");
 *
 * const equal = ["rr", "gg", "bb"];
 * assert.equal(await avoiding({ rows: 3, alphabet: "rgb", across: equal, down: equal }).at(3), 246n);
 * ```
 */
export function avoiding(parameters: AvoidingParameters): Sequence<RationalFunction> {
  requireParameters("avoiding", parameters, ["rows", "alphabet", ...DIRECTIONS]);
  const { rows } = parameters;
  requireWhole("rows", rows, 1);
  const alphabet = checkAlphabet(parameters.alphabet ?? "01");
  const [across, down, diagonal, antidiagonal] = DIRECTIONS
    .map((name) => checkPatterns(name, parameters[name] ?? [], alphabet));
  const patterns = { alphabet, across, down, diagonal, antidiagonal };
  const title = `arrays of ${[...alphabet].join(", ")} with ${rows} row${rows === 1 ? "" : "s"}` +
    describePatterns(across, down, diagonal, antidiagonal);
  // Saved parts are named by the parameters, which in release 0.1.0 had no slanting patterns.
  const slanting = diagonal.length + antidiagonal.length > 0 ? { diagonal, antidiagonal } : {};
  const cells: (number | string)[] = /^\d+$/.test(alphabet)
    ? Array.from(alphabet, Number)
    : [...alphabet];
  return fixedSequence(
    { title, family: "avoiding", parameters: { rows, alphabet, across, down, ...slanting } },
    {
      strips: new Strips(patternArrays(patterns), cells.length),
      lines: "columns",
      side: rows,
      offset: 0,
      shift: 0,
      divide: 1,
      transposes: true,
      clusters: wholeStrip(
        new Build((meter) => clusterCircuit(patterns, rows, meter)),
        (columns) => BigInt(cells.length) ** BigInt(rows * columns),
      ),
    },
    (letters) => letters.map((row) => row.map((letter) => cells[letter])),
    "The coefficient of t^n counts those with n columns.",
  );
}
