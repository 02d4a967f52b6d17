/** Equations with factored coefficients, and programs that unroll a recurrence. */
import { times, writePolynomial, writePower } from "../display/expression.ts";
import type { Notation } from "../display/notation.ts";
import { abs } from "../math/integers/integers.ts";
import { displayFactors } from "../math/polynomials/factors.ts";
import { monomialsOf } from "../math/polynomials/multivariate.ts";
import { type Polynomial, scale } from "../math/polynomials/polynomial.ts";
import { InputError } from "../runtime/errors.ts";
import { shiftOperator } from "./operator.ts";
import type { Rule } from "./unroll.ts";

/** What is written of a recurrence. */
interface Recurrence extends Rule {
  order: number;
  degree: number;
  status: string;
  spareTerms?: number;
  upTo(last: number): Iterable<[number, bigint]>;
}

/** A polynomial in falling powers. */
export function writeExpanded(
  polynomial: Polynomial,
  variable: string,
  notation: Notation,
): string {
  return writePolynomial(monomialsOf(polynomial).reverse(), [variable], notation);
}

/** Σ coefficient·unknown, in the order given. An empty unknown stands for 1. */
export function writeCombination(
  terms: readonly (readonly [Polynomial, string])[],
  variable: string,
  notation: Notation,
): string {
  return terms.filter(([polynomial]) => polynomial.length > 0).map(([polynomial, unknown], at) => {
    const { constant, factors } = displayFactors(polynomial);
    const written = factors.map(({ base, power }) => {
      const sum = writeExpanded(base, variable, notation);
      return writePower(sum === variable ? sum : `(${sum})`, power, notation);
    }).concat(unknown || []);
    if (abs(constant) !== 1n || written.length === 0) written.unshift(`${abs(constant)}`);
    const [minus, plus] = at === 0 ? ["-", ""] : [" - ", " + "];
    return (constant < 0n ? minus : plus) + written.join(times(notation));
  }).join("") || "0";
}

/** The error for a notation that is not among `known`. */
export function unknownNotation(notation: string, known: readonly string[]): InputError {
  return new InputError(`Cannot write in "${notation}": choose from ${known.join(", ")}.`);
}

/** How far a result can be trusted, in words. */
export function writeStatus(
  { status, spareTerms }: { status: string; spareTerms?: number },
): string {
  if (status === "proved") return "proved";
  if (spareTerms === undefined) return `${status}, not proved`;
  return `${status}, not proved: confirmed by ${spareTerms} spare terms`;
}

function call(argument: string | number, notation: Notation): string {
  return notation === "mathematica" ? `a[${argument}]` : `a(${argument})`;
}

/** The left side, with a(n + `top`) as its last term. */
function leftSide({ coefficients, order }: Recurrence, top: number, notation: Notation): string {
  const terms = shiftOperator(coefficients, top - order).map((polynomial, step) => {
    const by = step + top - order;
    return [polynomial, call(by === 0 ? "n" : `n${by > 0 ? "+" : ""}${by}`, notation)] as const;
  });
  return writeCombination(terms.reverse(), "n", notation);
}

function values(initial: Iterable<[number, bigint]>, notation: Notation): string[] {
  return [...initial].map(([index, term]) => `${call(index, notation)} = ${term}`);
}

function prose(recurrence: Recurrence, top: number): string {
  const from = recurrence.validFrom + recurrence.order - top;
  const initial = values(recurrence.initial, "text").join(", ");
  return `${leftSide(recurrence, top, "text")} = 0 for n >= ${from}` +
    (initial && `, with ${initial}`);
}

/** A recurrence with constant coefficients, solved for a(n): "a(n) = a(n-1) + 2*a(n-2) for n > 2". */
function solvedLine({ coefficients, order, validFrom }: Recurrence): string {
  const earlier = coefficients.slice(0, -1)
    .map((part, step) => [scale(part, -1n), `a(n-${order - step})`] as const).reverse();
  const [left, right] = [[[coefficients[order], "a(n)"] as const], earlier]
    .map((terms) => writeCombination(terms, "n", "text"));
  return `${left} = ${right} for n > ${validFrom + order - 1}`;
}

