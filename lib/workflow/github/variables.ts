// What steps are told of an event. A real run and a test's fixture both come through here.
import { isMapping, type Mapping, valueAt } from "../../base/document/document.ts";

export interface Happening {
  /** As a step's `on` names it. */
  readonly event: string;
  readonly action?: unknown;
  /** `owner/name`. */
  readonly repository: string;
  readonly payload: Mapping;
}

/** What a pull request has wherever its payload does not say. */
export interface Usual {
  readonly number: number;
  readonly author: string;
  readonly authorAssociation: string;
  readonly head: string;
  readonly base: string;
}

export function variablesOf(happening: Happening, pr: Mapping): Mapping {
  const { event, action, payload, repository: fullName } = happening;
  const [login, name] = fullName.split("/");
  const stated = isMapping(payload.repository) ? payload.repository : {};
  const repository = { owner: { login }, name, fullName: stated.full_name ?? fullName, ...stated };
  return {
    pr,
    files: pr.files,
    fileCount: valueAt(pr.files, ["length"]),
    event: { action, ...payload, repository, name: event },
    issue: payload.issue,
    webhook: payload,
  };
}

/** `topic` is a pull request or an issue, as GitHub gives it. */
export function pullRequestOf(topic: unknown, files: readonly Mapping[], usual: Usual): Mapping {
  const field = (...path: string[]): unknown => valueAt(topic, path);
  const total = (key: string): number =>
    files.reduce((sum, each) => sum + Number(each[key] ?? 0), 0);
  const head = field("head", "ref") ?? usual.head;
  return {
    number: field("number") ?? usual.number,
    title: field("title") ?? "",
    body: field("body") ?? "",
    author: field("user", "login") ?? usual.author,
    authorAssociation: field("author_association") ?? usual.authorAssociation,
    head,
    branch: head,
    base: field("base", "ref") ?? usual.base,
    files: files.map((file) => ({ filename: file.path, ...file })),
    totalAdditions: total("additions"),
    totalDeletions: total("deletions"),
  };
}
