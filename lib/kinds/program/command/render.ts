// One checked value as the words that the tool receives.
import { refuse } from "../../../action/input/convert.ts";
import { BadValue } from "../../../action/input/mistakes.ts";
import { isGiven, textsOf, type Value, type Values } from "../../../action/input/values.ts";
import { compilePattern } from "../../../base/text/pattern.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Parameter } from "../definition/types.ts";

/** Throws `BadValue` for a value that the tool could not be made to take literally. */
export function render(parameter: Parameter, value: Value): string[] {
  const { template, switches, separator } = parameter;
  if (template.length === 0 && !switches) return [];
  const keys = value instanceof Map ? [...value.keys()] : [];
  const ambiguous = keys.find((key) => key.includes("="));
  if (ambiguous && template.some((word) => word.includes("{key}="))) {
    throw new BadValue(`has the key ${show(ambiguous)}, whose "=" would start the value.`);
  }
  const texts = textsOf(value).map((text) => escape(parameter, text));
  if (template.includes("{values}")) {
    return template.flatMap((word) => word === "{values}" ? texts : word);
  }
  const fill = (words: readonly string[], text: string, key = ""): string[] =>
    words.map((word) => {
      // `-o` with nothing attached would take the next word as its value.
      if (text === "" && /^-\w*\{value\}$/.test(word)) refuse(parameter, text, "some text");
      return word.replace(/\{(?:value|key)\}/g, (slot) => slot === "{key}" ? key : text);
    });
  if (separator !== undefined && parameter.shape) {
    const items = texts.map((text, index) => keys.length > 0 ? `${keys[index]}=${text}` : text);
    // Text with the separator in it is simply more items, but a path would become other paths.
    const split = parameter.type === "file" && separator.trim() &&
      items.find((item) => item.includes(separator));
    if (split) refuse(parameter, split, `paths without ${show(separator)}, which separates them`);
    return fill(template.map((word) => word.replace("{key}=", "")), items.join(separator));
  }
  return texts.flatMap((text, index) =>
    switches && Object.hasOwn(switches, text) ? switches[text] : fill(template, text, keys[index])
  );
}

function escape(parameter: Parameter, text: string): string {
  const isLikeSwitch = parameter.type === "file" && text.length > 1 && text.startsWith("-");
  return (parameter.escape ?? []).reduce((escaped, rule) => {
    const pattern = compilePattern(rule.match, "g");
    if (rule.refuse === undefined) return escaped.replace(pattern, rule.replace ?? "$&");
    if (!pattern.test(text)) return escaped;
    const shown = parameter.secret ? "***" : show(text);
    throw new BadValue(
      `is ${shown}, which cannot be passed: ${rule.refuse.replace(/\.?\s*$/, ".")}`,
    );
  }, isLikeSwitch ? `./${text}` : text);
}

/** The parameters whose words are left out, as one that replaces them is given. */
export function replacedIn(parameters: readonly Parameter[], values: Values): string[] {
  return parameters.flatMap(({ name, replaces }) => isGiven(values, name) && replaces || []);
}

/** Whether a value starts a word of its own, with no switch before it to claim it. */
export function isBare({ kind, type, template, switches }: Parameter): boolean {
  return kind === "argument" && type !== "record" && !switches &&
    template.every((word) => word.startsWith("{"));
}
