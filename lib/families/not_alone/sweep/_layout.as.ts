// What `layout.ts` tells one thread's instance of the kernel. Names of tables are addresses.

/** Points taken at a time. A slot holds one 32-bit limb for each, in two vectors. */
export const LANES: u32 = 8;
export const SLOT: u32 = 32;

/** A message starts with the low bits of its point's key (u32), its block and its width (u16). */
export const HEADER: u32 = 8;
/** The same, with what a message to a whole line adds. */
export declare const headerSize: u32;

/** A point's record holds the low bits of its key, its greatest width, and a message per block. */
export const SOURCES: u32 = 8;

// Shared words. Address 0 holds zeros, so a null message has width 0.
export declare const heapTop: u32;
export declare const spareChunks: u32;
export declare const spareLock: u32;

// Keys.
export declare const digitCount: u32;
export declare const digitBits: u32;
export declare const lowBits: u32;
/** Takes a bucket's list from the bits above those. It keeps one bit of the first digit. */
export declare const listMask: u32;

// Counts.
export declare const limbBits: u32;
/** Counts below 2^this have sums that fit one limb. */
export declare const safeBits: u32;
/** The limbs of a residue and the δ of its modulus 2⁴⁸ − δ, or 0 for exact counts. */
export declare const residueLimbs: u32;
export declare const delta: u32;

// Buckets: for each thread, a table of the ends of its lists of chunks.
export declare const chunkSize: u32;
export declare const chunkCount: u32;
export declare const lists: u32;
export declare const listsSize: u32;
export declare const threadCount: u32;
export declare const ownLists: u32;

// The problem.
export declare const blockCount: u32;
/** For each block: its size, its first slot, the list of its outputs, and its place in a stage row. */
export declare const blocks: u32;
export declare const symmetryCount: u32;
/** The bytes of a row that has a key (i64) for each symmetry, in whole vectors. */
export declare const keyRow: u32;
/** For each digit and each of its values, a row with what that adds to the key of each image. */
export declare const keyWeights: u32;
/** A row with the most that one column can add to each image's key, beyond what it adds to the own. */
export declare const slacks: u32;
/** For each symmetry and block: the step in the key (i64), the image, and its order of states. */
export declare const moves: u32;
/** Each sum is the end of its entry, its slot, and the slots of two or more parts. */
export declare const additions: u32;
export declare const additionsEnd: u32;
/** Whether place 1 of the table does these for the first plane. */
export declare const written: bool;
export declare const results: u32;
export declare const resultsEnd: u32;
export declare const products: u32;
export declare const productsEnd: u32;
/** Shuffles that widen four values of 0 to 4 bytes to 32 bits, and five that narrow them again. */
export declare const shuffles: u32;

// This thread's scratch.
/** For each limb, a plane of slots. */
export declare const planes: u32;
export declare const planeSize: u32;
/** For each limb and lane, a row with the counts of all blocks. */
export declare const stage: u32;
export declare const stageRow: u32;
/** For each block and lane, the width of its staged counts. */
export declare const widths: u32;
/** Two rows of keys: what the bucket adds to each image, and the images of one point. */
export declare const images: u32;
/** For each lane, the symmetries that may give a next point its largest key, with their keys. */
export declare const rivals: u32;
/** For each lane, the size of its point's orbit, then its number of rivals. */
export declare const orbits: u32;
/** For each limb of the join, two sums of low halves and two of high halves (u64). */
export declare const totals: u32;

/** Throws. */
export declare function outOfMemory(): void;
