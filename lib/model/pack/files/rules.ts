// What a pack must hold to, beyond its shape.
import { type Fault, type Path, valueAt, warning } from "../../../base/document/document.ts";
import { messageOf } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { parseGo } from "../../../language/go/parse.ts";
import { patternFault } from "../../checks/pattern.ts";
import { artifactsOf } from "../machine.ts";
import { namesIn, partsOf } from "../template.ts";
import type { Pack, PackPrompt, PackTool } from "../types.ts";
import { problemWith } from "../variables.ts";
import { machineFaults, reference } from "./machine_rules.ts";
import { pathsOf } from "./portable.ts";

const MEDIA_TYPE = /^[\w.+*-]+\/[\w.+*-]+\s*(?:;|$)/;

export function* packFaults(pack: Pack): Generator<Fault> {
  for (const [key, prompt] of Object.entries(pack.prompts)) {
    yield* templateFaults(pack, prompt, ["prompts", key]);
    yield* variableFaults(prompt, ["prompts", key, "variables"]);
    yield* toolSlips(pack, prompt, ["prompts", key, "tools"]);
  }
  for (const [key, tool] of Object.entries(pack.tools ?? {})) {
    yield* toolFaults(tool, ["tools", key]);
  }
  yield* machineFaults(pack);
  yield* agentFaults(pack);
}

function* templateFaults(pack: Pack, prompt: PackPrompt, base: Path): Generator<Fault> {
  const declared = [
    ...prompt.variables?.map(({ name }) => name) ?? [],
    ...pack.workflow ? ["workflow_context"] : [],
    ...pack.workflow ? artifactsOf(pack.workflow).map((name) => `artifacts.${name}`) : [],
  ];
  const ends = ["", "_prefix", "_suffix"];
  const templates = [[], ...pathsOf(prompt, "model_overrides.*")]
    .flatMap((path) => ends.map((end) => [...path, `system_template${end}`]));
  for (const inner of templates) {
    const template = valueAt(prompt, inner);
    if (typeof template !== "string") continue;
    const path = [...base, ...inner];
    try {
      const parts = partsOf(template, pack.fragments ?? {}, (name) => declared.includes(name));
      for (const name of namesIn(parts)) {
        if (declared.includes(name) || declared.includes(name.split(".")[0])) continue;
        const suggestion = didYouMean(name, declared) || "Add it to the prompt's variables.";
        yield warning(path, "undeclared-variable", `{{${name}}} is not declared`, suggestion);
      }
      const other = parts.map((part) => /\{\{[^{}]{1,80}\}\}/.exec(String(part))?.[0]).find(
        Boolean,
      );
      if (other) yield warning(path, "template", `${other} is not a variable, and stays as it is`);
    } catch (error) {
      yield thrown(path, "template", error);
    }
  }
}

function* variableFaults({ variables = [] }: PackPrompt, base: Path): Generator<Fault> {
  for (const [index, variable] of variables.entries()) {
    const path = [...base, index];
    const { name, required, validation } = variable;
    if (variables.findIndex((other) => other.name === name) < index) {
      yield {
        path: [...path, "name"],
        rule: "duplicate",
        message: `${show(name)} is declared twice`,
      };
    }
    const fault = patternFault(validation?.pattern ?? "");
    if (fault) {
      const message = `${show(validation?.pattern)} is not an RE2 pattern: ${fault}`;
      yield { path: [...path, "validation", "pattern"], rule: "pattern", message };
      continue;
    }
    if (variable.default === undefined || variable.default === null) continue;
    const problem = required
      ? "is never used, since the variable is required"
      : problemWith(variable, variable.default);
    if (problem) {
      yield warning([...path, "default"], "default", `The default of "${name}" ${problem}`);
    }
  }
}

/** Any other name may be a tool of the register, or of the caller, so only a near miss is told. */
function* toolSlips({ tools = {} }: Pack, prompt: PackPrompt, base: Path): Generator<Fault> {
  for (const [index, name] of (prompt.tools ?? []).entries()) {
    const unlisted = Object.keys(tools).filter((key) => !prompt.tools?.includes(key));
    const suggestion = Object.hasOwn(tools, name) ? "" : didYouMean(name, unlisted);
    const message = `The pack defines no tool ${show(name)}`;
    if (suggestion) yield warning([...base, index], "reference", message, suggestion);
  }
}

function* toolFaults(tool: PackTool, base: Path): Generator<Fault> {
  const headers = Object.keys(tool.http?.request?.header_params ?? {});
  const templates = [
    ["mock_template"],
    ["http", "url"],
    ...headers.map((name) => ["http", "request", "header_params", name]),
  ];
  for (const path of templates) {
    try {
      parseGo(String(valueAt(tool, path) ?? ""));
    } catch (error) {
      yield thrown([...base, ...path], "template", error);
    }
  }
  if ((tool.parameters?.type ?? "object") !== "object") {
    const message = `The arguments are of the type ${show(tool.parameters?.type)}, expected object`;
    yield { path: [...base, "parameters", "type"], rule: "wrong-value", message };
  }
}

function* agentFaults({ agents, prompts, workflow }: Pack): Generator<Fault> {
  if (!agents) return;
  yield* reference(["agents", "entry"], agents.entry, "member", agents.members);
  for (const [key, { state }] of Object.entries(agents.members)) {
    const path = ["agents", "members", key];
    yield* reference(path, key, "prompt", prompts);
    yield* reference([...path, "state"], state, "state", workflow?.states ?? {});
    for (const side of ["input_modes", "output_modes"] as const) {
      for (const [index, mode] of agents.members[key][side]?.entries() ?? []) {
        const message = `${show(mode)} is not a media type, such as text/plain`;
        if (!MEDIA_TYPE.test(mode)) yield warning([...path, side, index], "wrong-value", message);
      }
    }
  }
}

function thrown(path: Path, rule: string, error: unknown): Fault {
  return { path, rule, message: messageOf(error).replace(/\.$/, "") };
}
