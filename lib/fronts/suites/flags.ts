// What `ukiryu test` needs to know before it loads anything of workflows.
import { decodeYaml } from "../../base/document/yaml_encoding.ts";
import { DATA_LIMITS } from "../../base/document/limits.ts";
import { show } from "../../base/text/phrase.ts";
import { DATA_FILE, paths } from "../../host/path.ts";
import { linkAt, namesIn, optionalStat, readBounded } from "../../host/read.ts";
import { type FlagValues, IMPORTING, misuse } from "../cli/command.ts";

export const SUITE_FLAGS = {
  config: { value: "PATH", help: "Run the cases of this workflow, or of those in this folder" },
  only: { value: "CASE[#STAGE]", help: "Run the cases whose names hold this" },
  list: { help: "List a workflow's cases, and run none" },
  validate: { help: "Check a workflow's cases, and run none" },
  bail: { help: "Start no case after one has failed" },
  "no-mocks": { help: "Run a workflow's steps for real, and suggest mocks" },
  "no-mocks-for": { value: "TYPES", many: true, help: "The same for steps of these types only" },
  "max-parallel": { value: "N", help: "The same as --jobs, for a workflow's cases" },
  "prompt-max-chars": { value: "N", help: "Keep this much of each prompt" },
  json: { value: "FILE", help: "Write the cases' results here as JSON; - is stdout" },
  report: { value: "junit:FILE", help: "Write them here as JUnit XML" },
  summary: { value: "md:FILE", help: "Write them here as Markdown" },
  "allow-remote": IMPORTING["allow-remote"],
  "trust-templates": IMPORTING["trust-templates"],
} as const;

const USUAL_FILES = ["visor.tests", ".visor.tests", "defaults/visor.tests", "visor", ".visor"]
  .flatMap((stem) => [`${stem}.yaml`, `${stem}.yml`]);

/**
 * The workflows whose cases are asked for; none, if tools are. With no target, `ukiryu test` tests
 * the tools, so it takes one of these flags to ask for the usual file.
 */
export function suiteFilesIn(targets: string[], flags: FlagValues<typeof SUITE_FLAGS>): string[] {
  const isAsked = Object.keys(SUITE_FLAGS)
    .some((name) => [flags[name as keyof typeof flags]].flat().some(Boolean));
  if (targets.length === 0 && flags.config === undefined) return isAsked ? [usualFile()] : [];
  const found = targets.map((target) =>
    isAsked && DATA_FILE.test(target) && !optionalStat(target) ? [target] : suitesAt(target)
  );
  if (flags.config === undefined && found.every((files) => files.length === 0)) return [];
  const other = targets.find((_, index) => found[index].length === 0);
  if (other !== undefined) {
    throw misuse(`${show(other, 200)} is no workflow. Test workflows and tools in separate runs.`);
  }
  return [...new Set([...configured(flags.config), ...found.flat()])];
}

function configured(path: string | undefined): string[] {
  if (path === undefined) return [];
  const files = optionalStat(path)?.isDirectory ? suitesUnder(path) : [path];
  if (files.length === 0) throw misuse(`No file in ${show(path, 200)} has tests.cases.`);
  return files;
}

function usualFile(): string {
  const file = USUAL_FILES.find((name) => optionalStat(name)?.isFile);
  if (file) return file;
  throw misuse(
    "There is no visor.tests.yaml or visor.yaml here. Name the file that has the tests.",
  );
}

function suitesAt(target: string): string[] {
  const info = optionalStat(target);
  if (info?.isDirectory) return suitesUnder(target);
  if (!info?.isFile || !DATA_FILE.test(target)) return [];
  const text = textOf(target);
  // A workflow with no tests is then told that it has none.
  return hasCases(text) || /^["']?(?:steps|checks)["']?\s*:/m.test(text) ? [target] : [];
}

/** Hidden folders, packages and links to folders are not the project's own. */
function suitesUnder(folder: string): string[] {
  return namesIn(folder).sort().flatMap((name) => {
    const path = paths.join(folder, name);
    const info = optionalStat(path);
    if (info?.isFile) return DATA_FILE.test(name) && hasCases(textOf(path)) ? [path] : [];
    const isOwn = !name.startsWith(".") && name !== "node_modules" && linkAt(path) === undefined;
    return info?.isDirectory && isOwn ? suitesUnder(path) : [];
  });
}

function hasCases(text: string): boolean {
  const start = text.search(/^["']?tests["']?\s*:|"tests"\s*:\s*\{/m);
  return start >= 0 && /\bcases["']?\s*:/.test(text.slice(start));
}

/** Whoever reads it next says why it cannot be read. */
function textOf(file: string): string {
  try {
    return decodeYaml(readBounded(file, DATA_LIMITS.bytes) ?? new Uint8Array(), file, () => ({}));
  } catch {
    return "";
  }
}
