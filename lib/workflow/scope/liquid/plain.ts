// Most templates only name variables, as in `{{ outputs.list }}`. Those are filled in without Liquid.
import { remembered } from "../remembered.ts";

export interface PlainHole {
  /** As it was written. */
  readonly name: string;
  readonly path: readonly string[];
}

const NAME = /[A-Za-z_][\w-]*(?<!-)/.source;
const PART = `\\.(${NAME})|\\['([\\w ./-]+)'\\]|\\["([\\w ./-]+)"\\]|\\[(0|[1-9]\\d*)\\]`;
const HOLE = new RegExp(`^\\{\\{[ \\t]*(${NAME}(?:${PART})*)[ \\t]*\\}\\}$`);
const LITERALS = /^(?:true|false|nil|null|empty|blank|and|or|not|contains)$/;
const COMPUTED = /^(?:size|first|last)$/;

/** The text and the holes of a template. Nothing, if it takes Liquid to read it. */
export const plainParts: (source: string) => readonly (string | PlainHole)[] | undefined =
  remembered((source) => {
    const parts: (string | PlainHole)[] = [];
    for (const [index, text] of source.split(/(\{\{[^{}]*\}\})/).entries()) {
      const isHole = index % 2 === 1;
      // A brace just before a hole would open it, for Liquid.
      const part = isHole ? holeOf(text) : /\{[{%]/.test(text) ? undefined : text;
      if (part === undefined || isHole && String(parts.at(-1)).endsWith("{")) return undefined;
      if (part !== "") parts.push(part);
    }
    return parts;
  });

function holeOf(text: string): PlainHole | undefined {
  const name = HOLE.exec(text)?.[1];
  if (name === undefined) return undefined;
  const matches = `.${name}`.matchAll(new RegExp(PART, "g"));
  const path = Array.from(matches, (match) => match.slice(1).join(""));
  const isLiquids = LITERALS.test(path[0]) || path.some((key) => COMPUTED.test(key));
  return isLiquids ? undefined : { name, path };
}
