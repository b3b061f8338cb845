// Which pull request or issue a run is about.
import { valueAt } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { Filler } from "../http/variables.ts";
import type { Work } from "../step_type.ts";

/** In the words of GitHub's API. */
export interface Repository {
  readonly owner: string;
  readonly repo: string;
}

export interface GithubIssue extends Repository {
  readonly issue_number: number;
}

const REPOSITORY = /^([\w-]+)\/(?!\.\.?$)([\w.-]+)$/;
const NAMES = ["event.repository.fullName", "event.repository.full_name", "pr.repo"];
const NUMBERS = ["pr.number", "issue.number", "event.pull_request.number", "event.issue.number"];

export function issueOf(work: Work): GithubIssue {
  const filler = new Filler(work);
  const first = (places: readonly string[]): unknown =>
    places.map((path) => valueAt(work.settings.context, path.split("."))).find(Boolean);
  const name = first(NAMES) ?? filler.variable("GITHUB_REPOSITORY") ??
    refuse("The run names no repository. Set GITHUB_REPOSITORY to owner/name.");
  const repository = repositoryNamed(name);
  const number = first(NUMBERS) ??
    /^refs\/pull\/(\d+)\//.exec(filler.variable("GITHUB_REF") ?? "")?.[1] ??
    refuse(
      "The run is about no pull request or issue. Give pr.number in its context, or set " +
        "GITHUB_REF to refs/pull/NUMBER/merge.",
    );
  return issueIn(repository, number);
}

export function repositoryNamed(name: unknown): Repository {
  const [, owner, repo] = REPOSITORY.exec(String(name)) ??
    refuse(`The repository is ${show(name)}, expected owner/name.`);
  return { owner, repo };
}

export function issueIn(repository: Repository, number: unknown): GithubIssue {
  if (!/^[1-9]\d*$/.test(String(number))) refuse(`${show(number)} is not an issue's number.`);
  return { ...repository, issue_number: Number(number) };
}

export function pathOf(issue: GithubIssue, rest: string): string {
  return pathIn(issue, `issues/${issue.issue_number}/${rest}`);
}

export function pathIn({ owner, repo }: Repository, rest: string): string {
  return `/repos/${owner}/${repo}/${rest}`;
}

function refuse(message: string): never {
  throw new ValidationError("invalid_parameters", message);
}
