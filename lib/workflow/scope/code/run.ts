// A piece of a workflow's JavaScript, run in the sandbox. Import this lazily.
import type { Mapping } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { evaluate, SCRIPT_TIMEOUT_MS, ScriptError } from "../../../language/javascript/evaluate.ts";
import type { Host } from "../../../language/javascript/hosted/run.ts";
import type { MemoryChange } from "../../events.ts";
import { type Frame, record } from "../frame.ts";
import { associationOf } from "../permissions.ts";
import { subjectOf } from "../place.ts";
import { isVariable, variable, variableNames } from "../variables.ts";
import { HELPER_NAMES, helpersNamed } from "./helpers.ts";
import { copyOf, MEMORY, memoryUses } from "./memory_copy.ts";
import { reached, reachesAll, reachOf } from "./reach.ts";

export interface CodeOptions {
  /** Absent: 5 seconds. 0 is no limit. */
  readonly timeoutMs?: number;
  /** Whether statements with no `return` give the value of the last. */
  readonly givesLast?: boolean;
  /** Statements of our own that run first, and see the same variables. */
  readonly before?: string;
  /** Functions that the code can wait for, such as tools. */
  readonly host?: Pick<Host, "library" | "answer">;
}

interface Answer {
  readonly value?: unknown;
  readonly changes: readonly MemoryChange[];
}

/** The global that brings the setup what it knows of the run. */
const GIVEN = "__given";
/** Visor wraps the outputs of a step that ran for each item. Ours are the list itself. */
const ITEMS = `Object.defineProperty(Array.prototype, "forEachItems", { get() { return this; } });`;

/** Code that throws has changed nothing in the memory. */
export function runCode(frame: Frame, code: string, options: CodeOptions): Promise<unknown> {
  const run = async (): Promise<unknown> => {
    const { value, changes } = await answerOf(frame, code, options);
    for (const change of changes) record(frame, change);
    return value;
  };
  // One that waits for a tool would hold up all the others.
  const needsTurn = memoryUses(code).mayWrite && !frame.hasTurn && !options.host;
  return needsTurn ? frame.memory.inTurn(run) : run();
}

async function answerOf(frame: Frame, code: string, options: CodeOptions): Promise<Answer> {
  const { timeoutMs = SCRIPT_TIMEOUT_MS, givesLast, host } = options;
  const { setup, variables } = await preparation(frame, code, options.before);
  const common = { setup, timeoutMs, signal: frame.signal, log: (line: string) => frame.log(line) };
  try {
    if (!host) return await evaluate(code, variables, { ...common, givesLast }) as Answer;
    const { runHosted } = await import("../../../language/javascript/hosted/run.ts");
    return await runHosted(code, { ...common, ...host, variables }) as Answer;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    const cause = error.code === "tool_error" ? "step_failed" : error.code;
    throw new UkiryuError(cause, `${subjectOf(frame, "code", code)} ${error.problem}.`);
  }
}

async function preparation(
  frame: Frame,
  code: string,
  before = "",
): Promise<{ setup: string; variables: Mapping }> {
  const reach = reachOf(before ? `${code}\n;${before}` : code);
  const isOpen = reachesAll(code);
  const names = (name: string): boolean => isOpen || reach.has(name);
  const given = {
    association: associationOf(frame),
    files: reach.has("loadConfig") &&
      await (await import("./load_config.ts")).configsIn(frame, code),
    memory: names("memory") && copyOf(frame, isOpen ? undefined : memoryUses(code).keys),
    history: false as unknown,
  };
  const variables: Mapping = { [GIVEN]: given };
  for (const name of isOpen ? variableNames(frame) : reach.keys()) {
    if (!isVariable(frame, name)) continue;
    const value = variable(frame, name, code);
    variables[name] = isOpen ? value : reached(value, reach.get(name)!);
  }
  // It is not among the keys of `outputs`, so a copy of them all leaves it out.
  if ((isOpen || reach.get("outputs")?.isWhole) && /\bhistory\b/.test(code)) {
    given.history = (variables.outputs as Mapping).history;
  }
  const setup = `(function () {
    const given = this.${GIVEN}, changes = [];
    delete this.${GIVEN};
    if (given.history) Object.defineProperty(outputs, "history", { value: given.history });
    ${helpersNamed(HELPER_NAMES.filter((name) => names(name) && !isVariable(frame, name)))}
    ${given.memory ? MEMORY : ""}
    ${code.includes("forEachItems") ? ITEMS : ""}
    { ${before}
    }
    return (value) => ({ value, changes });
  })`;
  return { setup, variables };
}
