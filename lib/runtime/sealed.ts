/** Stored records: one line of JSON with a format, a version and a checksum. */
import { attempt } from "./errors.ts";
import { sha256 } from "./sha256.ts";

/** A kind of record, and the version of it that this release writes and reads. */
export interface Format {
  format: string;
  version: number;
}

/** The text of a record. */
export async function seal(format: Format, body: unknown): Promise<string> {
  return `${JSON.stringify({ ...format, sha256: await sha256(JSON.stringify(body)), body })}\n`;
}

/** What is wrong with a file's format version, if anything. An editor may have put it in quotes. */
export function versionFault(found: unknown, version: number): string | undefined {
  if (found === version || found === `${version}`) return undefined;
  const has = found === undefined
    ? "no format version"
    : `format version ${JSON.stringify(found).slice(0, 20)}`;
  return `has ${has}, and this release reads version ${version}`;
}

/** The body of a record, or else what is wrong with it, as in "is damaged". */
export async function unseal<Body extends object>(
  { format, version }: Format,
  text: string,
): Promise<Body | string> {
  const record = attempt(() => JSON.parse(text));
  if (record === undefined) return "is damaged or cut short";
  if (record?.format !== format) return `is not a ${format} file`;
  const fault = versionFault(record.version, version);
  if (fault) return fault;
  const { body } = record;
  const whole = body instanceof Object && record.sha256 === await sha256(JSON.stringify(body));
  return whole ? body as Body : "is damaged: it fails its checksum";
}
