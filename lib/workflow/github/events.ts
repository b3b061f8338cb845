// GitHub's events, by the names that a step's `on` has for them.

/** By GitHub's name, and its action if it has one. */
const EVENTS: ReadonlyMap<string, string> = new Map([
  ["pull_request.opened", "pr_opened"],
  ["pull_request.reopened", "pr_opened"],
  ["pull_request.synchronize", "pr_updated"],
  ["pull_request.edited", "pr_updated"],
  ["pull_request.closed", "pr_closed"],
  ["pull_request_review.submitted", "pr_updated"],
  ["pull_request_review.edited", "pr_updated"],
  ["pull_request_review.dismissed", "pr_updated"],
  ["issues.opened", "issue_opened"],
  ["issues.reopened", "issue_opened"],
  ["issue_comment.created", "issue_comment"],
  ["issue_comment.edited", "issue_comment"],
  ["schedule", "schedule"],
  ["workflow_dispatch", "schedule"],
  ["push", "push"],
]);

export function eventFor(name: unknown, action: unknown): string | undefined {
  return EVENTS.get(spelling(name, action));
}

/** As in `release.published`. An event that has no other name goes by this. */
export function spelling(name: unknown, action: unknown): string {
  const family = name === "pull_request_target" ? "pull_request" : String(name);
  return action ? `${family}.${action}` : family;
}
