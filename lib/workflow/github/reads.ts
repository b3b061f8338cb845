// Whether a workflow reads what costs a process or a request to find out. Every run asks.
import { withImports } from "../load/imports.ts";
import { surveyOf } from "../load/keys/survey.ts";
import type { Definition } from "../workflow.ts";

// Neither matches a field of something else, or a key.
const CHANGES =
  /(?<![\w$.-])(?:pr|files|files?Count|filesChanged|branch|baseBranch|utils\.\w*(?:[Ff]iles|Changes)\w*|metadata\.hasChanges)(?![\w$:-])/g;
const CONVERSATION = /(?<![\w$.-])conversation(?![\w$:-])/g;
const DECLARED = /(?<=\b(?:const|let|var|for|assign|capture) )\w+/g;

const HOLE = /\{\{[^{}]*\}\}|\{%[^{}]*%\}/g;
const PROSE = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\/.*/g;

/** `pr`, `files`, or what is made of them. A review is of the changes, whatever its prompt names. */
export function readsChanges(definition: Definition): boolean {
  return anyOf(definition, (each) => names(each, CHANGES) || has(each, "schema", "code-review"));
}

export function readsConversation(definition: Definition): boolean {
  return anyOf(definition, (each) => names(each, CONVERSATION));
}

/** A model is shown the changes, if there are any. */
export function asksModel(definition: Definition): boolean {
  return anyOf(definition, ({ steps }) => [...steps.values()].some(({ type }) => type === "ai"));
}

function anyOf(root: Definition, holds: (definition: Definition) => boolean): boolean {
  return withImports(root).some(holds);
}

function has({ steps }: Definition, key: string, value: string): boolean {
  return [...steps.values()].some(({ keys }) => keys[key] === value);
}

function names({ document: { data } }: Definition, pattern: RegExp): boolean {
  const tools = { text: JSON.stringify(data.tools ?? ""), language: "liquid" };
  return [...surveyOf(data).passages, tools].some(({ text, language }) => {
    if (text.search(pattern) < 0) return false;
    const code = codeIn(text, language);
    const own: string[] = code.match(DECLARED) ?? [];
    return code.match(pattern)?.some((name) => !own.includes(name));
  });
}

function codeIn(text: string, language: string): string {
  const code = language === "javascript" ? text : text.match(HOLE)?.join() ?? "";
  return code.replace(PROSE, (prose) => prose.match(/\$\{.*?\}/g)?.join() ?? " ");
}
