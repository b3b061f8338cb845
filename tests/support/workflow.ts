import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { execute } from "../../lib/workflow/run/execute.ts";

/**
 * Runs a workflow one task at a time, with no check before and no journal. It runs in `cwd` if that
 * is given, and otherwise in a folder that is gone when it returns.
 */
export async function runYaml(
  yaml,
  { files = {}, inputs = {}, ...settings }: Record<string, unknown> = {},
) {
  const folder = settings.cwd ?? fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "ukiryu-test-")));
  const at = (name) => join(folder, name);
  try {
    for (
      const [name, content] of Object.entries({
        ...files,
        "workflow.yaml": typeof yaml === "string" ? yaml : JSON.stringify(yaml),
      })
    ) {
      fs.mkdirSync(dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), content);
    }
    const events = [];
    const onEvent = (event) => {
      events.push(event);
      settings.onEvent?.(event);
    };
    const definition = await readDefinition(at("workflow.yaml"), settings.formats);
    const result = await execute(
      definition,
      inputs,
      settingsFor({ maxParallelism: 1, ...settings, cwd: folder, onEvent }),
    );
    const trace = fs.existsSync(at("trace.txt"))
      ? fs.readFileSync(at("trace.txt"), "utf8").split("\n").slice(0, -1)
      : [];
    return {
      ...result,
      folder,
      events,
      trace,
      step: (name) => result.steps.find((step) => step.name === name),
    };
  } finally {
    if (!settings.cwd) fs.rmSync(folder, { recursive: true });
  }
}
