import { firstOverlong, OEIS_DIGITS } from "../formats/b_file.ts";
import { attempt, InputError } from "../runtime/errors.ts";
import { peakMemory } from "../runtime/machine.ts";
import { versionFault } from "../runtime/sealed.ts";
import type { Table } from "../sequence/table.ts";
import type { Verification } from "./verify.ts";

const FORMAT = "gridcount-manifest";
const VERSION = 1;

/** What is recorded of one table. */
export interface TableRecord {
  title?: string;
  method?: string;
  first: number;
  last: number;
  seconds: number;
  /** The most memory that the process had held when the table was done, its runtime included. */
  peakBytes: number;
  /** Of the b-file's `n value` lines. */
  sha256: string;
  verified: Omit<Verification, "notes"> & { checks: readonly string[] };
  notes: string[];
}

/** The record of the tables in an output folder. */
export interface Manifest {
  format: typeof FORMAT;
  version: typeof VERSION;
  tables: Record<string, TableRecord>;
  /** The records of tables that a shorter one replaced, by the name of the b-file's copy. */
  kept?: Record<string, TableRecord>;
}

/** A manifest of no tables. */
export function emptyManifest(): Manifest {
  return { format: FORMAT, version: VERSION, tables: {} };
}

/** Reads a manifest. Anything else is refused, since the caller would write over it. */
export function parseManifest(text: string, name: string): Manifest {
  const manifest: Partial<Manifest> | undefined = attempt(() => JSON.parse(text));
  const fault = manifest?.format === FORMAT && versionFault(manifest.version, VERSION);
  if (fault) {
    const remedy = typeof manifest!.version === "number" ? "Upgrade gridcount" : "Mend it";
    throw new InputError(
      `Cannot update ${name}: it ${fault}. ${remedy}, or choose another folder.`,
    );
  }
  if (manifest?.format !== FORMAT || manifest.tables?.constructor !== Object) {
    throw new InputError(
      `Cannot update ${name}: it is damaged, or not a gridcount manifest. Move it away, or ` +
        "choose another folder.",
    );
  }
  return { ...manifest, version: VERSION } as Manifest;
}

/** The record of a verified table, whose `n value` lines have this SHA-256. */
export function recordOf(table: Table, verification: Verification, sha256: string): TableRecord {
  const { notes, ...verified } = verification;
  const overlong = firstOverlong(table);
  const length = `The term at n = ${overlong} is the first past the OEIS's ${OEIS_DIGITS} digits.`;
  return {
    title: table.title,
    method: table.method,
    first: table.offset,
    last: table.last,
    seconds: Number((table.seconds ?? 0).toFixed(3)),
    peakBytes: peakMemory(),
    sha256,
    verified: { ...verified, checks: table.checks },
    notes: [...table.notes, ...notes, ...(overlong === undefined ? [] : [length])],
  };
}
