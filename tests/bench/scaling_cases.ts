import { census } from "../../lib/families/balanced/exchange/blocks.ts";
import { peakMemory } from "../../lib/runtime/machine.ts";
import { formatBytes, formatSeconds } from "../../lib/runtime/units.ts";
import { balanced, type CountOptions, notAlone, oeis, type Sequence, verify } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import type { BenchCase } from "./case.ts";

/** The runtime with two workers, which estimates and `maxMemory` leave out. */
const RUNTIME_BYTES = 1.5e8;

/** Between the smallest and the largest size, the time for a state and a digit may rise this much. */
const DRIFT = 1.25;

function table(id: string, last: number, options: CountOptions = {}) {
  return async () => void await verify(id, await oeis(id).upTo(last, options));
}

/** Tables of growing length on one thread, each timed against states × digits. */
function growth(id: string, rows: number, lengths: number[]): BenchCase[] {
  const nameAt = (last: number) => `growth, ${rows} rows to ${last}`;
  const work = (last: number) =>
    census(rows / 2, last).states * balanced({ rows }).approximate(last).log10;
  const [least] = lengths;
  return lengths.map((last) => ({
    name: nameAt(last),
    run: table(id, last, { threads: 1 }),
    compare(seconds, secondsOf) {
      const rate = seconds / work(last);
      const drift = rate / (secondsOf(nameAt(least)) / work(least));
      const against = `, ${drift.toFixed(2)} times that at n = ${least} (target ${DRIFT}) for ` +
        `${(work(last) / work(least)).toFixed(0)} times the work`;
      return {
        text: `${(1e9 * rate).toFixed(2)} ns a state and digit${last > least ? against : ""}`,
        met: drift <= DRIFT,
      };
    },
  }));
}

function speedUp(name: string, id: string, last: number): BenchCase[] {
  const one = `threads, ${name}, on one`;
  return [{ name: one, run: table(id, last, { threads: 1 }) }, {
    name: `threads, ${name}, on two`,
    run: table(id, last, { threads: 2 }),
    compare(seconds, secondsOf) {
      const ratio = secondsOf(one) / seconds;
      return { text: `${ratio.toFixed(2)} times as fast (target 1.7)`, met: ratio >= 1.7 };
    },
  }];
}

/** Time and memory against their estimates. Memory is counted from a start with warm workers. */
function estimated(name: string, sequence: Sequence, last: number): BenchCase {
  const options = { threads: 2 };
  const { seconds: time, bytes } = sequence.estimate(last, options);
  let before = 0;
  return {
    name: `estimate, ${name}`,
    gigabytes: Number(((2 * bytes + RUNTIME_BYTES) / 1e9).toFixed(2)),
    async warmUp() {
      await balanced({ rows: 12 }).upTo(30, options);
      before = await peakMemory();
    },
    async run() {
      await sequence.upTo(last, options);
      const ratio = (await peakMemory() - before) / bytes;
      return `${ratio.toFixed(2)} times the estimate of ${formatBytes(bytes)}`;
    },
    compare: (seconds) => ({
      text: `${(seconds / time).toFixed(2)} times the estimate of ${formatSeconds(time)}`,
      met: time / 2 <= seconds && seconds <= 2 * time,
    }),
  };
}

/** Room for one part at a time, though there are threads for two. */
const TIGHT = { threads: 2, maxMemory: 3.5e8 };

export const cases: BenchCase[] = [
  ...growth("A172557", 10, [90, 120, 150]),
  ...growth("A172559", 14, [34, 42, 50]),
  ...growth("A172554", 18, [19, 22, 26]),
  ...speedUp("balanced, 12 rows to 78", "A172558", 78),
  ...speedUp("balanced, 14 rows to 60", "A172559", 60).map((each) => ({ ...each, long: true })),
  ...speedUp("Not Alone, 8 rows to 15", "A381554", 15),
  estimated("balanced, 10 rows to 170", balanced({ rows: 10 }), 170),
  estimated("balanced, 14 rows to 52", balanced({ rows: 14 }), 52),
  estimated("balanced, 18 rows to 28", balanced({ rows: 18 }), 28),
  estimated("Not Alone, 6 rows to 70", notAlone({ rows: 6 }), 70),
  estimated("Not Alone, 8 rows to 16", notAlone({ rows: 8 }), 16),
  estimated("Not Alone, 10 rows to 8", notAlone({ rows: 10 }), 8),
  {
    name: "memory limit, balanced, 18 rows to 28",
    run: table("A172554", 28, TIGHT),
    gigabytes: (TIGHT.maxMemory + RUNTIME_BYTES) / 1e9,
  },
  { name: "Not Alone, 6 rows to 100", run: table("A381553", 100), seconds: 300, long: true },
  {
    name: "Not Alone, 8 rows to 20",
    run: table("A381554", 20),
    seconds: 240,
    gigabytes: 4,
    long: true,
  },
  {
    name: "Not Alone, 10 rows to 10",
    async run() {
      const counts = await notAlone({ rows: 10 }).upTo(10);
      assertEquals(counts.at(4), await notAlone({ rows: 8 }).at(5));
    },
    seconds: 240,
    gigabytes: 4,
    long: true,
  },
];
