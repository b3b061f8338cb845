// What can be said of a template or a piece of code before a run. Neither language is loaded for a simple one.
import { sentences } from "../../base/text/phrase.ts";
import { simpleExpression } from "./code/simple.ts";
import { hasHoles } from "../load/values.ts";
import { plainParts } from "./liquid/plain.ts";

/** `offset` is the place of the fault in the template. */
export async function templateProblem(
  source: string,
): Promise<{ message: string; offset: number } | undefined> {
  if (!hasHoles(source) || plainParts(source)) return undefined;
  const problem = (await import("./liquid/full.ts")).parsingProblem(source);
  if (!problem) return undefined;
  const { message, suggestion, offset } = problem;
  return {
    message: suggestion ? sentences(`${message}.`, suggestion).replace(/\.$/, "") : message,
    offset,
  };
}

/** Such as `SyntaxError on line 2: …`. */
export async function codeProblem(code: string): Promise<string | undefined> {
  if (simpleExpression(code)) return undefined;
  return await (await import("../../language/javascript/evaluate.ts")).syntaxProblem(code);
}
