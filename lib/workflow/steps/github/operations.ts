// What a `github` step can do. Each gives the step's output, and sends nothing for no values.
import { pathSegment } from "../../../kinds/http/address.ts";
import { send } from "../http/send.ts";
import { Filler } from "../http/variables.ts";
import type { Work } from "../step_type.ts";
import { type Client, everyPage, request } from "./api.ts";
import { addComment, commentsOn } from "./comments.ts";
import { type GithubIssue, pathOf } from "./issue.ts";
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
  const path = pathOf(issue, "labels");
  if (rehearsal) await rehearsal.sent("github", "issues.addLabels", { ...issue, labels });
  else await request({ method: "POST", path, json: { labels } }, clientOf(work));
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
    else await request({ method: "DELETE", path }, clientOf(work));
  }
  return { labels };
}

async function createComment(...[values, issue, work]: Parameters<Operation>): Promise<unknown> {
  const { rehearsal } = work.settings;
  const body = values.join("\n").trim();
  if (body === "") return { body };
  const comment = rehearsal
    ? await rehearsal.sent("github", "issues.createComment", { ...issue, body })
    : await postedBefore(body, issue, work) ?? await addComment(body, issue, clientOf(work));
  const { id, html_url: url } = Object(comment);
  return { body, id, url };
}

/** A try that failed, or a run that was killed, may have posted it and never heard so. */
async function postedBefore(body: string, issue: GithubIssue, work: Work): Promise<unknown> {
  const isResumed = work.settings.recall !== undefined;
  if (work.task.attempt === 1 && !isResumed) return undefined;
  return (await commentsOn(issue, clientOf(work))).findLast((comment) => comment.body === body);
}

async function present(labels: string[], issue: GithubIssue, work: Work): Promise<string[]> {
  const wanted = new Set(labels.map((label) => label.toLowerCase()));
  return (await everyPage(pathOf(issue, "labels"), clientOf(work)))
    .map(({ name }) => String(name))
    .filter((name) => wanted.has(name.toLowerCase()) && !/^\.{1,2}$/.test(name));
}

function clientOf(work: Work): Client {
  const filler = new Filler(work);
  return {
    title: work.task.step,
    signal: work.signal,
    variable: (name) => filler.variable(name),
    send: (request) => send(request, work),
  };
}
