// The values of a step's `env`.
import type { Scope } from "../scope/scope.ts";
import type { Step } from "../workflow.ts";
import type { Run } from "./run.ts";

/** `${{ env.NAME }}`, `${NAME}` or `${NAME:-text}`. */
export const REFERENCE = /\$\{\{\s*env\.(\w+)\s*\}\}|\$\{([A-Za-z_]\w*)(?::-([^{}]*))?\}/g;

/** Each may read those before it, so a step's can be made from the file's. */
export async function variablesOf(
  step: Step,
  scope: Scope,
  { caller }: Run,
): Promise<Record<string, string>> {
  let env = { ...caller?.env };
  for (const [name, template] of Object.entries(step.env)) {
    env = { ...env, [name]: await filledIn(template, scope.with({ env })) };
  }
  return env;
}

/** A reference can name a secret, which a template's `env` hides. Its value is not read again. */
function filledIn(template: string, scope: Scope): Promise<string> {
  const referenced: string[] = [];
  const source = template.replace(REFERENCE, (_, dotted, bare, fallback = "") => {
    const variables = scope.variables();
    const name = dotted ?? bare;
    const value = Object.hasOwn(variables, name) && variables[name] || fallback;
    return `{{ referenced[${referenced.push(value) - 1}] }}`;
  });
  return scope.with({ referenced }).text(source);
}
