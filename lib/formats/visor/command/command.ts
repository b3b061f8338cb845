import type { LiquidTemplate } from "../../../language/liquid/template.ts";
import type { Entry } from "../entry.ts";
import type { CommandEntry } from "../schema.ts";

export const TEMPLATE_KEYS = ["exec", "stdin", "transform"] as const;
export type TemplateKey = typeof TEMPLATE_KEYS[number];

/** The variables that a workflow gives the tools that it calls. */
export const CONTEXT_NAMES = ["pr", "files", "fileCount", "outputs", "inputs"];

/** A tool with an `exec`, checked, and with its templates parsed. */
export interface Command extends Entry {
  readonly keys: CommandEntry;
  readonly templates:
    & { readonly exec: LiquidTemplate }
    & {
      readonly [Key in TemplateKey]?: LiquidTemplate;
    };
}

/** Its `transform_js`, without the lines and the ends of lines that are comments. */
export function scriptOf({ keys }: Command): string {
  return (keys.transform_js ?? "").replace(/(?<=^|\s)(?:\/\/.*|\/\*[^]*?\*\/)/g, "");
}

/** The variables of a workflow that it reads. */
export function contextNamesOf(command: Command): string[] {
  const used = new Set([
    ...Object.values(command.templates).flatMap((each) => each.uses().map(({ path }) => path[0])),
    ...scriptOf(command).match(/\w+/g) ?? [],
  ]);
  return CONTEXT_NAMES.filter((name) => used.has(name));
}

export function makesData({ keys, templates }: Command): boolean {
  return Boolean(keys.parseJson || templates.transform || keys.transform_js);
}

/** Whether a transform looks at the exit code, and so is written for a command that fails. */
export function handlesFailure(command: Command): boolean {
  return /\bexitCode\b/.test(scriptOf(command)) ||
    !!command.templates.transform?.uses().some(({ path: [name] }) => name === "exitCode");
}
