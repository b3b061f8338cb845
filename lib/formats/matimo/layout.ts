// Where a definition puts each value. It is worked out once, for the calls and the checks alike.
import { isMapping, type Path, textAt } from "../../base/document/document.ts";
import { sourcesOf } from "./encodings.ts";
import type { Definition, Execution } from "./schema.ts";
import { parseTemplate, type Place, type Slot, slotsIn, type Template } from "./template.ts";

export interface Layout {
  readonly definition: Definition;
  readonly uses: readonly Use[];
  /** The declared parameters that no text places. */
  readonly unplaced: readonly string[];
  /** Where a request takes those. Absent: nowhere. */
  readonly overflow?: "query" | "body";
  parse(text: string, place: Place): Template;
}

/** A placeholder, and where it is written. */
export interface Use extends Slot {
  readonly place: Place;
  readonly path: Path;
}

export function layoutOf(definition: Definition): Layout {
  const { execution } = definition;
  const declared = Object.keys(definition.parameters ?? {});
  const encodings = execution.type === "http" && execution.parameter_encoding || [];
  const known = new Set([...declared, ...encodings.map(({ target }) => target)]);
  const parse = parserOf(known);
  const uses = Object.entries(placesOf(execution)).flatMap(([key, place]) =>
    textsIn(execution[key as keyof Execution], ["execution", key]).flatMap(({ text, path }) =>
      slotsIn(parse(text, place)).map((slot) => ({ ...slot, place, path }))
    )
  );
  for (const [index, encoding] of encodings.entries()) {
    const path = ["execution", "parameter_encoding", index, "source"];
    const slots = sourcesOf(encoding).filter((name) => !known.has(name)).flatMap((name) =>
      slotsIn(parse(`{${name}}`, "body"))
    );
    uses.push(...slots.map((slot) => ({ ...slot, place: "body" as const, path })));
  }
  const placed = new Set(uses.flatMap(({ name, expression }) => expression?.names ?? name));
  for (const encoding of encodings.toReversed()) {
    if (placed.has(encoding.target)) sourcesOf(encoding).forEach((name) => placed.add(name));
  }
  const takesAll = execution.type === "script" || execution.type === "function";
  const unplaced = takesAll ? [] : declared.filter((name) => !placed.has(name));
  return { definition, uses, unplaced, overflow: overflowOf(execution), parse };
}

/** Each call asks for the same templates, so they are kept. */
function parserOf(known: ReadonlySet<string>): Layout["parse"] {
  const kept: Partial<Record<Place, Map<string, Template>>> = {};
  return (text, place) => {
    const templates = kept[place] ??= new Map();
    if (!templates.has(text)) templates.set(text, parseTemplate(text, place, known));
    return templates.get(text);
  };
}

function placesOf(execution: Execution): Record<string, Place> {
  if (execution.type === "command") {
    return { command: "argument", args: "argument", cwd: "argument", env: "variable" };
  }
  if (execution.type !== "http") return {};
  return { url: "url", headers: "header", query_params: "query", body: "body" };
}

function textsIn(value: unknown, path: Path): { text: string; path: Path }[] {
  if (typeof value === "string") return [{ text: value, path }];
  if (Array.isArray(value)) return value.flatMap((item, index) => textsIn(item, [...path, index]));
  if (!isMapping(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => textsIn(inner, [...path, key]));
}

/**
 * The specification's requests have no `body` and mean their parameters to be sent. A file that
 * does write out its body, or its query, has said all that goes there.
 */
function overflowOf(execution: Execution): Layout["overflow"] {
  if (execution.type !== "http" || execution.body !== undefined) return undefined;
  if (["POST", "PUT", "PATCH"].includes(methodOf(execution))) return "body";
  return execution.query_params ? undefined : "query";
}

export function methodOf({ method = "GET" }: Execution<"http">): string {
  return method.toUpperCase();
}

/** The parameters whose values go nowhere. */
export function unsentIn({ unplaced, overflow }: Layout): readonly string[] {
  return overflow ? [] : unplaced;
}

/** A command's arguments, as they were written. */
export function argumentsOf({ args }: Execution<"command">): string[] {
  return entriesOf(args).map(([, text]) => text);
}

/** The entries of a list or a mapping of scalars, each as it was written: `1.10` is not `1.1`. */
export function entriesOf(scalars: object = {}): [string, string][] {
  return Object.keys(scalars).map((key) => [
    key,
    textAt(scalars, Array.isArray(scalars) ? Number(key) : key),
  ]);
}
