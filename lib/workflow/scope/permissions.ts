import { isMapping, valueAt } from "../../base/document/document.ts";
import type { RunSettings } from "../run/settings.ts";

/** GitHub's words for what an author is to a repository, from the least to the most. */
export const RANKS = [
  "NONE",
  "FIRST_TIMER",
  "FIRST_TIME_CONTRIBUTOR",
  "CONTRIBUTOR",
  "COLLABORATOR",
  "MEMBER",
  "OWNER",
];

/** What an event may be about. Each comes before those that it may be a part of. */
const SUBJECTS = ["comment", "review", "thread", "answer", "pull_request", "issue", "discussion"];

/** Of whoever set the run off. A run with no event and no pull request is its owner's own. */
export function associationOf({ settings }: { readonly settings: RunSettings }): string {
  const { event, pr } = settings.context ?? {};
  if (!event && !pr) return settings.association ?? "OWNER";
  const subject = SUBJECTS.map((key) => valueAt(event, [key])).find(isMapping);
  const usual = valueAt(pr, ["authorAssociation"]);
  const sender = valueAt(event, ["sender", "login"]);
  let stated = subject?.author_association || usual;
  if (subject && sender !== undefined) {
    // GitHub states no rank for one who labels, closes, edits or pushes to what another wrote.
    stated = sender === valueAt(subject, ["user", "login"]) && subject.author_association;
  }
  return String(stated || "NONE").toUpperCase();
}
