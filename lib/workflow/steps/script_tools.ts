// The tools that a script step lists, as functions of the script. They need no `await`.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import type { CodeOptions } from "../scope/code/run.ts";
import { fileTools } from "./file_tools.ts";
import { jsonIn } from "./json.ts";
import { nestedDefinition } from "./nested.ts";
import type { Work } from "./step_type.ts";

type Call = (args: Mapping) => Promise<unknown>;

export async function hostFor(work: Work): Promise<CodeOptions["host"]> {
  const calls = new Map<string, Call>();
  for (const entry of await entriesOf(work)) {
    for (const [name, call] of await callsOf(entry, work)) calls.set(name, call);
  }
  const names = [...calls.keys()];
  // Only `callTool` reaches a tool whose name is taken by a variable or a helper.
  const source = `(function ({ ask, drive }) {
    const names = ${JSON.stringify(names)};
    const call = this.callTool = (name, args) => drive(ask("call", name, args ?? {}));
    this.listTools = () => names.map((name) => ({ name }));
    for (const name of names) this[name.replace(/[^\\w$]/g, "_")] ??= (args) => call(name, args);
  })`;
  return {
    library: { source, waits: [] },
    answer(_, [name, args]) {
      const call = calls.get(String(name));
      if (!call) {
        throw refusal(
          `There is no tool ${show(name)}: the step lists ${either(names, "and") || "none"}.`,
        );
      }
      if (!isMapping(args)) {
        throw refusal(`${show(name)} was given ${show(args)}, expected a mapping.`);
      }
      return call(args);
    },
  };
}

async function entriesOf({ step: { keys }, scope }: Work): Promise<unknown[]> {
  const computed = typeof keys.tools_js === "string" ? await scope.evaluate(keys.tools_js) : [];
  return [keys.tools ?? [], computed ?? []].flat();
}

async function callsOf(entry: unknown, work: Work): Promise<[string, Call][]> {
  const tools = typeof entry === "string" ? await fileTools(entry, work) : [];
  if (tools.length > 0) {
    return tools.map(({ name, target }) => [name, async (args) => {
      const { data, stdout } = await work.call(target, args);
      return data !== undefined ? data : jsonIn(stdout.trim()) ?? stdout.trim();
    }]);
  }
  const { workflow, args: fixed } = isMapping(entry) ? entry : { workflow: entry, args: {} };
  if (typeof workflow !== "string") {
    throw refusal(`"tools" has ${show(entry)}, expected the name of a tool or of a workflow.`);
  }
  const definition = await nestedDefinition({ workflow }, work);
  const inputs = await work.scope.value(fixed ?? {}) as Mapping;
  return [[workflow, async (args) => (await work.nest(definition, { ...args, ...inputs })).output]];
}

function refusal(message: string): UkiryuError {
  return new UkiryuError("step_failed", message);
}
