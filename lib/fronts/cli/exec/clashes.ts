// `--NAME` sets a tool's parameter, and some of our flags are younger than parameters of their names.
import { findParameter } from "../../../action/input/values.ts";
import type { Signature } from "../../../action/signature.ts";

const FENCE_WORD = /^--(sandbox|read-only|root|allow|env|audit)(=|$)/;
const SWITCHES = ["sandbox", "read-only"];

/** Some tools have a `--trace` of their own. It is ours only with a word that looks like a file. */
export function withToolsTrace(words: readonly string[]): readonly string[] {
  const at = words.findIndex((word, index) =>
    /^--trace=(?:true|false)$/.test(word) ||
    word === "--trace" && !/^(?!-|[\w-]+=).*[./\\]/.test(words[index + 1] ?? "")
  );
  if (at < 0 || words.slice(0, at).includes("--")) return words;
  return [...words.toSpliced(at, 1), `trace=${words[at] !== "--trace=false"}`];
}

/** Some have a switch such as `--root` too. Ours is followed by a value. */
export function withToolsSwitches(words: readonly string[]): readonly string[] {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const isSwitch = (word: string, index: number): boolean =>
    /^--(?:root|allow|env|audit)(?:=true|=false)?$/.test(word) && index < end &&
    (word.includes("=") || /^(?:-|[\w-]+=|$)/.test(words[index + 1] ?? ""));
  const params = words.filter(isSwitch).map((word) => word.slice(2).replace(/^\w+$/, "$&=true"));
  return [...words.filter((word, index) => !isSwitch(word, index)), ...params];
}

/**
 * The words that look like a policy's flags, if each of them sets a parameter of the command, as
 * sed's `--sandbox` does. One that could not, such as `--root DIR`, makes them all ours.
 */
export function toolsOwnWords(words: readonly string[], command: Signature): string[] {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const found = words.slice(0, end).filter((word) => FENCE_WORD.test(word));
  const isOwn = (word: string): boolean => {
    const [, name, equals] = FENCE_WORD.exec(word)!;
    const parameter = findParameter(command, name) ??
      findParameter(command, name.replace("-", "_"));
    return parameter !== undefined && (equals !== "" || SWITCHES.includes(name));
  };
  return found.every(isOwn) ? found : [];
}
