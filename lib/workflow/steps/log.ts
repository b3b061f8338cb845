import type { TaskLogged } from "../events.ts";
import { choiceOf } from "../load/values.ts";
import { rendered, written } from "./keys.ts";
import type { StepType } from "./step_type.ts";

const LEVELS: readonly TaskLogged["level"][] = ["debug", "info", "warn", "error"];

export default {
  preview: (site) => `log ${written(site, "message")?.trim() ?? ""}`,
  async run(work) {
    const text = (await rendered(work, "message") ?? "").trimEnd();
    const { level } = work.step.keys;
    work.log(text, level === "warning" ? "warn" : choiceOf(level, LEVELS) ?? "info");
    return { output: { text } };
  },
} satisfies StepType;
