// The step that the loader makes for `forEach: "{{ list }}"`.
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { jsonIn } from "./json.ts";
import type { StepType } from "./step_type.ts";

export default {
  preview({ step: { keys: { list } } }) {
    return `list ${typeof list === "string" ? list.trim() : show(list)}`;
  },
  async run({ step, scope }) {
    const value = await scope.value(step.keys.list);
    const list = typeof value === "string" ? jsonIn(value.trim()) : value;
    if (Array.isArray(list)) return { output: list };
    const found = value === undefined ? "nothing" : show(value);
    throw new UkiryuError("step_failed", `"forEach" gave ${found}, expected a list.`);
  },
} satisfies StepType;
