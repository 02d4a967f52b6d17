/** The seam to the progress bar of `@std/cli`. Logs, and machines without JSR, get plain lines. */
import type { Progress } from "../../lib/jobs/options.ts";
import { attempt } from "../../lib/runtime/errors.ts";
import { formatSeconds } from "../../lib/runtime/units.ts";
import { LINE_SECONDS, nextLineAfter, say } from "./output.ts";
import { wipeOnStop } from "./watch.ts";

interface Bar {
  value: number;
  stop(): Promise<void>;
}

type BarClass = new (options: {
  max: number;
  barLength: number;
  interval: number;
  clear: boolean;
  formatter: (state: { progressBar: string }) => string;
}) => Bar;

/** A job this short shows nothing, and so never pays for loading the bar. */
const QUIET_SECONDS = 0.5;

/** A shorter piece of the label would say nothing. */
const LEAST_LABEL = 7;

/** A job estimated to take so long says so before it starts, and whether it can resume. */
export const ANNOUNCED_SECONDS = 3600;

/** When the first wait began, or the last line was written. */
let shownAt: number | undefined;

let barClass: Promise<BarClass | undefined> | undefined;

async function loadBar(): Promise<BarClass | undefined> {
  if (!Deno.stderr.isTerminal()) return undefined;
  try {
    return (await import("@std/cli/unstable-progress-bar")).ProgressBar;
  } catch {
    return undefined;
  }
}

function describe({ fraction, seconds, secondsLeft }: Progress): string {
  // Work with no estimate has no pace until some of it is done.
  if (fraction === 0 && seconds > 0 && secondsLeft <= seconds) {
    return `${formatSeconds(seconds)} so far`;
  }
  return `${Math.floor(100 * fraction)}%, about ${formatSeconds(secondsLeft)} left`;
}

/** One line that fits the terminal, since a line that wrapped could not be redrawn. */
export function barLine(label: string, bar: string, progress: Progress, columns: number): string {
  // The echo of Ctrl-C must fit too.
  const [status, room] = [describe(progress), Math.max(0, columns - 3)];
  const forLabel = room - status.length - bar.length - 4;
  const start = forLabel >= LEAST_LABEL ? `${cut(label, forLabel)} ` : "";
  return (forLabel >= -1 ? `${start}[${bar}] ${status}` : status).slice(0, room);
}

function cut(label: string, length: number): string {
  return label.length <= length ? label : `${label.slice(0, length - 1)}…`;
}

function terminalColumns(): number {
  return attempt(() => Deno.consoleSize().columns) || 80;
}

/** Runs `work`, and shows on standard error the progress that it reports. While it reports none, the time is still shown. */
export async function withProgress<Result>(
  label: string,
  work: (onProgress: (progress: Progress) => void) => Promise<Result>,
  { resumable = false, quiet = false }: { resumable?: boolean; quiet?: boolean } = {},
): Promise<Result> {
  if (quiet) return await work(() => {});
  let latest: Progress | undefined;
  let bar: Bar | undefined;
  let wiping: Disposable | undefined;
  let opening: Promise<void> | undefined;
  // Several short phases in a row are one wait to the user.
  let nextLine = Math.max(
    QUIET_SECONDS,
    LINE_SECONDS - (performance.now() - (shownAt ??= performance.now())) / 1000,
  );
  async function open(): Promise<void> {
    const ProgressBar = await (barClass ??= loadBar());
    bar = ProgressBar && new ProgressBar({
      max: 1,
      barLength: terminalColumns() < 70 ? 10 : 20,
      interval: 100,
      clear: true,
      formatter: ({ progressBar }) => barLine(label, progressBar, latest!, terminalColumns()),
    });
    wiping = bar && wipeOnStop();
  }
  const started = performance.now(), elapsed = (): number => (performance.now() - started) / 1000;
  function sayNowAndThen(status: string): void {
    if (bar || elapsed() < nextLine) return;
    say(`${label}: ${status}`);
    nextLine = nextLineAfter(elapsed());
    shownAt = performance.now();
  }
  function show(progress: Progress): void {
    if (!latest && progress.fraction === 0 && progress.secondsLeft >= ANNOUNCED_SECONDS) {
      const stopped = resumable
        ? "can resume if it is stopped"
        : "cannot resume: if it is stopped, its work is lost";
      say(`This will take about ${formatSeconds(progress.secondsLeft)}. It ${stopped}.`);
    }
    latest = progress;
    if (elapsed() < QUIET_SECONDS || progress.fraction === 1) return;
    opening ??= open();
    if (bar) bar.value = progress.fraction;
    sayNowAndThen(describe(progress));
  }
  const timer = setInterval(() => {
    if (latest && latest.fraction < 1) show(latest);
    else sayNowAndThen(`${formatSeconds(elapsed())} so far`);
  }, 250);
  try {
    return await work(show);
  } finally {
    clearInterval(timer);
    await opening;
    wiping?.[Symbol.dispose]();
    await bar?.stop();
  }
}
