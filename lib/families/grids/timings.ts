/** Fitted times, for estimates only. */
export const TIMINGS = {
  /** Building: one letter from one state, and each code of that state. */
  secondsPerEdge: 1e-7,
  secondsPerCode: 7e-9,
  /** Merging: one edge in one round. */
  secondsPerVisit: 4e-8,
  /** The kernel: one sum for eight primes, in the cache and out of it. */
  secondsPerNearSum: 4e-9,
  secondsPerFarSum: 1.6e-8,
  /** Starting a pass of the kernel. */
  secondsPerPass: 2e-3,
  /** Exact integers: one sum, and each of its bits. */
  secondsPerExactSum: 4e-8,
  secondsPerBit: 4e-11,
  /** Exact integers: one product, and each pair of 64-bit words. */
  secondsPerProduct: 6e-8,
  secondsPerWordPair: 1.5e-9,
  /** Berlekamp–Massey: one term and one coefficient. */
  secondsPerDiscrepancy: 3e-9,
  /** One cell of a sample. */
  secondsPerDrawnCell: 4e-7,
};

const RULE = "--values 0,1 --rule x=>x.around().filter(v=>v!==x.value).length%4!==2";

/** Jobs of about a second that between them lean on every timing. */
export const TRIALS: readonly string[] = [
  `count grids --columns 9 ${RULE} --to 3 --method transfer`,
  `count grids --columns 7 ${RULE} --to 250 --method transfer-residues`,
  `count grids --columns 5 ${RULE} --to 1000 --method transfer`,
  "count avoiding --rows 10 --avoid 010,101 --to 20",
  "count avoiding --rows 4 --avoid 010,101 --at 1000000",
  "formula avoiding --rows 7 --avoid 010,101",
];
