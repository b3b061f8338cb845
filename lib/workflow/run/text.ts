// A step's text for people, from its `template`.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { Scope } from "../scope/scope.ts";
import type { Step } from "../workflow.ts";
import type { Worked } from "./judge.ts";

export async function textFrom(
  { keys: { template } }: Step,
  { output, issues }: Worked,
  given: Scope,
): Promise<string> {
  const { content = "", file }: Mapping = isMapping(template) ? template : { content: template };
  const scope = given.with({ output, issues });
  const source = typeof file === "string" && !content ? await scope.text(reading(file)) : content;
  return (await scope.text(String(source))).trim();
}

/** `readfile` keeps to the folder that the run may read. */
function reading(file: string): string {
  if (!/["\\]|%\}/.test(file)) return `{% readfile "${file}" %}`;
  throw new UkiryuError("invalid_option", "Its path has a quote or a backslash in it.");
}
