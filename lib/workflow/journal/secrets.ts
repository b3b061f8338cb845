// Which texts of a run are secret, and where in its events they could be.
import { type Mask, masker } from "../../action/secrets.ts";
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { encodedForms } from "../../base/text/encoded.ts";
import { isSecretName } from "../../base/text/secret_name.ts";
import { isSecret } from "../../formats/visor/variables.ts";
import { allVariables } from "../../host/environment.ts";
import type { Issue, RunEvent, TaskOutcome } from "../events.ts";
import { withImports } from "../load/imports.ts";
import type { Definition } from "../workflow.ts";
import { HINT, HOLE, replaceWritten } from "./written.ts";

/** Each secret's text, by a name that means the same secret in a later process. */
export type Secrets = ReadonlyMap<string, string>;

/** Changes the texts in some data, and keeps its shape. */
export type Rewrite = <T>(data: T) => T;

/** To hide a shorter text that the file never names would spoil more than it hides. */
const SHORTEST_UNNAMED = 8;
const SHORTEST_SENT = 4;
/** As it is, in a shell's single quotes and its double ones, and in JSON's. */
const QUOTINGS: readonly ((text: string) => string)[] = [
  (text) => text,
  (text) => text.replaceAll("'", "'\\''"),
  (text) => text.replace(/["$`\\]/g, "\\$&"),
  inJson,
];

const written = new WeakMap<Definition, Secrets>();

/** The variables and inputs whose names say that they are secret, and what the file spells out. */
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
  const definitions = withImports(definition);
  for (const [name, value] of Object.entries({ ...allVariables(), ...env })) {
    if (!HINT.test(name) || !isSecret(name)) continue;
    const isNamed = definitions.some(({ document }) => document.text.includes(name));
    if (isNamed || value.length >= SHORTEST_UNNAMED) add(`env.${name}`, value);
  }
  for (const each of definitions) {
    for (const step of each.steps.values()) {
      for (const [name, value] of Object.entries(step.env)) {
        const isWritten = HINT.test(name) && isSecret(name) && !HOLE.test(value);
        if (isWritten) add(`${each.name}.${step.name}.env.${name}`, value);
      }
    }
    writtenIn(each).forEach((text, path) => add(each.name + path, text));
    const defaults = Object.fromEntries(each.inputs.map((input) => [input.name, input.default]));
    visitSecrets(defaults, `${each.name}.defaults`, add);
  }
  visitSecrets(inputs, "inputs", add);
  for (const { name, schema, default: usual } of definition.inputs) {
    if (schema?.format === "password") add(`inputs.${name}`, inputs[name] ?? usual ?? "");
  }
  return secrets;
}

/** Hides each of these secrets, however it is spelt. */
export function maskOf(...secrets: Secrets[]): Mask {
  const texts = secrets.flatMap((each) => [...each.values()]);
  return masker([...new Set(texts.flatMap(spellingsOf))]);
}

/** Each encoding in each kind of quotes, the plainest first. Some may be the same. */
export function spellingsOf(secret: string): string[] {
  const inUrl = encodeURIComponent(secret.toWellFormed());
  const forms = [secret, inUrl, inJson(secret), ...encodedForms(secret)];
  return forms.flatMap((form) => QUOTINGS.map((quote) => quote(form)));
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
  const { output, text, reason, error, issues, calls, changes } = outcome;
  return {
    ...outcome,
    output: rewrite(output),
    text: rewrite(text),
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

function inJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

function writtenIn(definition: Definition): Secrets {
  const known = written.get(definition);
  if (known) return known;
  const secrets = new Map<string, string>();
  // What a test makes up must show when it fails.
  replaceWritten({ ...definition.document.data, tests: undefined }, ({ text, path, isSent }) => {
    const isLong = text.length >= (isSent ? SHORTEST_SENT : SHORTEST_UNNAMED);
    if (isLong && !HOLE.test(text) && !/^(?:true|false|none|null)$/i.test(text)) {
      secrets.set(path, text);
    }
    return text;
  });
  written.set(definition, secrets);
  return secrets;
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
