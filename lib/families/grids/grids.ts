import { WORK_OPTIONS, type WorkOptions } from "../../jobs/options.ts";
import { InputError } from "../../runtime/errors.ts";
import { finish } from "../../runtime/task.ts";
import { warnOfUnknown } from "../../runtime/unknown_options.ts";
import type { RationalFunction } from "../../sequence/rational_function.ts";
import type { Sequence } from "../../sequence/sequence.ts";
import { familySequence } from "../family_sequence.ts";
import { boardAbilities } from "./boards.ts";
import { Strips } from "./counting/strips.ts";
import { fixedSequence } from "./fixed_side.ts";
import { shapedBoard, shapedMethods } from "./methods.ts";
import { compileProblem, type GridProblem, type GridsParameters, spansOf } from "./problem.ts";
import { ruleArrays } from "./rules/rule_arrays.ts";

/** Integers in rising order, as 0..3 or as 0, 2, 5. */
function writeList(items: readonly number[]): string {
  const [first, last] = [items[0], items.at(-1)!];
  if (items.length > 1 && last - first === items.length - 1) return `${first}..${last}`;
  return items.length > 8 ? `${items.slice(0, 3).join(", ")}, …, ${last}` : items.join(", ");
}

function titleOf(problem: GridProblem): string {
  const { shape, side, shift, rules, divide } = problem;
  const [n, k] = ["n", "k"].map((name) => shift === 0 ? name : `(${name}+${shift})`);
  const size = {
    rows: `${side} × ${n}`,
    columns: `${n} × ${side}`,
    square: `${n} × ${n}`,
    antidiagonals: `${n} × ${k}`,
  }[shape];
  return [
    `${size} arrays of ${writeList(problem.values)}`,
    rules > 0 && ` that obey ${rules === 1 ? "a rule" : `${rules} rules`}`,
    problem.diagrams.length > rules &&
    `, with a total of ${writeList(problem.totals)}${problem.orMore ? " or more" : ""}`,
    problem.allValues && ", with every value",
    problem.wrap && ", on a cylinder",
    problem.relabel && ", up to relabelling",
    divide > 1 && `, divided by ${divide}`,
    shape === "antidiagonals" && ", by antidiagonals",
  ].filter(Boolean).join("");
}

/** The sequence of a compiled problem. */
export function sequenceOf(problem: GridProblem): Sequence<RationalFunction> {
  const { shape, side, values, relabel, shift, divide, wrap } = problem;
  const lines = shape === "rows" ? "columns" : "rows";
  const strips = new Strips(ruleArrays(problem, spansOf(problem), lines), values.length);
  const names = { title: titleOf(problem), family: "grids", parameters: problem };
  const indexing = { offset: 1, shift, divide };
  function cellsOf(rows: number[][]): number[][] {
    const order = relabel ? [...new Set(rows.flat())] : undefined;
    return rows.map((row) => row.map((letter) => values[order?.indexOf(letter) ?? letter]));
  }
  if (shape === "rows" || shape === "columns") {
    const arrays = { ...indexing, strips, lines, side, transposes: !wrap } as const;
    return fixedSequence(names, arrays, cellsOf, "The coefficient of t^n is term n, from n = 1.");
  }
  function refuse(action: string): never {
    throw new InputError(
      `Cannot ${action}: that needs a fixed side. Give \`rows\` or \`columns\` instead.`,
    );
  }
  return familySequence({
    ...names,
    offset: 1,
    methods: () => shapedMethods(strips, shape, indexing),
    ...boardAbilities(strips, (n) => shapedBoard(shape, n, shift), cellsOf),
    formula: (): RationalFunction => refuse(`give a formula for ${names.title}`),
  }, { planProof: refuse });
}

/**
 * Term n counts the arrays in which every cell obeys a rule about its surroundings. Terms start at
 * n = 1. With a fixed side, the `formula` is a proved {@link RationalFunction}, and
 * `proveRecurrence` gives the least recurrence.
 *
 * The rule is called here, once for each window that it can tell apart, and never again. It must
 * depend on the cells alone. {@link compileGrids} can stop one that is slow. `list` and `sample` take no notice of `divide`.
 *
 * @example
 * ```ts
 * import { grids } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * // A305914: every cell differs from 0, 1, 3, 4, 5 or 7 of its neighbours.
 * const sequence = grids({
 *   columns: 4,
 *   values: [0, 1],
 *   rule: (x) => [0, 1, 3, 4, 5, 7].includes(x.around().filter((v) => v !== x.value).length),
 *   divide: 2,
 * });
 * assert.deepEqual((await sequence.upTo(5)).terms, [5n, 21n, 27n, 101n, 347n]);
 *
 * // Kings that do not attack, on square boards.
 * const kings = grids({ shape: "square", rule: (x) => x.value === 0 || !x.around().includes(1) });
 * assert.equal(await kings.at(4), 314n);
 * ```
 */
export function grids(parameters: GridsParameters): Sequence<RationalFunction> {
  return sequenceOf(finish(compileProblem(parameters)));
}

/**
 * The same as {@link grids}, for a rule that may take long to read. A `signal` takes effect between
 * calls of the rule. In Deno and Node, `maxSeconds` ends even a call that never returns.
 *
 * @example
 * ```ts
 * import { compileGrids, LimitError } from "@gridcount/core";
 * import assert from "node:assert/strict";
 *
 * const words = await compileGrids({ rows: 1, rule: (x) => x.value !== x(0, 1) }, { maxSeconds: 60 });
 * assert.equal(await words.at(5), 2n);
 *
 * const endless = (): boolean => {
 *   for (;;);
 * };
 * await assert.rejects(compileGrids({ rows: 1, rule: endless }, { maxSeconds: 0.1 }), LimitError);
 * ```
 */
export async function compileGrids(
  parameters: GridsParameters,
  options: WorkOptions = {},
): Promise<Sequence<RationalFunction>> {
  warnOfUnknown("compileGrids", options, WORK_OPTIONS);
  const [{ runSteps }, { stoppable }] = await Promise.all([
    import("../../jobs/run_steps.ts"),
    import("../../runtime/stoppable.ts"),
  ]);
  const action = "read the rule",
    steps = stoppable(action, compileProblem(parameters), options.maxSeconds);
  return sequenceOf(await runSteps(action, steps, options));
}
