// What a pack may hold and its author should know of: checks that cannot run, and keys with no effect.
import { type Fault, type Path, valueAt, warning } from "../../../base/document/document.ts";
import { ignoredKey } from "../../../formats/check.ts";
import { checkProblem, evalsProblems } from "../../checks/problem.ts";
import type { Pack } from "../types.ts";
import { pathsOf } from "./portable.ts";

const SAMPLING = ["top_k", "frequency_penalty", "presence_penalty"];
const NOT_SENT = "Only temperature, top_p and max_tokens are sent to a model.";

/** The mappings, their keys, the reason, and the one value that has no effect if others have. */
const IGNORED: readonly [string, string[], string, unknown?][] = [
  ["", ["skills", "compositions"], "It is kept in a compiled pack, and not run."],
  ["workflow.states.*", ["skills", "composition"], "It is kept in a compiled pack, and not run."],
  ["prompts.*", ["pipeline"], "Every prompt is rendered, sent and validated in the same way."],
  ["prompts.*", ["media"], "The provider decides which media it takes."],
  ["prompts.*.parameters", SAMPLING, NOT_SENT],
  ["prompts.*.model_overrides.*.parameters", SAMPLING, NOT_SENT],
  ["prompts.*.variables.*", ["binding"], "Give the variable its value."],
  ["prompts.*.tool_policy", ["tool_choice"], "A model is never forced to call a tool.", "required"],
  ["prompts.*.validators.*", ["fail_on_violation"], "A validator always enforces.", false],
  ["tools.*", ["exec"], "Give the program a definition, and list that tool in the prompt."],
  ["tools.*.http", ["multimodal"], "An answer is given to the model as text."],
];

export function* cautionsOf(pack: Pack): Generator<Fault> {
  for (const path of pathsOf(pack, "prompts.*.validators.*")) {
    const problem = checkProblem(valueAt(pack, path), "validator");
    if (problem) yield badCheck(path, problem);
  }
  for (const owner of [[], ...pathsOf(pack, "prompts.*")]) {
    const evals = valueAt(pack, [...owner, "evals"]) as unknown[] ?? [];
    yield* evalsProblems(evals).map(({ index, message }) =>
      badCheck([...owner, "evals", index], message)
    );
  }
  for (const [pattern, keys, reason, only] of IGNORED) {
    for (
      const path of pathsOf(pack, pattern).flatMap((base) => keys.map((key) => [...base, key]))
    ) {
      const value = valueAt(pack, path) ?? undefined;
      if (value !== undefined && value === (only ?? value)) yield ignoredKey(path, reason);
    }
  }
}

export function badCheck(path: Path, problem: string): Fault {
  return warning([...path, "type"], "check", problem.replace(/\.$/, ""));
}
