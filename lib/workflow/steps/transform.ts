import type { Mapping } from "../../base/document/document.ts";
import type { Scope } from "../scope/scope.ts";
import { jsonIn } from "./json.ts";
import type { Work } from "./step_type.ts";

/** Lets code use data as its text too: `output.items`, `JSON.parse(output)` and `output.trim()`. */
const ALSO_AS_TEXT = `if (typeof output === "object" && output !== null) {
  const data = output, base = Object.create(Object.getPrototypeOf(data));
  const text = () => JSON.stringify(data);
  const give = (name, value) => Object.defineProperty(base, name, { value, writable: true });
  give("toString", text);
  for (const name of ["trim", "split", "match", "replace", "startsWith", "endsWith"]) {
    give(name, (...args) => text()[name](...args));
  }
  Object.setPrototypeOf(data, base);
}`.replaceAll("\n", " ");

/** Takes an output through the step's `transform`, and then its `transform_js`. */
export async function transformed(
  output: unknown,
  { step: { keys }, scope }: Work,
  variables?: Mapping,
): Promise<unknown> {
  const { transform, transform_js: code } = keys;
  if (typeof transform === "string" && transform !== "") {
    output = await filledIn(transform, scope.with({ ...variables, output }));
  }
  if (typeof code !== "string" || code === "") return output;
  const options = { givesLast: true, before: ALSO_AS_TEXT };
  return await scope.with({ ...variables, output }).evaluate(code, options);
}

export async function filledIn(template: string, scope: Scope): Promise<unknown> {
  // Pasted as it is, a value with a quote in it would break the JSON, or add keys to it.
  if (/^\s*(?:\[|\{\s*")/.test(template.replace(/\{%[^]*?%\}/g, ""))) {
    const { jsonText } = await import("./holes.ts");
    const data = jsonIn(jsonText(await scope.pieces(template)).trim());
    if (data !== undefined) return data;
  }
  const text = (await scope.text(template)).trim();
  const data = jsonIn(text);
  return data === undefined ? text : data;
}
