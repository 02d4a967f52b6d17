/**
 * Exact counts of constrained arrays: balanced and regular 0-1 matrices, pattern-avoiding grids,
 * Latin rectangles and trapezoids, and the puzzles behind them.
 *
 * @example
 * ```ts
 * import { balanced, toBFile } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const table = await balanced({ rows: 8 }).upTo(2);
 * assert.equal(toBFile(table), "0 1\n1 70\n2 44730\n");
 * ```
 *
 * @module
 */

// Balanced matrices and Not Alone
export { balanced, type BalancedParameters } from "./lib/families/balanced/balanced.ts";
export {
  fromLatticeWalk,
  type LatticeStep,
  toLatticeWalk,
} from "./lib/families/balanced/proofs/lattice_walks.ts";
export { addChessboard } from "./lib/families/not_alone/chessboard.ts";
export { notAlone } from "./lib/families/not_alone/not_alone.ts";

// Patterns and rules
export { avoiding, type AvoidingParameters } from "./lib/families/grids/avoiding.ts";
export { compileGrids, grids } from "./lib/families/grids/grids.ts";
export type { GridsParameters } from "./lib/families/grids/problem.ts";
export type { Cell, Direction, Rule, Tally } from "./lib/families/grids/rules/cell.ts";
export { settle, type Verdict } from "./lib/proofs/claims/settle.ts";

// Given line sums
export type { LeftyChoice } from "./lib/families/line_sums/lefty/choices.ts";
export type { LeftyPlacement } from "./lib/families/line_sums/lefty/round.ts";
export {
  type LeftyParameters,
  type LeftyRound,
  type LeftyTrace,
  leftyTrace,
} from "./lib/families/line_sums/lefty/trace.ts";
export { margins, type MarginsParameters } from "./lib/families/line_sums/margins.ts";
export { regular, type RegularParameters } from "./lib/families/line_sums/regular.ts";

// Latin arrays
export { derangements, type DerangementsParameters } from "./lib/families/latin/derangements.ts";
export type { LatinRectanglesParameters } from "./lib/families/latin/parameters.ts";
export { latinRectangles } from "./lib/families/latin/rectangles.ts";
export type { Cell as TileCell } from "./lib/families/latin/spahn_zeilberger/tilings/scan.ts";
export { latinTiles, type Tile } from "./lib/families/latin/tiles.ts";
export {
  type HorizontalTilings,
  horizontalTilings,
  type PlacedTile,
  type Tiling,
} from "./lib/families/latin/tilings.ts";
export { latinTrapezoids, latinTriangles } from "./lib/families/latin/trapezoids.ts";

// Shards and double checks
export { doubleCheck } from "./lib/sequence/double_check/double_check.ts";
export { merge } from "./lib/sequence/shards/merge.ts";
export { shard, type ShardOptions } from "./lib/sequence/shards/shard.ts";
export type { SplitOptions } from "./lib/sequence/shards/split.ts";

// Sequences, their options and their results
export type { CountOptions, Progress, WorkOptions } from "./lib/jobs/options.ts";
export type { PartStore } from "./lib/jobs/part_store.ts";
export type { Monomial, Multivariate } from "./lib/math/polynomials/multivariate.ts";
export { InputError, LimitError, MismatchError } from "./lib/runtime/errors.ts";
export { defineSequence, type OwnMethod, type OwnSequence } from "./lib/sequence/define.ts";
export type { Formula } from "./lib/sequence/formula.ts";
export { Grid } from "./lib/sequence/grid.ts";
export { RationalFunction } from "./lib/sequence/rational_function.ts";
export {
  type Approximation,
  type Estimate,
  type SampleOptions,
  Sequence,
} from "./lib/sequence/sequence.ts";
export { type Provenance, Table } from "./lib/sequence/table.ts";

// The OEIS catalogue
export { catalogue, type CatalogueItem } from "./lib/oeis/catalogue.ts";
export { oeis } from "./lib/oeis/entry_table.ts";
export { verified } from "./lib/oeis/verified.ts";
export { type Range, type Verification, verify } from "./lib/oeis/verify.ts";

// Reading and writing terms
export { toBFile } from "./lib/formats/b_file.ts";
export type { ReadOptions } from "./lib/formats/read_source.ts";
export { readTerms } from "./lib/formats/read_terms.ts";
export type { Layout } from "./lib/formats/terms/source.ts";
export { toCSV } from "./lib/formats/to_csv.ts";

// Recurrences
export type {
  DifferentialEquationParts,
  DifferentialForm,
} from "./lib/recurrences/differential_equation.ts";
export type { Growth } from "./lib/recurrences/growth/growth.ts";
export { guess, type GuessOptions } from "./lib/recurrences/guessing/guess.ts";
export type { Reducer } from "./lib/recurrences/guessing/little_data.ts";
export type { GuessMethod } from "./lib/recurrences/guessing/search.ts";
export type { RecurrenceStatus } from "./lib/recurrences/parts.ts";
export {
  DifferentialEquation,
  Recurrence,
  type RecurrenceParts,
} from "./lib/recurrences/recurrence.ts";

// Proofs
export type { Proof } from "./lib/proofs/proof.ts";
export type {
  Certificate,
  CertificateMonomials,
  CertificateQuotient,
  CertificateStep,
  CertificateSubject,
  CertificateTelescoping,
  CertificateTerm,
} from "./lib/proofs/check/format.ts";
export type { Derivation } from "./lib/proofs/derivation.ts";
export { deriveRecurrence } from "./lib/proofs/derive.ts";
export { checkCertificate } from "./lib/families/certificates.ts";
export { proveRecurrence, telescope } from "./lib/proofs/prove.ts";
export type { Quotient } from "./lib/proofs/telescoping/telescoper.ts";

// Puzzles
export { Puzzle, type PuzzleSolutions } from "./lib/puzzles/puzzle.ts";
export type {
  NewPuzzleOptions,
  PuzzleCell,
  PuzzleHint,
  PuzzleLevel,
  PuzzleParseOptions,
  PuzzleRules,
  PuzzleSolveOptions,
  PuzzleStep,
} from "./lib/puzzles/types.ts";

// Notebook displays
export type { Displayable } from "./lib/display/bundle.ts";
export { gallery } from "./lib/display/gallery.ts";
export type { Notation } from "./lib/display/notation.ts";
export { Picture } from "./lib/display/picture.ts";
export { type Curve, plot, type PlotOptions } from "./lib/display/plot.ts";
export { progressBar } from "./lib/display/progress_bar.ts";
export { tabulate } from "./lib/display/tabulate.ts";
