import { type Code, Procedure, v128 } from "../assembler.ts";
import type { Circuit } from "../circuit.ts";

/** As in `_layout.as.ts`. */
export const SLOT = 32;

/**
 * The additions of the first plane, at `plane`, written out as WebAssembly. Most counts need no other
 * plane, and this is several times as quick as reading the list. `_arithmetic.as.ts` has the bounds.
 */
export function firstAdditions({ additions }: Circuit, plane: number): Procedure {
  const code = new Procedure(0);
  const parts = new Map(additions.map(([result, ...parts]) => [result, parts]));
  const lowest = (slot: number): number => parts.has(slot) ? lowest(parts.get(slot)![0]) : slot;
  // Sums of neighbouring states go together, so that their parts stay in registers.
  const results = [...parts.keys()].sort((a, b) => lowest(a) - lowest(b));
  for (const start of [plane, plane + SLOT / 2]) {
    const values = new Map<number, Code>();
    const valueOf = (slot: number): Code => {
      if (!values.has(slot)) {
        const sum = parts.get(slot)?.map(valueOf).reduce((a, b) => v128.add(a, b));
        values.set(slot, code.keep(sum ?? v128.load(start + slot * SLOT)));
        if (sum) code.run(v128.store(start + slot * SLOT, values.get(slot)!));
      }
      return values.get(slot)!;
    };
    results.forEach(valueOf);
  }
  return code;
}
