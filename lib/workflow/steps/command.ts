// A step that runs shell text.
import type { Action } from "../../action/action.ts";
import { show } from "../../base/text/phrase.ts";
import { toText } from "../../base/text/utf8.ts";
import { planShell } from "../../kinds/template/shell.ts";
import type { Series } from "../../kinds/template/surroundings.ts";
import type { RunSettings } from "../run/settings.ts";
import { missingPrograms } from "./command/check.ts";
import { mockedCommand } from "./command/mock.ts";
import { secretsOf } from "./command/secrets.ts";
import { failureOf, StepFailure } from "./failure.ts";
import { jsonAfterLogs } from "./json.ts";
import { isTemplate, rendered, usualTimeout, written } from "./keys.ts";
import type { Done, StepType, Work } from "./step_type.ts";
import { transformed } from "./transform.ts";

const USUAL_TIMEOUT_MS = 60_000;
const runs = new WeakMap<RunSettings, Series>();

export default {
  check: missingPrograms,
  preview: (site) => written(site, "exec")?.trim() ?? "",
  run,
} satisfies StepType;

async function run(work: Work): Promise<Done> {
  if (work.mock) return mockedCommand(work.mock.value, work.task.step);
  const result = await work.call(await actionOf(work), {}, { allowFailure: true });
  if (result.failure) throw failureOf(result.failure, result);
  const { bytes, stderr, exitCode } = result;
  // The next step needs what was really printed. The journal and the reports mask it.
  const stdout = toText(bytes);
  const output = outputOf(stdout.trim(), work);
  return { output: await transformed(output, work, { stdout, stderr, exitCode }) };
}

async function actionOf(work: Work): Promise<Action> {
  const { step, scope, task: { step: title }, env } = work;
  const exec = written(work, "exec") ?? "";
  const pieces = isTemplate(exec) ? await scope.pieces(exec) : [exec];
  const stdin = await rendered(work, "stdin");
  const cwd = await rendered(work, "working_directory") ?? await rendered(work, "cwd");
  const secrets = await secretsOf(work, pieces);
  return {
    name: step.name,
    title,
    parameters: [],
    timeoutMs: usualTimeout(work, USUAL_TIMEOUT_MS),
    plan(input) {
      secrets.forEach(input.hide);
      return planShell({ title, pieces, stdin, cwd, env, series: seriesOf(work) }, input);
    },
  };
}

function seriesOf({ settings, scope, env }: Work): Series | undefined {
  if ("PATH" in env) return undefined;
  const series = runs.get(settings) ?? { path: scope.variables().PATH ?? "", basics: new Map() };
  runs.set(settings, series);
  return series.path === "" ? undefined : series;
}

function outputOf(text: string, { step: { keys }, task }: Work): unknown {
  if (keys.output_format === "text") return text;
  const data = jsonAfterLogs(text);
  if (keys.output_format !== "json" && keys.parseJson !== true) {
    // Code that splits lines must also work on the day when the only line is a number.
    const isForCode = keys.transform_js && !keys.transform && typeof data !== "object";
    return data === undefined || isForCode ? text : data;
  }
  if (data !== undefined) return data;
  const found = text ? `is not JSON: ${show(text)}` : "is empty, expected JSON";
  throw new StepFailure("output_unparsable", `"${task.step}" ran, but its output ${found}.`, text);
}
