/** Fitted timings in seconds, on one thread. `deno task timings` measures them again. */
export const TIMINGS = {
  /** Starting on a job, however small. */
  start: 1e-3,
  /** Power sums, for two primes: one monomial of a square. */
  powerSquare: 1.2e-9,
  /** Power sums: one monomial taken from an earlier power. */
  powerGather: 6e-10,
  /** Power sums: one step of folding the squares into terms. */
  powerFold: 1.5e-9,
  /** Power sums: setting up a product, for each degree. */
  powerProduct: 1e-9,
  /** Power sums: one entry of the tables that a part makes. */
  powerSource: 1e-8,
  /** Joining a term from its residues, for the square of its bits. */
  joinedBits: 1e-12,
  /** The plain twin of power sums: one monomial. */
  plainSquare: 3e-6,
  /** The plain twin of power sums: one bit of a monomial's coefficient. */
  plainBit: 1e-9,
  /** Deriving one term of the operator. */
  operatorTerm: 1e-5,
  /** Applying one term of the operator to one state. */
  operatorState: 6e-8,
  /** The same, for one bit of the state's count. */
  operatorBit: 4e-11,
  /** Lefty: one move. */
  leftyMove: 6e-9,
  /** Lefty: one entry of its tables of digits. */
  leftyTable: 5e-8,
  /** Lefty: one choice to the left of the puck. */
  leftyOption: 3e-7,
  /** Roots: loading the kernel. */
  rootsStart: 0.02,
  /** Roots: joining a near and a far multiset, apart from their dot product. */
  rootsPair: 5.5e-10,
  /** Roots: four coefficients of a short dot product. */
  rootsStep: 7e-11,
  /** Roots: the same of a long one. */
  rootsLongStep: 1.3e-10,
  /** Roots: listing a multiset, apart from its polynomial. */
  rootsListed: 1e-7,
  /** Roots: one coefficient, times one factor. */
  rootsCoefficient: 2e-10,
  /** Roots: setting up one sum for one prime. */
  rootsPrime: 6e-4,
  /** The plain twin of roots: one coefficient of one term. */
  plainRoots: 1e-7,
  /** Histograms: one state. */
  histogramState: 2e-6,
  /** Histograms: one bit of a state's count. */
  histogramBit: 1e-9,
  /** Histograms: a pair of rows, for the Gale–Ryser test. */
  histogramRows: 2e-8,
  /** Ranked arrays: adding one limb of one term. */
  rankedLimb: 2.2e-9,
  /** Ranked arrays: one number of the tables that rank the states. */
  rankedTally: 3e-7,
  /** Ranked arrays: one state that a draw looks up. */
  rankedVisit: 3e-7,
  /** One draw from tables, apart from its size. */
  draw: 1e-4,
  /** One cell of a drawn matrix. */
  drawnCell: 2e-7,
  /** Placing one unit of a random pairing. */
  pairedOne: 4e-8,
};

/** Jobs of about a second that between them lean on the timings of counts and formulas. */
export const TRIALS: readonly string[] = [
  "count regular --sum 6 --to 65 --method power-sums",
  "count regular --sum 3 --zero-diagonal --to 160 --method power-sums",
  "count regular --sum 2 --to 800 --method power-sums",
  "count regular --sum 4 --to 100 --method reference",
  "count regular --sum 3 --to 200 --method operator",
  "count regular --sum 3 --zero-diagonal --at 14 --method lefty",
  "count regular --sum 10 --at 24 --method roots",
  "count regular --sum 5 --at 65 --method roots",
  "count regular --sum 3 --to 45 --method roots",
  "count regular --sum 5 --at 16 --method roots-plain",
  "count regular --sum 6 --at 16 --method histograms",
  "count margins --row-sums 13,12,11,10,9,9,8,8,7,7,6,6,5,4,3,2 " +
  "--column-sums 10,9,9,8,8,7,7,7,6,6,6,5,5,5,4,4,4,3,3,2,1,1 --method ranked",
];
