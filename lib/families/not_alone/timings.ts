/** Fitted timings in seconds, on one thread. `deno task timings` measures them again. */
export const TIMINGS = {
  /** The sweep: one block of counts, sent and received. */
  message: 2.3e-8,
  /** The sweep: one limb of one state's count. */
  limb: 1.35e-9,
  /** The sweep: a pair of limbs in the join, for each state. */
  limbPair: 2.1e-10,
  /** The same three, where the sweep takes whole lines. */
  lineMessage: 1.2e-7,
  lineLimb: 8e-10,
  lineLimbPair: 4e-11,
  /** Writing and compiling the program for lines, for each state. */
  programState: 6e-4,
  /** The sweep: starting a pass. */
  start: 0.02,
  /** The sweep: opening a level, of which there are about n². */
  level: 2e-7,
  /** Building the circuit, for each state. */
  circuitState: 2e-5,
  /** The same for each pair of states. */
  circuitPair: 8e-9,
  /** The sweep's plain twin: one addition. */
  plainStep: 6e-8,
  /** Whole boards: one state of one point. */
  referenceEntry: 5e-6,
  /** The same for each letter. */
  referenceLetter: 3e-7,
  /** Independent rows: one addition. */
  wordStep: 4e-8,
  /** The same for each unit of n. */
  wordCell: 8e-12,
  /** One term that is plainly 0. */
  zero: 1e-7,
  /** The weight enumerator: one monomial. */
  monomial: 1.5e-7,
  /** Sampling: one move of the column automaton, for two columns. */
  sampledEdge: 2e-6,
  /** Sampling: one cell of a board that is drawn. */
  sampledCell: 2e-7,
  /** Sampling: two columns of one try. */
  triedColumn: 8e-8,
  /** Sampling: the same, for each row. */
  triedCell: 6e-9,
};

/** Jobs of about a second that between them lean on the timings of counts and formulas. */
export const TRIALS: readonly string[] = [
  "count not-alone --rows 6 --to 24 --method sweep-residues",
  "count not-alone --rows 6 --to 56 --method sweep",
  "count not-alone --rows 8 --to 12 --method sweep",
  "count not-alone --rows 10 --to 6 --method sweep",
  "count not-alone --rows 12 --to 2 --method sweep",
  "count not-alone --rows 6 --to 16 --method sweep-plain",
  "count not-alone --rows 6 --to 8 --method reference",
  "count not-alone --rows 4 --to 1600 --method product",
  "formula not-alone --rows 6",
];
