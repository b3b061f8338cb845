import { isMapping } from "../../base/document/document.ts";
import { count } from "../../base/text/phrase.ts";
import { written } from "./keys.ts";
import type { StepType } from "./step_type.ts";

const TIMEOUT_MS = 60_000;

export default {
  preview(site) {
    const lines = (written(site, "content") ?? "").trim().split("\n");
    return `script ${lines.length === 1 ? lines[0] : `of ${count(lines.length, "line")}`}`;
  },
  async run(work) {
    const { step, settings, scope, mock } = work;
    if (mock) return { output: mock.value };
    const code = written(work, "content") ?? "";
    const hasTools = "tools" in step.keys || "tools_js" in step.keys;
    const host = hasTools ? await (await import("./script_tools.ts")).hostFor(work) : undefined;
    const timeoutMs = step.timeoutMs ?? settings.timeoutMs ?? TIMEOUT_MS;
    const output = await scope.evaluate(code, { timeoutMs, host });
    return { output: isMapping(output) ? { ...output, ts: output.ts ?? Date.now() } : output };
  },
} satisfies StepType;
