// Users' JavaScript, run by QuickJS in WebAssembly, where it can reach nothing of ours.
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { type Job, type Language, MOST_JSON_CHARACTERS, type Trouble } from "./job.ts";
import { submit } from "./pool.ts";
import { tooLarge } from "./troubles.ts";

export const SCRIPT_TIMEOUT_MS = 5000;

export interface EvaluateOptions extends Pick<Job, "setup" | "givesLast"> {
  readonly language?: Language;
  /** Absent: 5 seconds. 0 is no limit. */
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal;
  /** Takes what the script gives to `console.log` and the like, or to `log`. */
  log?(line: string): void;
}

/**
 * The value of an expression, or of a body with `return`. Either may use `await`. The variables
 * become globals. They go in as JSON, and the value comes out as JSON. Throws `ScriptError`.
 */
export async function evaluate(
  code: string,
  variables: Record<string, unknown>,
  options: EvaluateOptions = {},
): Promise<unknown> {
  const { language = "javascript", timeoutMs = SCRIPT_TIMEOUT_MS, signal, log } = options;
  const { setup, givesLast } = options;
  const job = { code, language, timeoutMs, setup, givesLast, variables: toJson(variables) };
  const { json, trouble } = await submit(job, { signal, log });
  if (trouble) throw new ScriptError(trouble);
  return json === undefined ? undefined : JSON.parse(json);
}

/** Why some code cannot be compiled, such as `SyntaxError on line 2: …`. None of it is run. */
export async function syntaxProblem(
  code: string,
  language: Language = "javascript",
): Promise<string | undefined> {
  const { trouble } = await submit({ code, language, timeoutMs: SCRIPT_TIMEOUT_MS }, {});
  return trouble?.problem.replace(/^failed with /, "");
}

/** A script threw, or was ended. */
export class ScriptError extends UkiryuError {
  static {
    this.prototype.name = "ScriptError";
  }
  declare readonly code: Trouble["code"];
  /** The message without its subject and its full stop: "timed out after 5s". */
  readonly problem: string;

  constructor({ code, problem }: Trouble) {
    super(code, `The script ${problem}.`);
    this.problem = problem;
  }
}

export function toJson(variables: Record<string, unknown>): string {
  const entries = Object.entries(variables)
    .map(([name, value]) => value === undefined ? [name] : [name, value]);
  let json: string;
  try {
    json = JSON.stringify(entries);
  } catch (error) {
    const problem = `was given a value that is not JSON: ${messageOf(error).split("\n")[0]}`;
    throw new ScriptError({ code: "tool_error", problem });
  }
  if (json.length > MOST_JSON_CHARACTERS) throw new ScriptError(tooLarge("was given"));
  return json;
}
