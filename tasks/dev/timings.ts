/**
 * Measures the fitted timings of each family again, and prints them beside the old ones. Arguments
 * name the families' folders, and `--write` puts the new values in their timings.ts.
 *
 * Nudging a timing shows its share of each trial's estimate. The timing is then scaled by how far
 * the trials that lean on it were off. Run it when nothing else runs.
 *
 * @module
 */
import { fileURLToPath } from "node:url";
import type { CountOptions } from "../../lib/jobs/options.ts";
import { loadCommands } from "../cli/commands.ts";
import { writeAtomically } from "../cli/files.ts";
import { readCommandLine } from "../cli/parser.ts";
import { resolveSubject } from "../cli/subject.ts";

type Timings = Record<string, number>;

const FAMILIES = new URL("../../lib/families/", import.meta.url);
const NUDGE = 0.01;
/** A timing with less than this share of every trial is left as it is. */
const LEAST_SHARE = 0.02;
/** A shorter trial is left out, since its start-up would pass for a timing that is far off. */
const LEAST_SECONDS = 0.05;

/** Starts a trial afresh, so that no cached plan holds an old timing. */
async function start(trial: string, options: CountOptions): Promise<unknown> {
  const words = trial.split(" ");
  const { args, flags } = (await readCommandLine(await loadCommands(words[0]), words))!;
  const { sequence } = await resolveSubject(args[0], flags);
  const all = { ...options, threads: 1, method: flags.text("method") };
  if (words[0] === "formula") return await sequence.formula(all);
  const last = flags.whole("to", 0);
  if (last !== undefined) return await sequence.upTo(last, all);
  return await sequence.only(flags.whole("at", 0) ?? sequence.offset, all);
}

/** The estimate that a job gives with its first report, at which it is cancelled. */
async function estimate(trial: string): Promise<number> {
  const stop = new AbortController();
  const onProgress: CountOptions["onProgress"] = ({ secondsLeft }) => stop.abort(secondsLeft);
  await start(trial, { signal: stop.signal, onProgress }).catch((error) => {
    if (error !== stop.signal.reason) throw error;
  });
  return stop.signal.reason;
}

async function refit(timings: Timings, trials: readonly string[]): Promise<Timings> {
  const sums = new Map(Object.keys(timings).map((name) => [name, { share: 0, error: 0 }]));
  for (const trial of trials) {
    const expected = await estimate(trial);
    // The job's own clock leaves out planning, as its estimate does.
    let seconds = 0;
    await start(trial, { onProgress: (progress) => seconds = progress.seconds });
    console.log(`  ${trial}: ${seconds.toFixed(2)} s, estimated ${expected.toFixed(2)} s`);
    if (expected < LEAST_SECONDS) continue;
    for (const [name, sum] of sums) {
      const old = timings[name];
      timings[name] *= 1 + NUDGE;
      const share = Math.abs(await estimate(trial) / expected - 1) / NUDGE;
      timings[name] = old;
      sum.share += share;
      sum.error += share * Math.log(seconds / expected);
    }
  }
  return Object.fromEntries(
    [...sums].filter(([, { share }]) => share >= LEAST_SHARE)
      .map(([name, { share, error }]) => [name, timings[name] * Math.exp(error / share)]),
  );
}

const named = Deno.args.filter((argument) => argument !== "--write");
const folders = [...Deno.readDirSync(FAMILIES)].filter(({ isDirectory }) => isDirectory)
  .map(({ name }) => name).sort();
if (named.some((name) => !folders.includes(name))) {
  console.error(`Cannot use these arguments: give --write, or any of ${folders.join(", ")}.`);
  Deno.exit(2);
}
for (const folder of named.length > 0 ? named : folders) {
  if (![...Deno.readDirSync(new URL(folder, FAMILIES))].some(({ name }) => name === "timings.ts")) {
    continue;
  }
  const file = new URL(`${folder}/timings.ts`, FAMILIES);
  const { TIMINGS, TRIALS } = await import(file.href);
  console.log(folder);
  const measured = await refit(TIMINGS, TRIALS);
  let text = Deno.readTextFileSync(file);
  for (const name of Object.keys(TIMINGS)) {
    const value = measured[name]?.toExponential(1);
    console.log(
      `  ${name}: ${TIMINGS[name].toExponential(1)} → ${value ?? "no trial leans on it"}`,
    );
    if (value) text = text.replace(new RegExp(`^(  ${name}: )[^,]+`, "m"), `$1${value}`);
  }
  if (Deno.args.includes("--write")) writeAtomically({ [fileURLToPath(file)]: text });
}
