// One language written where another is meant. Visor's own examples have each of these.
import type { Passage } from "../load/keys/survey.ts";

type MixUp = readonly [sign: RegExp, advice: string];

const IN_LIQUID: readonly MixUp[] = [
  [/^\{\{.*\s\?\s.*\s:\s/, "Liquid has no `? :`. Use {% if %} and {% else %}."],
  [/^\{\{.*\|\|/, "Liquid has no `||`. Use the filter `default`."],
  [/^\{\{[^|]*\.\w+\(/, "Liquid calls no functions. Use a filter."],
  [/^\{%-?\s*for\s+\w+\s*,/, "A loop has one variable. Over a mapping, it is a key and a value."],
];
const IN_JAVASCRIPT: MixUp = [/\s\|\s*\w+:/, "JavaScript has no filters. Those are Liquid's."];

/** The advice for a text that does not parse at an offset, if that is why. */
export function mixUpIn({ text, language }: Passage, offset: number): string | undefined {
  const isCode = language === "javascript";
  const start = Math.max(text.lastIndexOf("{{", offset), text.lastIndexOf("{%", offset), 0);
  const [part] = text.slice(isCode ? offset : start).slice(0, 500).split(/\}\}|%\}|\n/);
  return (isCode ? [IN_JAVASCRIPT] : IN_LIQUID).find(([sign]) => sign.test(part))?.[1];
}
