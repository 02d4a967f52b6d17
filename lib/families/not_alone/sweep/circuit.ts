import { fitTogether, type HalfBoards } from "./half_boards.ts";

/** The kernel reads four states at a time, so it may write this many slots past the last. */
const OVERRUN = 3;

/** The fixed arithmetic done at every point, on numbered slots. The states' counts come first. */
export interface Circuit {
  slotCount: number;
  /** A slot that is never written. */
  zero: number;
  /** Each is a result and its two or more parts, in an order that can be run. */
  additions: number[][];
  /** For each state, the slot of its count one column later. */
  outputs: number[];
  /** A point's share of a term is the sum of these products, each counted `times` times. */
  products: { left: number; right: number; times: number }[];
  /** A sum has at most 2^this states. */
  fanBits: number;
}

/** A set of states, in increasing order, and the slot that holds the sum of their counts. */
interface Sum {
  members: number[];
  slot: number;
}

/** Forms the sums, the smallest first, each from the largest disjoint sums already formed. */
function formSums(sums: Sum[], stateCount: number, lastUsed: number): Circuit["additions"] {
  const additions: Circuit["additions"] = [];
  const byFirstMember = Array.from(
    { length: stateCount },
    (_, slot) => [{ members: [slot], slot }],
  );
  const missing = new Uint8Array(stateCount);
  function isWanted({ members }: Sum): boolean {
    for (let at = members.length - 1; at >= 0; at--) if (!missing[members[at]]) return false;
    return true;
  }
  for (const sum of sums.toSorted((a, b) => a.members.length - b.members.length)) {
    for (const state of sum.members) missing[state] = 1;
    const candidates: Sum[] = [];
    for (const state of sum.members) {
      for (const formed of byFirstMember[state]) if (isWanted(formed)) candidates.push(formed);
    }
    const parts: number[] = [];
    for (const candidate of candidates.sort((a, b) => b.members.length - a.members.length)) {
      if (!isWanted(candidate)) continue;
      const { members, slot } = candidate;
      for (const state of members) missing[state] = 0;
      parts.push(slot);
    }
    sum.slot = parts[0] ?? sum.slot;
    if (parts.length < 2) continue;
    sum.slot = lastUsed + additions.length + 1;
    additions.push([sum.slot, ...parts]);
    byFirstMember[sum.members[0]].push(sum);
  }
  // Sums of equal length go together where they can, so that the kernel's branches are foreseen.
  const depths = new Map<number, number>();
  for (const [result, ...parts] of additions) {
    depths.set(result, 1 + parts.reduce((most, part) => Math.max(most, depths.get(part) ?? 0), 0));
  }
  return additions.sort((a, b) => depths.get(a[0])! - depths.get(b[0])! || a.length - b.length);
}

/** Compiles the step and the join of a problem into one list of additions and one of products. */
export function buildCircuit(halves: HalfBoards): Circuit {
  const zero = halves.stateCount + OVERRUN;
  const sums = new Map<string, Sum>();
  function sumOf(members: number[]): Sum {
    const key = String.fromCharCode(...members);
    if (!sums.has(key)) sums.set(key, { members, slot: zero });
    return sums.get(key)!;
  }
  const outputs = halves.blocks.flatMap(({ states }) =>
    states.map(({ sources }) => sumOf(sources.map(({ index }) => index).sort((a, b) => a - b)))
  );
  const pairs = fitTogether(halves).map((sets) => sets.map(sumOf));
  const additions = formSums([...sums.values()], halves.stateCount, zero);
  const slotCount = zero + additions.length + 1;
  // The rectangles are disjoint, so a product arises at most twice: once from each side.
  const products = new Map<number, Circuit["products"][number]>();
  for (const [{ slot: left }, { slot: right }] of pairs) {
    const key = Math.min(left, right) * slotCount + Math.max(left, right);
    products.set(key, { left, right, times: products.has(key) ? 2 : 1 });
  }
  const fanIn = [...sums.values()].reduce((most, { members }) => Math.max(most, members.length), 1);
  return {
    slotCount,
    zero,
    additions,
    outputs: outputs.map(({ slot }) => slot),
    products: [...products.values()],
    fanBits: Math.ceil(Math.log2(fanIn)),
  };
}

/** The bits of a limb whose sums fit 32 bits. A sum has at most 20 000 states, so it is at least 17. */
export function limbBitsOf({ fanBits }: Circuit): number {
  return Math.min(28, 32 - fanBits);
}
