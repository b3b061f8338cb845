import type { StepType } from "./step_type.ts";

/** Each is loaded only for a workflow that has such a step. */
export const STEP_TYPES: Readonly<Record<string, () => Promise<{ default: StepType }>>> = {
  command: () => import("./command.ts"),
  tool: () => import("./tool.ts"),
  "git-checkout": () => import("./git_checkout.ts"),
  workflow: () => import("./workflow.ts"),
  ai: () => import("./ai/ai.ts"),
  mcp: () => import("./mcp.ts"),
  http: () => import("./http.ts"),
  http_client: () => import("./http_client.ts"),
  http_input: () => import("./http_input.ts"),
  github: () => import("./github.ts"),
  a2a: () => import("./a2a.ts"),
  script: () => import("./script.ts"),
  memory: () => import("./memory.ts"),
  log: () => import("./log.ts"),
  noop: () => import("./noop.ts"),
  items: () => import("./items.ts"),
  "human-input": () => import("./human_input.ts"),
};
