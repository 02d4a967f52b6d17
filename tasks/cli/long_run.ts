/** What `tables` and `count` share for long jobs: resuming, dry runs and double checks. */
import type { Flag, Flags } from "../../lib/families/flags.ts";
import { measureGrowth, writingCost } from "../../lib/formats/writing_cost.ts";
import { requireMemory } from "../../lib/jobs/execute.ts";
import { inSeries } from "../../lib/jobs/method.ts";
import type { CountOptions } from "../../lib/jobs/options.ts";
import { FolderStore } from "../../lib/jobs/part_store.ts";
import { InputError } from "../../lib/runtime/errors.ts";
import { peakMemory, usableThreads } from "../../lib/runtime/machine.ts";
import { formatBytes, formatSeconds } from "../../lib/runtime/units.ts";
import type { Estimate, Prepared, Sequence } from "../../lib/sequence/sequence.ts";
import type { Table } from "../../lib/sequence/table.ts";
import { prepareFolder } from "./files.ts";
import { countOptions } from "./limits.ts";
import { say } from "./output.ts";
import { shownPath } from "./paths.ts";
import { ANNOUNCED_SECONDS, withProgress } from "./progress.ts";

/** A command estimated to take this many seconds saves its parts unasked. */
export const LONG_SECONDS = 10;

/** The flag that computes everything twice. */
export const DOUBLE_CHECK_FLAG: Flag = {
  name: "double-check",
  help: "Compute again with other primes or another method, and cross-check.",
};

/** The flag that prints the estimate. */
export const DRY_RUN_FLAG: Flag = {
  name: "dry-run",
  help: "Print the method, time and memory, and compute nothing.",
};

/** The flag that says where parts are saved. */
export const RESUME_FLAG: Flag = {
  name: "resume",
  value: "DIR",
  help: `Where finished parts are saved, or "off". Jobs of ${LONG_SECONDS} s save them by default.`,
};

/** The flags of a command that computes tables. */
export const LONG_RUN_FLAGS: readonly Flag[] = [DRY_RUN_FLAG, DOUBLE_CHECK_FLAG, RESUME_FLAG];

/** A table that is costed but not started. */
export interface PlannedTable {
  /** What is counted, and how far. */
  subject: string;
  estimate: Estimate & { checks?: string[] };
  /** The part of the estimate's time that is counting. */
  countingSeconds: number;
  /** Whether it has parts to save before its end. */
  resumable: boolean;
  run(label: string, options: CountOptions): Promise<Table>;
}

/** What is counted, and how far: "balanced matrices with 8 rows, to n = 20". */
function describeRequest(title: string, last: number, alone: boolean): string {
  return `${title}, ${alone ? "at" : "to"} n = ${last}`;
}

/** Below this many seconds, starting up and planning are left out of an estimate. */
const NOTICED_SECONDS = 0.5;

/** Whether a job does its work in more than one go. */
function hasParts({ plan, modular }: Prepared): boolean {
  const stages = plan.cost.seconds >= LONG_SECONDS ? plan.stages?.() : undefined;
  if (stages?.length !== 1 || stages[0].setUp) return modular;
  return stages[0].units(0, false).length > stages[0].lanes;
}

/** Plans a table that goes into so many files, as the flags ask, or refuses it. */
export async function planTable(
  sequence: Sequence,
  last: number,
  alone: boolean,
  flags: Flags,
  files: number = 1,
): Promise<PlannedTable> {
  const started = performance.now(), options = countOptions(flags);
  const growth = await measureGrowth(sequence, last), threads = usableThreads(options.threads);
  const afterwards = growth &&
    ((last: number) =>
      writingCost(growth, [alone ? last : sequence.offset, last], { threads, files }));
  const request = { ...options, alone, afterwards };
  const checked = flags.has("double-check")
    ? (await import("../../lib/sequence/double_check/double_check.ts")).planDoubleCheck(
      sequence,
      last,
      request,
    )
    : undefined;
  const job = checked?.job ?? sequence.prepare(last, request);
  const counting = checked?.cost ?? job.plan.cost, planning = (performance.now() - started) / 1000;
  const setUp = { seconds: planning > NOTICED_SECONDS ? planning : 0, bytes: 0 };
  const cost = inSeries([setUp, counting, ...afterwards ? [afterwards(last)] : []]),
    resumable = hasParts(job);
  if (afterwards && !flags.has("dry-run")) requireMemory(cost);
  return {
    countingSeconds: counting.seconds,
    resumable,
    subject: describeRequest(sequence.title, last, alone),
    estimate: {
      method: job.method.name,
      threads: job.limits.threads,
      ...cost,
      checks: checked?.checks,
      ...job.method.lastResort && { mayFail: true },
    },
    run: (label, options) =>
      withProgress(
        label,
        (onProgress) => (checked ?? job).run({ ...options, onProgress, onResume: say }),
        { resumable: resumable && options.resume !== undefined },
      ),
  };
}

/** The line that a dry run prints. */
export function describePlan({ subject, estimate, resumable }: PlannedTable): string {
  const { method, threads, seconds, bytes, checks } = estimate;
  const ways = checks?.join(" and ");
  const again = !checks
    ? ""
    : ways
    ? `, recomputed ${ways}`
    : ", with no second count within reach";
  const doubt = estimate.mayFail
    ? ". The guess may fail, and then --max-time lengthens its search"
    : "";
  const resuming = seconds < ANNOUNCED_SECONDS ? "" : `; it ${resumable ? "can" : "cannot"} resume`;
  return `${subject}: by ${method}${again}, about ${formatSeconds(seconds)} and ` +
    `${formatBytes(bytes)} on ${threads} thread${threads === 1 ? "" : "s"}${resuming}${doubt}\n`;
}

/** Where a command of about `seconds` saves its parts, if it does. Clear it once the result is safe. */
export function openParts(
  flags: Flags,
  usual: string,
  seconds: number,
  resumable: boolean = true,
): FolderStore | undefined {
  const named = flags.text("resume");
  if (named === "off" || (named === undefined && seconds < LONG_SECONDS)) return undefined;
  if (named === "") throw new InputError('Cannot use an empty --resume: name a folder, or "off".');
  if (!resumable && named === undefined) {
    // A longer job says so as it starts. The store still keeps the terms until they are written.
    if (seconds < ANNOUNCED_SECONDS) {
      say("This job has no parts to save. If it stops, it must start afresh.");
    }
    return new FolderStore(usual);
  }
  try {
    prepareFolder(named ?? usual, "--resume");
  } catch (error) {
    if (named !== undefined) throw error;
    // Parts that are there can still be read, and a full disk may be freed while the job runs.
    say((error as Error).message);
    return new FolderStore(usual);
  }
  say(
    resumable
      ? `Saving finished parts in ${
        shownPath(named ?? usual)
      }. If this stops, run the same command again.`
      : "This job has no parts to save before its end.",
  );
  return new FolderStore(named ?? usual);
}

/** Tells how a table was found and checked, and where it went. */
export function saySummary(table: Table, out?: string): void {
  say(
    `${
      out === undefined ? "Counted" : `Wrote ${shownPath(out)}:`
    } ${table.title}, n = ${table.offset}..` +
      `${table.last}, by ${table.method} in ${formatSeconds(table.seconds ?? 0)}, with at most ` +
      `${formatBytes(peakMemory())}.`,
  );
  for (const check of table.checks) say(`Passed: ${check}.`);
}
