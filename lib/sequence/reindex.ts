import type { Method, Plan } from "../jobs/method.ts";
import { type Engine, Sequence } from "./sequence.ts";

/** How one sequence is read off another. */
interface Reindexing {
  /** The new first index. */
  offset: number;
  /** The new term n comes from the old term n + shift. */
  shift?: number;
  /** What the new terms count, if `adjust` or `shift` changes that. */
  title?: string;
  /** Turns an old term into the new term n. */
  adjust?: (term: bigint, n: number) => bigint;
}

/** The same counts under other indices or another normalisation, as an OEIS entry may have them. */
export function reindex(sequence: Sequence, change: Reindexing): Sequence {
  const { offset, shift = 0, title = sequence.title, adjust = (term) => term } = change;
  const source = sequence.definition;
  const convert = (plan: Plan, first: number, last: number): Plan => ({
    ...plan,
    run: async (context) =>
      (await plan.run(context)).slice(first - last - 1).map((term, at) => adjust(term, first + at)),
  });
  const wrap = ({ plan, planTerm, ...rest }: Method): Method => ({
    ...rest,
    plan: plan && ((last, resources) => convert(plan(last + shift, resources), offset, last)),
    planTerm: planTerm && ((n, resources) => convert(planTerm(n + shift, resources), n, n)),
  });
  // Adjusted terms count something else, and a formula is tied to its own indices.
  const { list, sample, approximate, formula }: Partial<Engine> = change.adjust ? {} : source;
  return new Sequence({
    list: list && ((n, limits) => list(n + shift, limits)),
    sample: sample && ((n, ...rest) => sample(n + shift, ...rest)),
    approximate: approximate && ((n) => approximate(n + shift)),
    formula: shift === 0 ? formula : undefined,
    // A proof is about the family's whole sequence, of which an entry may leave out the start.
    proofs: shift === 0 && !change.adjust ? source.proofs : undefined,
    title,
    family: source.family,
    parameters: { ...source.parameters, offset, shift },
    offset,
    methods: () => source.methods().map(wrap),
  });
}
