/** What `grids` counts, as plain data: from a user's parameters, or from a stored file. */
import { InputError, requireParameters, requireWhole } from "../../runtime/errors.ts";
import { within } from "../../runtime/steps.ts";
import { MAX_SIDE } from "./counting/machine.ts";
import type { Shape } from "./methods.ts";
import type { Rule, Tally } from "./rules/cell.ts";
import { type Compiled, isCompiled, MAX_TALLY, type Span, type Spans } from "./rules/compiled.ts";
import { probe } from "./rules/probe.ts";
import type { Subject } from "./rules/trial.ts";
import { isSameData } from "./same_data.ts";

/** Which arrays to count. Give one of `rows`, `columns` and `shape`. */
export interface GridsParameters {
  /** For arrays of `rows` × n. */
  rows?: number;
  /** For arrays of n × `columns`. */
  columns?: number;
  /** For n × n, or for the table T(n, k) of n × k in the order T(1,1), T(1,2), T(2,1), T(1,3), … */
  shape?: "square" | "antidiagonals";
  /** The entries, which are integers. By default, 0 and 1. */
  values?: readonly number[];
  /** What must hold at every cell. Several rules must all hold. */
  rule?: Rule | readonly Rule[];
  /** What each cell adds to the total. */
  tally?: Tally;
  /** What the tallies must add up to: a number, any of a list, or any in a range. */
  total?: number | readonly number[] | { min?: number; max?: number };
  /** Counts up to renaming the values: "new values introduced in row major order". */
  relabel?: boolean;
  /** Counts only the arrays in which every value occurs. */
  allValues?: boolean;
  /** Makes the fixed side a circle. */
  wrap?: boolean;
  /** Each side that grows is n + `shift`. */
  shift?: number;
  /** Each count is divided by this, which must leave no remainder. */
  divide?: number;
}

/** The checked parameters, with the functions compiled. It holds no code. */
export type GridProblem = {
  /** What is fixed, if anything. */
  shape: "rows" | "columns" | Shape;
  /** The length of the fixed side, or 0. */
  side: number;
  values: number[];
  totals: number[];
  orMore: boolean;
  relabel: boolean;
  allValues: boolean;
  wrap: boolean;
  shift: number;
  divide: number;
  /** The number of rules. One more diagram, if there is one, is the tally's. */
  rules: number;
  diagrams: Compiled[];
};

const PARAMETERS = "rows columns shape values rule tally total relabel allValues wrap shift divide"
  .split(" ");

/** The most values, and the most where a state must hold which of them have occurred. */
const MAX_VALUES = 256;
const MAX_TRACKED_VALUES = 20;

function requireAtMost(name: string, value: number, most: number): void {
  if (value > most) throw new InputError(`Cannot use ${value} for ${name}: give at most ${most}.`);
}

function shapeOf({ rows, columns, shape }: GridsParameters): Pick<GridProblem, "shape" | "side"> {
  if ([rows, columns, shape].filter((given) => given !== undefined).length !== 1) {
    throw new InputError(
      "Cannot tell the shape of the arrays: give exactly one of `rows`, `columns` and `shape`.",
    );
  }
  if (shape === "square" || shape === "antidiagonals") return { shape, side: 0 };
  if (shape !== undefined) {
    throw new InputError(`Cannot use the shape "${shape}": choose from square, antidiagonals.`);
  }
  const [name, side] = rows === undefined ? ["columns", columns] as const : ["rows", rows] as const;
  requireWhole(name, side, 1);
  requireAtMost(name, side, MAX_SIDE);
  return { shape: name, side };
}

function valuesOf(given: unknown): number[] {
  const isList = Array.isArray(given) && given.length > 0 && given.length <= MAX_VALUES;
  if (!isList || !Array.from(given).every(Number.isSafeInteger)) {
    throw new InputError(`Cannot read \`values\`: give a list of 1 to ${MAX_VALUES} integers.`);
  }
  const values = given.map((value) => value + 0).sort((a, b) => a - b);
  const twice = values.find((value, at) => value === values[at + 1]);
  if (twice === undefined) return values;
  throw new InputError(`Cannot use \`values\`: it has ${twice} twice. Give it once.`);
}

function totalsOf(total: GridsParameters["total"]): Pick<GridProblem, "totals" | "orMore"> {
  const checked = (value: unknown): number => {
    requireWhole("total", value, 0);
    requireAtMost("total", value, MAX_TALLY);
    return value;
  };
  let totals: number[];
  if (Array.isArray(total)) totals = Array.from(total, checked);
  else if (typeof total !== "object" || total === null) totals = [checked(total)];
  else {
    requireParameters("total", total, ["min", "max"]);
    const { min = 0, max = Infinity } = total as { min?: number; max?: number };
    if (max === Infinity) return { totals: [checked(min)], orMore: true };
    totals = Array.from({ length: checked(max) - checked(min) + 1 }, (_, more) => min + more);
  }
  if (totals.length === 0) throw new InputError("Cannot use an empty `total`: give a number.");
  return { totals: [...new Set(totals)].sort((a, b) => a - b), orMore: false };
}

