// A step that does nothing, for its conditions and its routing.
import type { StepType } from "./step_type.ts";

export default {
  preview: () => "nothing",
  run: () => ({ output: {} }),
} satisfies StepType;
