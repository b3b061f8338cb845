import { isMapping } from "../../base/document/document.ts";
import { rendered, written } from "./keys.ts";
import type { StepType, Work } from "./step_type.ts";

/** These could drive a terminal that shows the answer. Tabs and line breaks are not among them. */
const CONTROLS = /[^\P{Cc}\t\n]/gu;

export default {
  preview: (site) => `ask ${written(site, "prompt")?.trim() ?? ""}`,
  async run(work) {
    const prompt = (await rendered(work, "prompt") ?? "").trim();
    const fallback = await rendered(work, "default");
    work.settings.rehearsal?.prompted(work.task.step, prompt);
    const answer = (await answerTo(work, prompt, fallback))?.replace(CONTROLS, "").trim();
    if (answer === undefined && work.settings.awaitsAnswers) return { waitsFor: prompt };
    const text = answer || (fallback ?? (work.step.keys.allow_empty ? answer : undefined));
    if (text === undefined) return { waitsFor: prompt };
    return { output: { text, ts: Date.now() }, isAnswered: answer !== undefined && !work.mock };
  },
} satisfies StepType;

async function answerTo(
  work: Work,
  prompt: string,
  fallback?: string,
): Promise<string | undefined> {
  const { mock, settings, step, task, signal } = work;
  if (mock) return String((isMapping(mock.value) ? mock.value.text : mock.value) ?? "");
  const placeholder = await rendered(work, "placeholder");
  const isMultiline = step.keys.multiline === true;
  const question = { step: task.step, prompt, placeholder, default: fallback, isMultiline };
  return await settings.ask?.(question, signal, task);
}
