import { valueAt } from "../../base/document/document.ts";
import type { Frame } from "./frame.ts";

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

const PLACES = [
  ["event", "comment", "author_association"],
  ["pr", "authorAssociation"],
  ["event", "issue", "author_association"],
];

/** Of whoever set the run off. A run with no event and no pull request is its owner's own. */
export function associationOf({ settings: { context } }: Frame): string {
  const stated = PLACES.map((path) => valueAt(context, path)).find(Boolean);
  return String(stated ?? (context?.pr || context?.event ? "NONE" : "OWNER")).toUpperCase();
}
