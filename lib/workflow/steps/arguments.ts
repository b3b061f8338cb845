// What a step gives to a workflow that it calls.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import type { Scope } from "../scope/scope.ts";
import { checkInputs, onlyRead, parametersOf } from "../tool/inputs.ts";
import type { Definition } from "../workflow.ts";
import { isTemplate } from "./keys.ts";

/** Works out each argument, and holds them all to the workflow's inputs. */
export async function inputsFor(
  callee: Definition,
  written: Mapping,
  scope: Scope,
): Promise<Mapping> {
  const texts = (await parametersOf(callee))
    .filter(({ type, shape }) => type === "string" && !shape).map(({ name }) => name);
  const entries: [string, unknown][] = [];
  for (const [name, argument] of Object.entries(await onlyRead(callee, written))) {
    const code = expressionIn(argument);
    const value = await (code === undefined ? scope.value(argument) : scope.evaluate(code));
    // A hole keeps its value's type, unless the input asks for text.
    const isPrinted = typeof argument === "string" && texts.includes(name) &&
      typeof (value ?? "") !== "string";
    entries.push([name, isPrinted ? await scope.text(argument) : value]);
  }
  return await checkInputs(callee, Object.fromEntries(entries));
}

/** The JavaScript of an argument that is written as `{ expression: … }`. */
function expressionIn(argument: unknown): string | undefined {
  const isOnly = isMapping(argument) && Object.keys(argument).length === 1;
  return isOnly && typeof argument.expression === "string" ? argument.expression : undefined;
}

/** Whether an argument's value is known before the run. */
export function isLiteral(argument: unknown): boolean {
  return expressionIn(argument) === undefined && !isTemplate(JSON.stringify(argument) ?? "");
}
