// `--NAME` sets a tool's parameter, and some of our flags are younger than parameters of their names.
import { findParameter } from "../../../action/input/values.ts";
import type { Signature } from "../../../action/signature.ts";
import type { Flags, Read } from "../command.ts";

const FENCE_WORD = /^--(sandbox|read-only|root|allow|env|audit)(=|$)/;
const SWITCHES = ["sandbox", "read-only"];
/** The other young flags, spelt as a parameter can be. */
const YOUNG_WORD =
  /^--(?:(?:trace|base-url|server-variable|params-encoding)=|(?:user-settings|allow-remote|trust-templates|install-environment)(?:=|$))/;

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
  const end = beforeDashes(words).length;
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
  const found = beforeDashes(words).filter((word) => FENCE_WORD.test(word));
  const isOwn = (word: string): boolean => {
    const [, name, equals] = FENCE_WORD.exec(word)!;
    return hasParameter(command, name) && (equals !== "" || SWITCHES.includes(name));
  };
  return found.every(isOwn) ? found : [];
}

/** Hands a young flag over to a program whose command has a parameter of that name. */
export async function withProgramsFlags<F extends Flags>(
  read: Read<F>,
  words: readonly string[],
  programsCommand: (read: Read<F>) => Promise<Signature | undefined>,
): Promise<Read<F>> {
  const young = beforeDashes(words).filter((word) => YOUNG_WORD.test(word));
  if (young.length === 0) return read;
  const handing = (words: readonly string[]): Read<F> => ({
    flags: { ...read.flags, ...Object.fromEntries(words.map((word) => [nameIn(word), undefined])) },
    args: [...read.args, ...words],
  });
  // Whatever is wrong with the tool is for the call itself to report.
  const command = await programsCommand(handing(young)).catch(() => undefined);
  return handing(young.filter((word) => command && hasParameter(command, nameIn(word))));
}

function nameIn(word: string): string {
  return word.slice(2).split("=")[0];
}

function hasParameter(command: Signature, name: string): boolean {
  return [name, name.replaceAll("-", "_")].some((each) => findParameter(command, each));
}

function beforeDashes(words: readonly string[]): readonly string[] {
  return words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
}
