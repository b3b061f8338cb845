import type { StepType } from "./step_type.ts";

/** Each is loaded only for a workflow that has such a step. */
export const STEP_TYPES: Readonly<Record<string, () => Promise<{ default: StepType }>>> = {
  command: () => import("./command.ts"),
  workflow: () => import("./workflow.ts"),
  ai: () => import("./ai/ai.ts"),
};
