import type { Path } from "../../base/document/document.ts";
import { definitionOf } from "../load/read.ts";
import { execute } from "../run/execute.ts";
import type { Complaint } from "./expect/check.ts";
import type { Hook } from "./schema.ts";
import type { Staging } from "./stage.ts";

const USUAL_TIMEOUT_MS = 30_000;

/** Runs a hook as a workflow of one command, so that it is under the same policy as the steps. */
export async function runHook(
  hook: Hook | undefined,
  path: Path,
  { suite, settings }: Staging,
): Promise<Complaint[]> {
  if (!hook) return [];
  const name = String(path.at(-1));
  // A hook is no template.
  const exec = hook.exec.replace(/\{[{%]/g, "{% raw %}$&{% endraw %}");
  const steps = { [name]: { type: "command", exec, timeout: hook.timeout ?? USUAL_TIMEOUT_MS } };
  const definition = await definitionOf({ ...suite.definition.document, data: { steps } });
  const run = await execute(definition, {}, settings);
  const error = run.steps[0].error ?? run.error;
  return error
    ? [{ rule: "hook", message: `The hook ${name} failed. ${error.message}`, path }]
    : [];
}
