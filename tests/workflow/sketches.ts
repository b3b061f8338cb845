// Short ways to write a workflow and run it.
import { runYaml } from "../support/workflow.ts";

/** A step that leaves its mark in the trace, then runs more. */
export const says = (mark, rest = {}, more = "") => ({
  type: "command",
  exec: `echo "${mark}" >> trace.txt; ${more}`,
  ...rest,
});
export const gives = (output, rest = {}) => ({
  type: "script",
  content: `return ${JSON.stringify(output)}`,
  ...rest,
});
export const run = (steps, { file = {}, ...settings } = {}) =>
  runYaml({ ...file, steps }, { event: "manual", ...settings });
