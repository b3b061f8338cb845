// What is wrong with a condition as a file has it. It needs no zod, so workflows use it too.
import type { Mapping } from "../../base/document/document.ts";
import { compilePattern } from "../../base/text/pattern.ts";
import { either } from "../../base/text/phrase.ts";

/** The keys without which each check would mean nothing. */
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  file_exists: ["path"],
  file_not_empty: ["path"],
  file_matches: ["path", "pattern"],
  env_var: ["name"],
  tool_available: ["tool"],
  http_status: ["equals"],
  duration: ["max_ms"],
  custom: ["command"],
};

export const CHECK_NAMES: readonly string[] = [...Object.keys(NEEDS), "input.NAME", "output.FIELD"];
export const CHECK_NAME = new RegExp(
  `^(?:${Object.keys(NEEDS).join("|")}|input\\.[\\w.-]+|output(?:\\.[^.]+)*)$`,
);

const AFTERWARDS = /^(?:output|http_status|duration)\b/;

/** What was expected in its place, if a condition of a known check cannot be used. */
export function expectedFor(written: Mapping, side: "pre" | "post"): string | undefined {
  const check = String(written.check);
  const lacking = (NEEDS[check] ?? []).filter((key) => String(written[key] ?? "") === "");
  if (lacking.length > 0) {
    return `a check of ${check} that has ${either(lacking.map((key) => `"${key}"`), "and")}`;
  }
  if (![written.pattern, written.matches].every(isPattern)) {
    return "a condition whose pattern is a regular expression";
  }
  if (check === "http_status" && !/^[1-5]\d\d$/.test(String(written.equals))) {
    return `a check of http_status whose "equals" is a status, such as 200`;
  }
  if (Number.isNaN(Number(written.greater_than ?? 0))) {
    return `a condition whose "greater_than" is a number`;
  }
  if (String(written.url_pattern).includes("${outputs.")) {
    return `a "url_pattern" with no outputs in it, as it is needed while the requests are made`;
  }
  const readsOutputs = String([written.path, written.command]).includes("${outputs.");
  if (side === "pre" && (AFTERWARDS.test(check) || readsOutputs)) {
    return `a check that can be made before the run. This one belongs under "post"`;
  }
}

function isPattern(source: unknown): boolean {
  try {
    return !!compilePattern(String(source ?? ""));
  } catch {
    return false;
  }
}
