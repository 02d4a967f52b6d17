import { requireParameters } from "../../runtime/errors.ts";
import type { RationalFunction } from "../../sequence/rational_function.ts";
import type { Sequence } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { shapeMethods, umbralFormula } from "./methods.ts";
import { describeRows, requireRows } from "./parameters.ts";
import { type Blanks, blanksOf, requireSearchable } from "./search/blanks.ts";
import { cellsMethod, listArrays, symbolsMethod } from "./search/methods.ts";
import { type Shape, trapezoidShape } from "./shape.ts";

function baseLast(rows: number[][]): number[][] {
  return rows.reverse();
}

function triangleShape(side: number): Shape {
  requireSearchable(side);
  return trapezoidShape(side);
}

/**
 * Term n counts the Latin trapezoids with base n: centred rows of n, n − 1, … cells, with the base
 * 1…n in order, and no symbol twice in a row or along either slant. The first term has base `rows`.
 *
 * @example
 * ```ts
 * import { latinTrapezoids } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual((await latinTrapezoids({ rows: 3 }).upTo(6)).terms, [1n, 6n, 68n, 1670n]);
 * ```
 */
export function latinTrapezoids(parameters: { rows: number }): Sequence<RationalFunction> {
  requireParameters("latinTrapezoids", parameters, ["rows"]);
  const { rows } = parameters;
  requireRows(rows);
  return familySequence({
    title: `Latin trapezoids with ${describeRows(rows)}, base fixed`,
    family: "trapezoids",
    parameters: { rows },
    offset: rows,
    methods: () => shapeMethods(trapezoidShape(rows), rows),
    list: (n) => listArrays(trapezoidShape(rows), n, baseLast),
    formula: (options) => umbralFormula(trapezoidShape(rows), options),
  });
}

/**
 * Term n counts the Latin triangles of side n: the base is 1…n in order, and no line in any of the
 * three directions holds a symbol twice. The first term has side 1.
 *
 * @example
 * ```ts
 * import { latinTriangles } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * assert.equal(await latinTriangles().at(6), 236n);
 * assert.deepEqual([...latinTriangles().list(3)].map(String), ["  2\n 3 1\n1 2 3"]);
 * ```
 */
export function latinTriangles(): Sequence {
  const blanksAt = (side: number): Blanks => blanksOf(triangleShape(side), side);
  return familySequence({
    title: "Latin triangles, base fixed",
    family: "triangles",
    parameters: {},
    offset: 1,
    methods: () => [symbolsMethod(blanksAt, 1), cellsMethod(blanksAt, 1)],
    list: (side) => listArrays(triangleShape(side), side, baseLast),
  });
}
