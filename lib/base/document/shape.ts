import type { z } from "zod";
import { either, show } from "../text/phrase.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Fault, type Path, valueAt } from "./document.ts";

/** The start of a closed mapping's message for an unknown key. The known keys follow it. */
export const KNOWN_KEYS = "Known keys: ";

type Issue = z.core.$ZodIssue;

const NOUNS: Readonly<Record<string, string>> = {
  array: "a list",
  object: "a mapping",
  record: "a mapping",
  string: "text",
  number: "a number",
  boolean: "true or false",
};

const SAMPLES: Readonly<Record<string, string>> = {
  name: "name: mytool",
  version: 'version: "1.0"',
};

/** Where data, or its part at a path, departs from a schema, in the words of the file's author. */
export function shapeFaults(schema: z.ZodType, data: unknown, at: Path = []): Fault[] {
  const issues = schema.safeParse(valueAt(data, at)).error?.issues ?? [];
  return issues.flatMap((issue) => explain(issue, at, data));
}

function explain(issue: Issue, base: Path, data: unknown): Fault[] {
  const path = [...base, ...issue.path as Path];
  const value = valueAt(data, path);
  if (issue.code === "unrecognized_keys") {
    const known = issue.message.slice(KNOWN_KEYS.length).split(" ");
    return issue.keys.map((key) => ({
      path: [...path, key],
      atKey: true,
      rule: "unknown-key",
      message: `Unknown key ${show(key)}`,
      // A search for each would be slow in a file of thousands, and only the first are shown.
      get suggestion(): string {
        return didYouMean(key, known) || "Remove it, or see the format reference for the keys.";
      },
    }));
  }
  if (value === undefined && path.length > 0) return [missingKey(path)];
  const branch = issue.code === "invalid_union" ? issue.errors.find(fitsInKind) : undefined;
  if (branch) return branch.flatMap((inner) => explain(inner, path, data));
  const key = path.findLast((part) => typeof part === "string");
  const name = key === undefined ? "The content" : `"${key}"`;
  const subject = typeof path.at(-1) === "number" ? `An item${key ? ` of ${name}` : ""}` : name;
  const found = value === undefined ? "empty" : show(value, 40);
  const allowed = allowedValues(issue);
  return [{
    path,
    rule: "wrong-value",
    message: issue.code === "invalid_key"
      ? `${subject} is not a key that fits here`
      : `${subject} is ${found}, expected ${expectation(issue)}`,
    suggestion: didYouMean(String(value), allowed) || undefined,
  }];
}

export function missingKey(path: Path, sample?: string): Fault {
  const key = String(path.at(-1));
  const line = sample ?? (path.length === 1 ? SAMPLES[key] : undefined) ?? `${key}: …`;
  return {
    path,
    rule: "missing-key",
    message: `The required key "${key}" is missing`,
    suggestion: `Add \`${line}\`.`,
  };
}

/** Whether a union's branch is the one that the author meant, and fails only further in. */
function fitsInKind(issues: readonly Issue[]): boolean {
  return issues.every((issue) =>
    issue.path.length > 0 || issue.code === "unrecognized_keys" ||
    issue.code === "invalid_union" && issue.errors.some(fitsInKind)
  );
}

function allowedValues(issue: Issue): string[] {
  if (issue.code === "invalid_value") return issue.values.map(String);
  return issue.code === "invalid_union" ? issue.errors.flat().flatMap(allowedValues) : [];
}

function expectation(issue: Issue): string {
  switch (issue.code) {
    case "invalid_type":
      return NOUNS[issue.expected] ?? issue.expected;
    case "invalid_value":
      return either(issue.values.map(String));
    case "invalid_union":
      return issue.message === "Invalid input"
        ? either([...new Set(issue.errors.map(([first]) => expectation(first)))])
        : issue.message;
    case "too_small":
      return issue.origin === "string" ? "some text" : `${issue.minimum} or more items`;
    case "too_big":
      return `at most ${issue.maximum} items`;
    default:
      return issue.message;
  }
}
