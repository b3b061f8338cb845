// What `validate` and `lint` look at: files of any of the three kinds, or a string.
import { type Document, mappingOf } from "../base/document/document.ts";
import type { Finding } from "../base/document/finding.ts";
import { DefinitionError, DefinitionNotFoundError } from "../base/errors.ts";
import { paths } from "../host/path.ts";
import { stemOf, yamlFilesUnder } from "../catalog/register/files.ts";
import type { Register } from "../catalog/register/types.ts";

/** What was found in one file. */
export interface Report {
  /** The file's path, or `<string>`. */
  readonly file: string;
  /** Whether it has no errors and, if the check was strict, no warnings. */
  readonly valid: boolean;
  /** Its errors and warnings, from the top of the file down. */
  readonly findings: readonly Finding[];
}

export type Kind = "tool" | "index" | "interface";

export function kindOf({ file, data }: Document): Kind {
  const keys = Object.keys(mappingOf(data));
  const has = (...names: string[]): boolean => names.some((name) => keys.includes(name));
  if (has("profiles", "execution_profiles")) return "tool";
  if (stemOf(file) === "index") return "index";
  const isFiled = paths.split(file).slice(-3, -1).includes("interfaces");
  if (isFiled || has("actions", "contract")) return "interface";
  return has("implementations") && !has("version") ? "index" : "tool";
}

/** Runs a check on a file. One that cannot be parsed is a finding too; a missing one is not. */
export async function reportOn(
  file: string,
  find: () => Promise<readonly Finding[]> | readonly Finding[],
  strict = false,
): Promise<Report> {
  let found: readonly Finding[];
  try {
    found = await find();
  } catch (error) {
    if (error instanceof DefinitionNotFoundError) throw error;
    found = findingsIn(error, file);
  }
  const unique = new Map(
    found.map((each) => [`${each.file}:${each.line}:${each.column}:${each.message}`, each]),
  );
  const findings = [...unique.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  return {
    file,
    valid: findings.every(({ severity }) => severity === "warning" && !strict),
    findings,
  };
}

export function findingsIn(error: unknown, file: string): readonly Finding[] {
  if (!(error instanceof DefinitionError)) throw error;
  const { findings, message } = error;
  const whole: Finding = {
    severity: "error",
    rule: "file",
    message,
    file,
    line: 1,
    column: 1,
    source: "",
  };
  return findings.length > 0 ? findings : [whole];
}

/** A file of a register, and how to read it. */
export interface Member {
  readonly file: string;
  /** The text, for a file that is embedded. */
  readonly text?: string;
}

/** Every file of a register. */
export async function membersOf(register: Register): Promise<Member[]> {
  if (register.path === undefined) {
    const { SOURCES } = await import("../../register/generated/sources.ts");
    return Object.entries(SOURCES).map(([file, text]) => ({ file, text }));
  }
  const ours = ["interfaces", "tools"]
    .flatMap((part) => yamlFilesUnder(paths.join(register.path!, part)));
  const others = register.leads?.().map(({ path }) => path) ?? [];
  return [...new Set([...ours, ...others])].map((file) => ({ file }));
}
