// What a condition can look at, and the `${…}` references that lead into it.
import { valueAt } from "../../base/document/document.ts";
import { isJson, textsOf, type Values } from "../input/values.ts";
import type { ExecuteOptions } from "../options.ts";
import type { Result } from "../result.ts";
import type { Mask } from "../secrets.ts";
import type { Condition, Signature } from "../signature.ts";

/** A call, a workflow or a step: whatever is held to conditions. */
export interface Subject extends Pick<Signature, "pre" | "post"> {
  /** What messages call it. */
  readonly title: string;
  /** The tool or the workflow whose trust its checks count towards. Absent: none. */
  readonly owner?: string;
  readonly values: Values;
  readonly mask: Mask;
  readonly options: ExecuteOptions;
  /** Whether a tool that is not a program on PATH can be called all the same. */
  hasTool?(name: string): Promise<boolean>;
}

/** What a run that succeeded has left. */
export type Aftermath = Pick<Result, "data" | "durationMs"> & Partial<Result>;

/** Before the run there is no result. */
export interface Situation extends Subject {
  readonly result?: Aftermath;
  readonly requests?: { statusesFor(condition: Condition): number[] };
}

const REFERENCE = /\$\{(inputs|outputs)\.([\w.-]+)\}/g;

/** The paths into the output that a condition's references have. */
export function outputsNamedIn({ path = "", command = [] }: Condition): string[] {
  return [path, ...command].flatMap((text) => [...text.matchAll(REFERENCE)])
    .filter(([, side]) => side === "outputs").map(([, , name]) => name);
}

/** The text with its references filled in: once for each item of a list, never for an absent value. */
export function fill(
  text: string,
  situation: Situation,
  escape = (value: string): string => value,
): string[] {
  const [match] = text.matchAll(REFERENCE);
  if (!match) return [text];
  const [whole, side, name] = match;
  const values = side === "inputs" ? inputTexts(name, situation) : outputTexts(name, situation);
  const endings = fill(text.slice(match.index + whole.length), situation, escape);
  return values.flatMap((value) =>
    endings.map((ending) => text.slice(0, match.index) + escape(value) + ending)
  );
}

/** The text of each item of a parameter, or of a field inside one. */
export function inputTexts(path: string, { values }: Situation): string[] {
  if (values.has(path)) return textsOf(values.get(path));
  const [name, ...fields] = path.split(".");
  const value = values.get(name);
  return value !== undefined && isJson(value) ? itemTexts(valueAt(value.json, fields)) : [];
}

function outputTexts(path: string, { result }: Situation): string[] {
  return itemTexts(outputAt(path.split("."), result));
}

function itemTexts(value: unknown): string[] {
  return [value ?? []].flat().map(textOf);
}

export function textOf(value: unknown): string {
  const isNested = typeof value === "object" &&
    [value].flat().some((item) => typeof item === "object");
  return isNested ? JSON.stringify(value) : String(value);
}

/** A parsed field or, where the data has none of that name, one of the result's own. */
export function outputAt(path: readonly string[], result: Aftermath | undefined): unknown {
  const field = valueAt(result?.data, path);
  const own = { stdout: result?.stdout, stderr: result?.stderr, exit_code: result?.exitCode };
  if (path.length === 0) return field ?? own.stdout;
  return field === undefined ? valueAt(own, path) : field;
}