function oeisLine(recurrence: Recurrence): string {
  const claim = recurrence.status === "proved" ? "" : "Conjecture: ";
  if (recurrence.degree === 0) return claim + solvedLine(recurrence);
  return `${claim}D-finite with recurrence ${prose(recurrence, 0)}.`;
}

function latex(recurrence: Recurrence): string {
  const equation = `${leftSide(recurrence, recurrence.order, "latex")} = 0`;
  const range = `${equation} \\quad (n \\ge ${recurrence.validFrom})`;
  return [range, ...values(recurrence.initial, "latex")].join(", \\quad ");
}

function coefficientList({ coefficients }: Recurrence, notation: Notation): string {
  return coefficients.map((part) => writeCombination([[part, ""]], "n", notation)).join(", ");
}

function gp(recurrence: Recurrence): string {
  const { order, offset, initial } = recurrence;
  const pairs = [...initial].map(([index, term]) => `${index}, ${term}`).join("; ");
  return `\\\\ Recurrence (${writeStatus(recurrence)}). terms(N) lists a(${offset}) to a(N).
coefficients(n) = [${coefficientList(recurrence, "gp")}];
initial = Map(${pairs && `Mat([${pairs}])`});
terms(last) = {
  my(v = vector(last + ${1 - offset}), c, t);
  for(k = 1, #v,
    if(mapisdefined(initial, k + ${offset - 1}, &t), v[k] = t; next);
    c = coefficients(k + ${offset - 1 - order});
    v[k] = -sum(i = 1, ${order}, c[i] * v[k + i - ${order + 1}]) / c[${order + 1}]);
  v
};
a(n) = terms(n)[n + ${1 - offset}];`.replaceAll("+ -", "- ").replaceAll(" + 0)", ")");
}

function maple(recurrence: Recurrence): string {
  const { order, offset, initial } = recurrence;
  // gfun wants its initial values without gaps.
  const start = initial.size > 0 ? recurrence.upTo(Math.max(offset, ...initial.keys())) : [];
  const equations = [`${leftSide(recurrence, order, "maple")} = 0`, ...values(start, "maple")];
  return `# Recurrence (${writeStatus(recurrence)}), for n >= ${recurrence.validFrom}.
rec := {${equations.join(", ")}}:
f := gfun:-rectoproc(rec, a(n), remember):`;
}

function mathematica(recurrence: Recurrence): string {
  const { order, validFrom, coefficients, initial } = recurrence;
  const shifted = shiftOperator(coefficients, -order);
  const leading = writeCombination([[shifted.pop()!, ""]], "n", "mathematica");
  const earlier = shifted.map((part, step) => [part, `a[n-${order - step}]`] as const).reverse();
  return [
    `(* Recurrence (${writeStatus(recurrence)}). Table[a[n], {n, ${recurrence.offset}, 20}] *)`,
    "ClearAll[a];",
    ...values(initial, "mathematica").map((line) => `${line};`),
    `a[n_Integer /; n >= ${validFrom + order}] := a[n] = ` +
    `-(${writeCombination(earlier, "n", "mathematica")})/(${leading});`,
  ].join("\n");
}

function sage(recurrence: Recurrence): string {
  const { order, offset, initial } = recurrence;
  return `# Recurrence (${writeStatus(recurrence)}). terms(N) lists a(${offset}) to a(N).
R.<n> = ZZ[]
coefficients = [R(p) for p in [${coefficientList(recurrence, "sage")}]]
initial = {${[...initial].map(([index, term]) => `${index}: ${term}`).join(", ")}}
def terms(last):
    v = []
    for k in range(${offset}, last + 1):
        c = [p(k - ${order}) for p in coefficients]
        v.append(initial[k] if k in initial else
                 -sum(c[i] * v[i - ${order}] for i in range(${order})) // c[-1])
    return v`;
}

const WRITERS: Record<Notation | "oeis", (recurrence: Recurrence) => string> = {
  text: (recurrence) => prose(recurrence, recurrence.order),
  latex,
  oeis: oeisLine,
  gp,
  maple,
  mathematica,
  sage,
};

/** A recurrence with its initial values. */
export function writeRecurrence(recurrence: Recurrence, notation: Notation | "oeis"): string {
  if (!Object.hasOwn(WRITERS, notation)) throw unknownNotation(notation, Object.keys(WRITERS));
  return WRITERS[notation](recurrence);
}
