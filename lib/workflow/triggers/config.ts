// Reading the blocks of a file that say how it is served.
import {
  locate,
  type Mapping,
  mappingOf,
  type Path,
  valueAt,
} from "../../base/document/document.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { neededVariable } from "../../host/environment.ts";
import type { RunSettings } from "../run/settings.ts";
import { REFERENCE } from "../run/variables.ts";
import type { Definition, Step } from "../workflow.ts";

export function blockAt({ document }: Definition, ...path: Path): Mapping {
  return mappingOf(valueAt(document.data, path));
}

/** The text at a path, with its variables filled in. Neither it nor any of them may be empty. */
export function requiredText(definition: Definition, path: Path, { env }: RunSettings): string {
  const key = path.join(".");
  const written = String(valueAt(definition.document.data, path) ?? "");
  const text = written.replace(REFERENCE, (_, dotted, plain, fallback) => {
    const name = plain ?? dotted;
    const value = env?.[name] || neededVariable(name) || fallback;
    if (value) return value;
    const message = `Cannot serve ${definition.name}: "${key}" needs ${name}, which is not set.`;
    throw new ValidationError("credential_missing", message);
  });
  if (text.trim() !== "") return text;
  throw faultAt(definition, path, `"${key}" is missing`, "Give it, or a variable as `${NAME}`.");
}

export function stepNamed(definition: Definition, name: string, at: Path): Step {
  const step = definition.steps.get(name);
  if (step) return step;
  const suggestion = didYouMean(name, definition.steps.keys()) || undefined;
  throw faultAt(definition, at, `There is no step ${show(name)}`, suggestion);
}

export function faultAt(
  { document }: Definition,
  path: Path,
  message: string,
  suggestion?: string,
): Error {
  return invalidError([locate(document, { path, rule: "wrong-value", message, suggestion })]);
}
