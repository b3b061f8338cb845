// What set the run off, from its `context`: an event, and perhaps a pull request.
import { type Mapping, mappingOf, mappingsIn } from "../../base/document/document.ts";
import type { Frame } from "./frame.ts";

/** How many changed lines make a file's change a large one. */
const LARGE_CHANGE = 50;

/** A local run has no pull request, and gets an empty one. */
export function requestOf(frame: Frame): Mapping {
  const given = mappingOf(frame.settings.context?.pr);
  const head = given.head ?? given.branch ?? given.headBranch ?? "";
  const base = given.base ?? given.baseBranch ?? "main";
  const files = filesOf(frame);
  const total = (key: string): number =>
    files.reduce((sum, file) => sum + Number(file[key] ?? 0), 0);
  return {
    ...{ number: 0, title: "", body: "", author: "", files },
    ...{ head, branch: head, headBranch: head, base, baseBranch: base },
    ...{ totalAdditions: total("additions"), totalDeletions: total("deletions") },
    ...given,
  };
}

export function filesOf({ settings }: Frame): Mapping[] {
  return filesIn(settings.context);
}

export function filesIn(context: Mapping | undefined): Mapping[] {
  return mappingsIn(context?.files ?? mappingOf(context?.pr).files);
}

export function eventOf({ event, settings }: Frame): Mapping {
  const given = mappingOf(settings.context?.event);
  const name = event ?? given.name ?? settings.event ?? "manual";
  return { event_name: familyOf(String(name)), ...given, name };
}

/** GitHub's name for an event. */
function familyOf(name: string): string {
  if (name.startsWith("pr_")) return "pull_request";
  return name === "issue_opened" ? "issues" : name;
}

export function utilitiesOf(frame: Frame): Mapping {
  const files = filesOf(frame);
  const now = new Date().toISOString();
  const byExtension = new Map<string, Mapping[]>();
  for (const file of files) {
    const extension = /\.([^./]+)$/.exec(String(file.filename))?.[1] ?? "noext";
    if (!byExtension.get(extension)?.push(file)) byExtension.set(extension, [file]);
  }
  const linesIn = (file: Mapping): number =>
    Number(file.changes ?? Number(file.additions ?? 0) + Number(file.deletions ?? 0));
  const having = (status: string): Mapping[] => files.filter((file) => file.status === status);
  return {
    ...{ now, timestamp: now, today: now.slice(0, 10), date: now.slice(0, 10) },
    filesByExtension: Object.fromEntries(byExtension),
    addedFiles: having("added"),
    modifiedFiles: having("modified"),
    removedFiles: having("removed"),
    renamedFiles: having("renamed"),
    hasLargeChanges: files.some((file) => linesIn(file) > LARGE_CHANGE),
    totalFiles: files.length,
  };
}
