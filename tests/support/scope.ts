import { parseYaml } from "../../lib/base/document/yaml.ts";
import { definitionOf } from "../../lib/workflow/load/read.ts";
import { Memory } from "../../lib/workflow/scope/memory.ts";
import { Scope } from "../../lib/workflow/scope/scope.ts";

/** A scope after steps that gave `outputs`. `read` lists each step whose output was then asked for. */
export async function scopeWith(outputs = {}, options: Record<string, unknown> = {}) {
  const { yaml = "steps: { here: { type: noop } }", file = "/flows/a.yaml", settings, ...rest } =
    options;
  const definition = await definitionOf(parseYaml(yaml, file));
  const [read, logged] = [[], []];
  const output = (name) => {
    read.push(name);
    return outputs[name];
  };
  const past = {
    names: () => Object.keys(outputs),
    has: (name) => Object.hasOwn(outputs, name),
    output,
    raw: output,
    history: (name) =>
      Object.hasOwn(outputs, name) ? [{ output: output(name), at: 1, serial: 0 }] : [],
  };
  const scope = new Scope({
    ...{ definition, past, inputs: {}, memory: new Memory(), step: definition.steps.get("here") },
    settings: { cwd: "/", ...settings },
    log: (line) => logged.push(line),
    ...rest,
  });
  return { scope, read, logged };
}
