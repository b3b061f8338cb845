// Which texts of a run are secret, and where in its events they could be.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { isSecretName } from "../../base/text/secret_name.ts";
import { isSecret } from "../../formats/visor/variables.ts";
import { allVariables } from "../../host/environment.ts";
import type { Issue, RunEvent, TaskOutcome } from "../events.ts";
import type { Definition } from "../workflow.ts";

/** Each secret's text, by a name that means the same secret in a later process. */
export type Secrets = ReadonlyMap<string, string>;

/** Changes the texts in some data, and keeps its shape. */
export type Rewrite = <T>(data: T) => T;

/** To hide a shorter text that the file never names would spoil more than it hides. */
const SHORTEST_UNNAMED = 8;
/** Passed over before the slower test of a name. */
const HINT = /token|secret|pass|credential|auth|bearer|key|_pat/i;

/** The variables and inputs whose names say that they are secret. */
export function secretsOf(
  definition: Definition,
  inputs: Mapping,
  env: Readonly<Record<string, string>> = {},
): Secrets {
  const secrets = new Map<string, string>();
  const add = (name: string, value: unknown): void => {
    // A step's output is trimmed, and a secret in it with it.
    const text = String(value).trim();
    if (text !== "") secrets.set(name, text);
  };
  const definitions = [...withImports(definition)];
  for (const [name, value] of Object.entries({ ...allVariables(), ...env })) {
    if (!HINT.test(name) || !isSecret(name)) continue;
    const isNamed = definitions.some(({ document }) => document.text.includes(name));
    if (isNamed || value.length >= SHORTEST_UNNAMED) add(`env.${name}`, value);
  }
  for (const each of definitions) {
    for (const step of each.steps.values()) {
      for (const [name, value] of Object.entries(step.env)) {
        const isWritten = HINT.test(name) && isSecret(name) && !/\{[{%]|\$[{A-Z_]/.test(value);
        if (isWritten) add(`${each.name}.${step.name}.env.${name}`, value);
      }
    }
    const defaults = Object.fromEntries(each.inputs.map((input) => [input.name, input.default]));
    visitSecrets(defaults, `${each.name}.defaults`, add);
  }
  visitSecrets(inputs, "inputs", add);
  for (const { name, schema, default: usual } of definition.inputs) {
    if (schema?.format === "password") add(`inputs.${name}`, inputs[name] ?? usual ?? "");
  }
  return secrets;
}

/** An event, with all that a step could have written rewritten, and all that is ours kept. */
export function rewriteEvent(event: RunEvent, rewrite: Rewrite): RunEvent {
  if (event.type === "task_logged") return { ...event, text: rewrite(event.text) };
  if (event.type !== "task_ended") return event;
  return { ...event, outcome: rewriteOutcome(event.outcome, rewrite) };
}

/** It serves for the results of steps and of runs too, which have the same fields. */
export function rewriteOutcome<Outcome extends Omit<Partial<TaskOutcome>, "status">>(
  outcome: Outcome,
  rewrite: Rewrite,
): Outcome {
  const { output, reason, error, issues, calls, changes } = outcome;
  return {
    ...outcome,
    output: rewrite(output),
    reason: rewrite(reason),
    error: error && { ...error, message: rewrite(error.message) },
    issues: issues?.map((issue) => rewriteIssue(issue, rewrite)),
    calls: calls?.map(({ exitCode, ...texts }) => ({ ...rewriteValues(texts, rewrite), exitCode })),
    changes: changes?.map(({ operation, ...rest }) => ({
      ...rewriteValues(rest, rewrite),
      operation,
    })),
  };
}

function rewriteIssue({ severity, line, endLine, ...texts }: Issue, rewrite: Rewrite): Issue {
  return { severity, ...rewriteValues(texts, rewrite), line, endLine };
}

export function rewriteValues<T extends object>(fields: T, rewrite: Rewrite): T {
  const entries = Object.entries(fields).map(([key, value]) => [key, rewrite(value)]);
  return Object.fromEntries(entries);
}

function withImports(definition: Definition, found = new Set<Definition>()): Set<Definition> {
  if (found.has(definition)) return found;
  found.add(definition);
  for (const imported of definition.imports.values()) withImports(imported, found);
  return found;
}

function visitSecrets(
  data: unknown,
  path: string,
  visit: (path: string, value: string | number) => void,
  isInside = false,
): void {
  if (isMapping(data) || Array.isArray(data)) {
    for (const [key, value] of Object.entries(data)) {
      visitSecrets(value, `${path}.${key}`, visit, isInside || HINT.test(key) && isSecretName(key));
    }
  } else if (isInside && (typeof data === "string" || typeof data === "number")) visit(path, data);
}