/** Checks all but the functions. */
function settingsOf(given: GridsParameters): Omit<GridProblem, "rules" | "diagrams"> {
  const { relabel = false, allValues = false, wrap = false, shift = 0, divide = 1 } = given;
  const [shape, values] = [shapeOf(given), valuesOf(given.values ?? [0, 1])];
  for (const [name, value] of Object.entries({ relabel, allValues, wrap })) {
    if (typeof value === "boolean") continue;
    throw new InputError(`Cannot use ${JSON.stringify(value)} for ${name}: give true or false.`);
  }
  if (wrap && shape.side === 0) {
    throw new InputError(
      "Cannot use `wrap` where no side is fixed: give `rows` or `columns`, or leave it out.",
    );
  }
  if (allValues && !relabel && values.length > MAX_TRACKED_VALUES) {
    throw new InputError(
      `Cannot use \`allValues\` with ${values.length} values: give at most ${MAX_TRACKED_VALUES}.`,
    );
  }
  requireWhole("shift", shift, 0);
  requireAtMost("shift", shift, MAX_SIDE);
  requireWhole("divide", divide, 1);
  const totals = totalsOf(given.total ?? 0);
  return { ...shape, values, ...totals, relabel, allValues, wrap, shift, divide };
}

/** The sizes of board that a problem has. */
export function spansOf(
  { shape, side, shift, wrap }: Pick<GridProblem, "shape" | "side" | "shift" | "wrap">,
): Spans {
  const fixed: Span = { least: side, most: side, isCircle: wrap };
  const growing: Span = { least: 1 + shift, most: Infinity, isCircle: false };
  return [shape === "rows" ? fixed : growing, shape === "columns" ? fixed : growing];
}

function subjectsOf({ rule = [], tally, total }: GridsParameters): Subject[] {
  if ((tally === undefined) !== (total === undefined)) {
    const [has, lacks] = tally === undefined ? ["total", "tally"] : ["tally", "total"];
    throw new InputError(`Cannot use \`${has}\` without \`${lacks}\`: give both, or neither.`);
  }
  const subjects = [rule].flat().map((call, at, all): Subject => (
    { role: "rule", name: all.length === 1 ? "the rule" : `rule ${at + 1}`, call }
  ));
  if (tally !== undefined) subjects.push({ role: "tally", name: "the tally", call: tally });
  for (const { name, call } of subjects) {
    if (typeof call === "function") continue;
    throw new InputError(
      `Cannot use ${name}: give a function, such as (x) => x.value !== x(0, 1).`,
    );
  }
  return subjects;
}

/** Checks the parameters, and runs the user's functions. Nothing else ever runs them. */
export function* compileProblem(parameters: GridsParameters): Generator<number, GridProblem> {
  requireParameters("grids", parameters, PARAMETERS);
  const [settings, subjects] = [settingsOf(parameters), subjectsOf(parameters)];
  const diagrams: Compiled[] = [];
  for (const [at, subject] of subjects.entries()) {
    const steps = probe(subject, settings.values, spansOf(settings));
    diagrams.push(yield* within(steps, at / subjects.length, (at + 1) / subjects.length));
  }
  return { ...settings, rules: subjects.filter(({ role }) => role === "rule").length, diagrams };
}

/** A problem that a file holds, checked as a user's is. */
export function readProblem(stored: unknown): GridProblem {
  const given = (stored ?? {}) as GridProblem;
  const { shape, side, totals, orMore, rules, diagrams } = given;
  const damaged = new InputError(
    "Cannot use the stored rule: it is damaged. Make the file again from the rule.",
  );
  if (!Array.isArray(totals) || !Array.isArray(diagrams)) throw damaged;
  const settings = settingsOf({
    ...given,
    shape: undefined,
    ...(shape === "rows" || shape === "columns" ? { [shape]: side } : { shape }),
    total: orMore ? { min: totals[0] } : totals,
  });
  const isSound = diagrams.every((diagram) => isCompiled(diagram, settings.values.length)) &&
    [diagrams.length, diagrams.length - 1].includes(rules);
  const problem = { ...settings, rules, diagrams };
  // A file that says anything more, or says it in another way, may be misread by its reader.
  if (!isSound || !isSameData(problem, stored)) throw damaged;
  return problem;
}
