/**
 * Makes sure that a value has the shape of a certificate. Nothing here is mathematics.
 *
 * @module
 */
import { InputError } from "../../runtime/errors.ts";
import type { Certificate } from "./format.ts";

type Shape = (value: unknown, path: string) => void;

/** The error for what is no certificate. */
export function unreadable(reason: string): InputError {
  return new InputError(
    `Cannot read the certificate: ${reason}. Write one with ` +
      "`recurrence prove FAMILY --certificate FILE`.",
  );
}

function plain(what: string, test: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (!test(value)) throw unreadable(`${path} must be ${what}`);
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function list(item: Shape): Shape {
  return (value, path) => {
    if (!Array.isArray(value)) throw unreadable(`${path} must be a list`);
    for (const [at, entry] of value.entries()) item(entry, `${path}[${at}]`);
  };
}

function record(fields: Record<string, Shape>): Shape {
  return (value, path) => {
    if (!isObject(value)) throw unreadable(`${path} must be an object`);
    const pathTo = (name: string): string => path ? `${path}.${name}` : name;
    for (const name in fields) fields[name](value[name], pathTo(name));
    // A member that nothing checks could state anything.
    const stray = Object.keys(value).find((name) =>
      !Object.hasOwn(fields, name) && value[name] !== undefined
    );
    if (stray === undefined) return;
    throw unreadable(
      `the checker does not know ${JSON.stringify(pathTo(stray.slice(0, 40)))} here`,
    );
  };
}

function optional(shape: Shape): Shape {
  return (value, path) => value === undefined ? undefined : shape(value, path);
}

// Small enough that all arithmetic on indices is exact.
const small = plain(
  "an integer between -1000000 and 1000000",
  (value) => Number.isInteger(value) && Math.abs(value as number) <= 1e6,
);
const decimal = plain(
  "an integer in quotes",
  (value) => typeof value === "string" && /^-?\d+$/.test(value),
);
const polynomial = list(decimal);
const monomials = list((value, path) => {
  if (!Array.isArray(value) || value.length !== 3) throw unreadable(`${path} must have 3 items`);
  for (const [at, shape] of [decimal, small, small].entries()) shape(value[at], `${path}[${at}]`);
});
const term: Shape = (value, path) => {
  const isIdentity = isObject(value) && value.identity !== undefined;
  const source: Record<string, Shape> = isIdentity ? { identity: list(small) } : { step: small };
  record({ ...source, shift: small, multiplier: polynomial })(value, path);
};
const step = record({ terms: list(term), divisor: polynomial, norm: optional(decimal) });
const initial: Shape = (value, path) => {
  if (!isObject(value)) throw unreadable(`${path} must be an object`);
  for (const [index, entry] of Object.entries(value)) {
    if (!/^(0|[1-9]\d{0,5})$/.test(index)) throw unreadable(`the keys of ${path} must be indices`);
    decimal(entry, `${path}.${index}`);
  }
};
const quotient = { numerator: monomials, denominator: monomials };
const patterns = list(
  plain("a pattern of 0 and 1", (value) => typeof value === "string" && /^[01]+$/.test(value)),
);
const telescoping = record({ operator: list(polynomial), numerator: monomials });
const generatingFunction = record(quotient);
const shorter = optional(list(polynomial));
const recurrence = record({
  order: small,
  degree: small,
  coefficients: list(polynomial),
  validFrom: small,
  initial,
  status: plain('"proved"', (status) => status === "proved"),
});
const differentialEquation = optional(record({ coefficients: list(polynomial), step }));
const anything: Shape = () => {};

/** For each family: the version that has it, its subject, and the other members that it needs. */
const FAMILIES = new Map<unknown, [number, Record<string, Shape>, Record<string, Shape>]>([
  ["balanced", [1, { rows: small }, {}]],
  ["not-alone", [1, { rows: small }, { telescoping }]],
  ["constant-term", [1, quotient, { telescoping }]],
  ["balanced-avoiding", [2, { rows: small, across: patterns, down: patterns }, {
    generatingFunction,
    shorter,
    telescoping,
  }]],
  ["derangements", [2, {
    shifts: list(small),
    circular: plain("true or false", (value) => typeof value === "boolean"),
  }, { generatingFunction, telescoping, idle: optional(small) }]],
  ["latin", [2, { rows: small }, { telescoping, shorter }]],
  ["regular", [2, { sum: small, maxEntry: small }, {}]],
]);

/** The first version of the format that has this family with these members. */
export function versionFor(
  family: string,
  { idle, shorter }: Pick<Certificate, "idle" | "shorter">,
): Certificate["version"] {
  if (idle !== undefined || family === "latin" && shorter) return 3;
  return FAMILIES.get(family)![0] as 1 | 2;
}

/** JSON.parse keeps only the last of two members with one name, so the text would have more. */
export function requireSingleMembers(given: unknown, value: unknown): void {
  const colons = (text: string): number => text.split(":").length;
  if (typeof given !== "string" || colons(given) === colons(JSON.stringify(value))) return;
  throw unreadable("it gives a member twice");
}

/** A certificate from its JSON text, or from the parsed value. */
export function readCertificate(given: unknown): Certificate {
  let value = given;
  try {
    if (typeof given === "string") value = JSON.parse(given.trim());
  } catch (error) {
    if ((given as string).trim() === "") throw unreadable("it is empty");
    const place = /line \d+ column \d+/.exec((error as Error).message);
    throw unreadable(`it is not valid JSON${place ? ` at ${place[0]}` : ", or is cut short"}`);
  }
  if (!isObject(value) || value.format !== "gridcount-certificate") {
    throw unreadable('it does not have "format": "gridcount-certificate"');
  }
  const { version } = value;
  if (!Number.isInteger(version)) {
    throw unreadable("its version must be a whole number, with no quotes");
  }
  if (version !== 1 && version !== 2 && version !== 3) {
    throw new InputError(
      `Cannot read the certificate: its version is ${version}, and this release reads versions ` +
        "1 to 3. Use the release that wrote it, or prove the recurrence again.",
    );
  }
  const [since, parameters, members] =
    FAMILIES.get(isObject(value.subject) && value.subject.family) ?? [];
  if (!since) throw unreadable(`subject.family must be one of ${[...FAMILIES.keys()].join(", ")}`);
  const subject = record({ family: anything, ...parameters });
  const common = { format: anything, version: anything, recurrence, differentialEquation };
  record({ ...common, subject, ...members, steps: list(step) })(value, "");
  requireSingleMembers(given, value);
  const certificate = value as unknown as Certificate;
  const needed = versionFor(certificate.subject.family, certificate);
  if (version < needed) throw unreadable(`what it holds needs version ${needed}`);
  return certificate;
}
