// Whether some code is an expression or a body is found by compiling it as each.
import type { QuickJSContext } from "quickjs-emscripten-core";
import type { Job } from "./job.ts";
import type { Thrown } from "./troubles.ts";

/** The name that a user's code has in a stack trace. */
export const FILE = "script";
const PLACE = /[ (]script:(\d+)(?::(\d+))?/;

export type Translate = (source: string) => string;

interface Refusal extends Thrown {
  readonly line: number;
  readonly column: number;
}

/** A program that does what the code says, on the same lines, and gives its value or a promise of it. */
export function compile(
  { code, givesLast }: Job,
  context: QuickJSContext,
  translate?: Translate,
): string | Thrown {
  const trimmed = code.trimEnd();
  const asExpression = attempt(`(async () => ( ${trimmed.replace(/;$/, "")}\n))`);
  if (typeof asExpression === "string") return `${asExpression}()`;
  const asProgram = givesLast && attempt(trimmed);
  if (typeof asProgram === "string") return asProgram;
  const asBody = attempt(`(async () => { ${trimmed}\n})`);
  if (typeof asBody === "string") return `${asBody}()`;

  // The reading that got further is the one that its author meant.
  const lead = asExpression.line - asBody.line || asExpression.column - asBody.column;
  const refusal = lead > 0 ? asExpression : asBody;
  const lastLine = trimmed.split("\n").length;
  if (refusal.line <= lastLine) return refusal;
  return {
    name: "SyntaxError",
    message: "the code is incomplete, or a bracket has no partner",
    line: lastLine,
  };

  function attempt(wrapped: string): string | Refusal {
    const source = translate ? translated(wrapped, translate) : wrapped;
    return typeof source === "string" ? refusalOf(source, context) ?? source : source;
  }
}

/** The innermost line of the user's code in a stack trace. */
export function lineIn(stack: string | undefined): number | undefined {
  const place = PLACE.exec(stack ?? "");
  return place ? Number(place[1]) : undefined;
}

function translated(source: string, translate: Translate): string | Refusal {
  try {
    return translate(source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const [, message = error.message, line = 1, column = 0] =
      /^(.*) \((\d+):(\d+)\)$/s.exec(error.message) ?? [];
    return { name: "SyntaxError", message, line: Number(line), column: Number(column) };
  }
}

function refusalOf(source: string, context: QuickJSContext): Refusal | undefined {
  using compiled = context.evalCode(source, FILE, { type: "global", compileOnly: true });
  if (!compiled.error) return undefined;
  const { name, message = "", stack = "" } = context.dump(compiled.error) ?? {};
  const [, line = 1, column = 0] = PLACE.exec(stack) ?? [];
  return { name, message, line: Number(line), column: Number(column) };
}
