import type { Mapping } from "../../base/document/document.ts";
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
    const text = (await scope.with({ ...variables, output }).text(transform)).trim();
    const data = jsonIn(text);
    output = data === undefined ? text : data;
  }
  if (typeof code !== "string" || code === "") return output;
  const options = { givesLast: true, before: ALSO_AS_TEXT };
  return await scope.with({ ...variables, output }).evaluate(code, options);
}
