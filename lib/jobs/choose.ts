import { InputError, LimitError, Refusal } from "../runtime/errors.ts";
import { holding } from "../runtime/task.ts";
import { excess } from "./limits.ts";
import { type Cost, inSeries, type Method, type Plan } from "./method.ts";
import type { Limits } from "./options.ts";

/** The terms wanted: all up to `last`, or that one alone. */
export interface Request {
  title: string;
  offset: number;
  last: number;
  alone: boolean;
  method?: string;
  /** Whether modular work is to be done again with other moduli, which doubles its time. */
  twice?: boolean;
  /** What the caller will spend on the terms up to an index, as in writing them. It may refuse. */
  afterwards?(last: number): Cost;
}

/** A method with its plan for a request. The plan's last term is the request's. */
export interface Choice {
  method: Method;
  plan: Plan;
  /** Whether the plan works modulo several numbers. */
  modular: boolean;
}

interface Obstacle {
  reason: string;
  remedy?: string;
}

const LAST_RESORT_SECONDS = 60;

/** The methods that a request allows. */
export function candidates(methods: readonly Method[], request: Request): Method[] {
  if (request.method === undefined) return methods.filter((method) => !method.onRequest);
  const named = methods.filter((method) => method.name === request.method);
  if (named.some((method) => request.alone || method.plan)) return named;
  const usable = methods.filter((method) => request.alone || method.plan);
  const reason = named.length > 0 ? "it gives one term at a time" : "there is no such method";
  throw new InputError(
    `Cannot count ${request.title} by "${request.method}": ${reason}. ` +
      `Choose from ${[...new Set(usable.map((method) => method.name))].join(", ")}.`,
  );
}

/** One method's plan for a request, whatever it costs, if it has a planner for that. */
export function planBy(method: Method, request: Request, limits: Limits): Choice | undefined {
  const planner = (request.alone && method.planTerm) || method.plan;
  if (!planner) return undefined;
  holding();
  let modular = false;
  const onModular = (): void => {
    modular = true;
    limits.onModular?.();
  };
  const plan = planner.call(method, request.last, { ...limits, onModular });
  if (!modular || !request.twice) return { method, plan, modular };
  const cost = { ...plan.cost, seconds: 2 * plan.cost.seconds };
  return { method, plan: { ...plan, cost }, modular };
}

/** The cheapest plan within the limits, or else why there is none. */
function cheapest(methods: Method[], request: Request, limits: Limits): Choice | Obstacle {
  const choices: Choice[] = [];
  let obstacle: Obstacle = { reason: "no method goes that far" };
  const rest: Cost[] = [];
  const excessOf = ({ plan }: Choice): string | undefined =>
    excess(inSeries([plan.cost, ...rest]), limits);
  for (const method of methods) {
    const inHand = choices.filter((choice) => !choice.method.lastResort && !excessOf(choice));
    const toBeat = Math.min(...inHand.map(({ plan }) => plan.cost.seconds));
    try {
      const choice = planBy(method, request, { ...limits, toBeat });
      if (choice && request.afterwards) rest[0] ??= request.afterwards(request.last);
      if (choice) choices.push(choice);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      obstacle = error instanceof Refusal
        ? error
        : { reason: "a limit is passed", remedy: error.message };
    }
  }
  choices.sort((a, b) => a.plan.cost.seconds - b.plan.cost.seconds);
  const fitting = choices.filter((choice) => !excessOf(choice));
  const preferred = fitting.find(({ method, plan }) =>
    !method.lastResort && plan.cost.seconds <= LAST_RESORT_SECONDS
  );
  if (fitting.length > 0) return preferred ?? fitting[0];
  return choices.length === 0 ? obstacle : { reason: excessOf(choices[0])! };
}

/** Picks the method for a request, or refuses it and says how far one can go. */
export function choose(methods: readonly Method[], request: Request, limits: Limits): Choice {
  const allowed = candidates(methods, request);
  const choice = cheapest(allowed, request, limits);
  if ("plan" in choice) return choice;
  // The remedy should not lead to an unproved method unasked.
  const sound = allowed.filter((method) => request.method !== undefined || !method.lastResort);
  let [fits, fails] = [request.offset - 1, request.last];
  while (fails - fits > 1) {
    const last = Math.floor((fits + fails) / 2);
    if ("plan" in cheapest(sound, { ...request, last }, limits)) fits = last;
    else fails = last;
  }
  // A family with one count has no n to speak of.
  const first = request.last === request.offset;
  const range = first ? "" : ` ${request.alone ? "at" : "to"} n = ${request.last}`;
  const remedies = [choice.remedy, fits >= request.offset && `Up to n = ${fits} would work.`];
  const remedy = remedies.filter(Boolean).join(" ") || "Try a smaller problem, or higher limits.";
  throw new Refusal(`count ${request.title}${range}`, choice.reason, remedy);
}
