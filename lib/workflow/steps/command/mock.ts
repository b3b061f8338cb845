import { isMapping, type Mapping } from "../../../base/document/document.ts";
import { StepFailure } from "../failure.ts";
import { jsonIn } from "../json.ts";
import type { Done } from "../step_type.ts";

export const RUN_FIELDS = ["stdout", "stderr", "exit_code", "exit"];

/** A mock is what the command printed, its exit code, a mapping with those, or else the output. */
export function mockedCommand(mock: unknown, name: string): Done {
  // Text that a real run gave can be said in no other way, since `stdout` becomes `{ value }`.
  if (isMapping(mock) && "exact_output" in mock) return { output: mock.exact_output };
  const run = runIn(mock);
  if (!run) return { output: mock };
  const { stdout = "", stderr } = run;
  const exitCode = Number(run.exit_code ?? run.exit ?? 0);
  const isData = typeof stdout === "string" && /^\s*[[{]/.test(stdout);
  const value = isData ? jsonIn(stdout.trim()) ?? stdout : stdout;
  const output = { ...isMapping(value) ? value : { value }, exit_code: exitCode };
  if (exitCode === 0) return { output, ...!isMapping(value) && { isWrapped: true } };
  const message = [`The mock of "${name}" exited with code ${exitCode}.`, stderr];
  throw new StepFailure("exit_code", message.filter(Boolean).join("\n"), output);
}

function runIn(mock: unknown): Mapping | undefined {
  if (typeof mock === "string") return { stdout: mock };
  if (typeof mock === "number") return { exit_code: mock };
  return isMapping(mock) && RUN_FIELDS.some((field) => field in mock) ? mock : undefined;
}
