// What a scenario's author should know before it is run.
import { type Fault, locate, type Path, valueAt, warning } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { checkProblem } from "../checks/problem.ts";
import { badCheck } from "../pack/files/cautions.ts";
import { pathsOf } from "../pack/files/portable.ts";
import type { Pack } from "../pack/types.ts";
import type { Entry } from "./arena.ts";

const ASSERTIONS = [
  "turns.*.assertions.*",
  "turns.*.all_turns.assertions.*",
  "conversation_assertions.*",
];
const TOOL_KEYS = ["tool", "tool_name", "tools", "tool_names"];

/** Of a scenario or an eval: each assertion that cannot run, and each name that seems a slip. */
export function cautionsOn(
  { document, at }: Pick<Entry, "document" | "at">,
  pack?: Pack,
): Finding[] {
  const spec = valueAt(document.data, at);
  const faults = ASSERTIONS.flatMap((pattern) => pathsOf(spec, pattern))
    .flatMap((path) => [...assertionFaults(valueAt(spec, path), [...at, ...path], pack)]);
  return faults.map((fault) => locate(document, fault));
}

function* assertionFaults(check: unknown, path: Path, pack?: Pack): Generator<Fault> {
  const problem = checkProblem(check, "assertion");
  if (problem) yield badCheck(path, problem);
  // A tool with a slip in its name is never called, so a check that it is not would always pass.
  const listed = Object.values(pack?.prompts ?? {}).flatMap(({ tools = [] }) => tools);
  const known = [...Object.keys(pack?.tools ?? {}), ...listed];
  for (const key of TOOL_KEYS) {
    for (const name of [valueAt(check, ["params", key])].flat()) {
      if (typeof name !== "string" || known.some((each) => name.includes(each))) continue;
      const suggestion = didYouMean(name, known);
      const message = `The project has no tool ${show(name)}`;
      if (suggestion) yield warning([...path, "params", key], "reference", message, suggestion);
    }
  }
}
