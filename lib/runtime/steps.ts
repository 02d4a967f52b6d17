/** Runs steps, and passes on the fraction that `report` makes of each, where it makes one. */
export function* paced<Step, Result>(
  steps: Generator<Step, Result>,
  report: (step: Step) => number | undefined,
): Generator<number, Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const fraction = report(step.value);
    if (fraction !== undefined) yield fraction;
  }
}

/** Runs steps as the part of a longer job that lies between two fractions. */
export function within<Result>(
  steps: Generator<number, Result>,
  from: number,
  to: number,
): Generator<number, Result> {
  return paced(steps, (fraction) => from + (to - from) * fraction);
}
