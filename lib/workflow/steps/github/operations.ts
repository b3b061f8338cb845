// What a `github` step can do. Each gives the step's output, and sends nothing for no values.
import { mappingsIn } from "../../../base/document/document.ts";
import { pathSegment } from "../../../kinds/http/address.ts";
import type { Work } from "../step_type.ts";
import { everyPage, request } from "./api.ts";
import type { GithubIssue } from "./issue.ts";
import { labelsIn } from "./values.ts";

type Operation = (values: readonly string[], issue: GithubIssue, work: Work) => Promise<unknown>;

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  "labels.add": addLabels,
  "labels.remove": removeLabels,
  "comment.create": createComment,
};

async function addLabels(...[values, issue, work]: Parameters<Operation>): Promise<unknown> {
  const { rehearsal } = work.settings;
  const labels = labelsIn(values);
  if (labels.length === 0) return { labels };
  if (rehearsal) await rehearsal.sent("github", "issues.addLabels", { ...issue, labels });
  else await request({ method: "POST", path: pathOf(issue, "labels"), json: { labels } }, work);
  return { labels };
}

async function removeLabels(...[values, issue, work]: Parameters<Operation>): Promise<unknown> {
  const { rehearsal } = work.settings;
  const wanted = labelsIn(values);
  // GitHub answers 404 both for a label that is not there, and for an issue that we may not see.
  const labels = rehearsal || wanted.length === 0 ? wanted : await present(wanted, issue, work);
  for (const name of labels) {
    const path = pathOf(issue, `labels/${pathSegment(name)}`);
    if (rehearsal) await rehearsal.sent("github", "issues.removeLabel", { ...issue, name });
    else await request({ method: "DELETE", path }, work);
  }
  return { labels };
}

async function createComment(...[values, issue, work]: Parameters<Operation>): Promise<unknown> {
  const { rehearsal } = work.settings;
  const body = values.join("\n").trim();
  if (body === "") return { body };
  const comment = rehearsal
    ? await rehearsal.sent("github", "issues.createComment", { ...issue, body })
    : (await request({ method: "POST", path: pathOf(issue, "comments"), json: { body } }, work))
      .data;
  const { id, html_url: url } = Object(comment);
  return { body, id, url };
}

async function present(labels: string[], issue: GithubIssue, work: Work): Promise<string[]> {
  const wanted = new Set(labels.map((label) => label.toLowerCase()));
  return mappingsIn(await everyPage(pathOf(issue, "labels"), work))
    .map(({ name }) => String(name))
    .filter((name) => wanted.has(name.toLowerCase()) && !/^\.{1,2}$/.test(name));
}

function pathOf({ owner, repo, issue_number }: GithubIssue, rest: string): string {
  return `/repos/${owner}/${repo}/issues/${issue_number}/${rest}`;
}
