import type { Mapping } from "../../base/document/document.ts";
import { jsonIn } from "./json.ts";
import type { Work } from "./step_type.ts";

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
  return await scope.with({ ...variables, output }).evaluate(code);
}
