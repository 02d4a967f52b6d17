/** Turns a function into a diagram, by calling it on every window that it can tell apart. */
import { Random } from "../../../math/integers/random.ts";
import { Refusal } from "../../../runtime/errors.ts";
import { REPORT_INTERVAL } from "../../../runtime/task.ts";
import { mix, TupleTable } from "../counting/tuple_table.ts";
import { type Compiled, MAX_NODES, type Spans } from "./compiled.ts";
import { questionOf, type Subject, Trial } from "./trial.ts";

/** The most calls of one function. They take about a minute. */
const MAX_CALLS = 2 ** 26;

/** The random windows that foretell the calls, and are tried again at the end. */
const SAMPLES = 128;

/** Each of the first windows is tried twice, and later one in so many. */
const FIRST_REPEATED = 1024;
const LATER_REPEATED = 64;

/** A call that reads lists an item at a time takes about this much longer. */
const LAZY_SLOWING = 4;

interface Survey {
  calls: number;
  paths: { answers: Map<number, number>; leaf: number }[];
}

function refuse({ name }: Subject, trial: Trial, reason: string): never {
  throw new Refusal(
    `use ${name}`,
    `it looks too far: ${reason}`,
    `This is one of them:\n${trial.drawn()} Let it read fewer cells, stop as soon as it knows ` +
      "the answer, or give it as several rules.",
  );
}

/** Knuth's estimate of the leaves of a tree: the mean product of the widths on random paths. */
function* survey(trial: Trial): Generator<number, Survey> {
  const random = new Random("windows");
  const found: Survey = { calls: 0, paths: [] };
  trial.pick = (width) => random.below(width);
  for (let sample = 0; sample < SAMPLES; sample++) {
    trial.cut(0);
    const leaf = trial.run();
    found.calls += trial.widths.reduce((product, width) => product * width, 1 / SAMPLES);
    const answers = new Map(trial.questions.map((question) => [question, trial.answers[question]]));
    found.paths.push({ answers, leaf });
    yield 0;
  }
  trial.cut(0);
  trial.pick = () => 0;
  return found;
}

/** Catches a rule whose answers have drifted since the survey. */
function* resurvey(trial: Trial, { paths }: Survey): Generator<number, void> {
  for (const { answers, leaf } of paths) {
    trial.cut(0);
    trial.pick = (_, question) => answers.get(question) ?? 0;
    if (trial.run() !== leaf) trial.changed();
    yield 1;
  }
}

/** Calls the rule again on the path that it has just made. */
function repeat(trial: Trial, leaf: number): void {
  const [{ lists }, { length }] = [trial, trial.questions];
  if (lists === "lazy") trial.lists = "watched";
  if (trial.run() !== leaf || trial.questions.length !== length) trial.changed();
  trial.lists = lists;
}

/** Reads long lists lazily if that saves enough calls. */
function* chooseReading(trial: Trial): Generator<number, Survey> {
  // The first path keeps to the board, so it shows a rule that walks on without end.
  trial.run();
  const whole = yield* survey(trial);
  if (!trial.metLongList) return whole;
  trial.lists = "watched";
  const lazy = yield* survey(trial);
  const isLazy = !trial.askedForKeys && LAZY_SLOWING * lazy.calls < whole.calls;
  trial.lists = isLazy ? "lazy" : "whole";
  return isLazy ? lazy : whole;
}

/** How much of the tree lies before the path, if its branches are of equal size. */
function fractionBefore({ questions, answers, widths }: Trial): number {
  return questions.reduceRight((rest, asked, depth) => (answers[asked] + rest) / widths[depth], 0);
}

/** The diagram of a function. It is called once for each way in which its reads can turn out. */
export function* probe(
  subject: Subject,
  values: readonly number[],
  spans: Spans,
): Generator<number, Compiled> {
  const trial = new Trial(subject, values, spans);
  const started = performance.now();
  const surveyed = yield* chooseReading(trial);
  // A slow rule is called fewer times in each step.
  const stride = Math.min(
    256,
    Math.ceil(REPORT_INTERVAL * SAMPLES / (performance.now() - started)),
  );
  if (surveyed.calls > 4 * MAX_CALLS) {
    trial.run();
    const calls = surveyed.calls.toExponential(0).replace("+", "");
    refuse(subject, trial, `it tells about ${calls} windows apart, and the limit is ${MAX_CALLS}`);
  }
  const table = new TupleTable(1 + Math.max(2, values.length));
  const [nodes, numbers] = [[] as number[][], new Map<number, number>()];
  /** For each choice on the path, its question and the diagrams of its answers so far. */
  const open: Int32Array[] = [];

  function close(depth: number): number {
    const [tuple, width] = [open[depth], trial.widths[depth]];
    let same = 1;
    while (same < width && tuple[1 + same] === tuple[1]) same++;
    if (same === width) return tuple[1];
    const question = trial.questions[depth];
    if (!numbers.has(question)) numbers.set(question, numbers.size);
    tuple[0] = numbers.get(question)!;
    const node = table.numberOf(tuple.fill(0, 1 + width));
    if (node === nodes.length) nodes.push(Array.from(tuple.subarray(0, 1 + width)));
    if (node >= MAX_NODES) {
      refuse(subject, trial, `its windows need a diagram of over ${MAX_NODES} nodes`);
    }
    return node;
  }

  const { questions, answers, widths } = trial;
  for (let calls = 1; calls <= MAX_CALLS; calls++) {
    let node = trial.run();
    let depth = questions.length;
    if (calls <= FIRST_REPEATED || mix(0, calls) % LATER_REPEATED === 0) repeat(trial, node);
    while (open.length < depth) open.push(new Int32Array(table.width));
    for (depth--; depth >= 0; depth--) {
      open[depth][1 + answers[questions[depth]]] = node;
      if (++answers[questions[depth]] < widths[depth]) break;
      node = close(depth);
    }
    if (depth < 0) {
      yield* resurvey(trial, surveyed);
      return { questions: [...numbers.keys()].map(questionOf), nodes, root: node };
    }
    trial.cut(depth + 1);
    if (calls % stride === 0) yield fractionBefore(trial);
  }
  refuse(subject, trial, `it tells over ${MAX_CALLS} windows apart, which is the limit`);
}
