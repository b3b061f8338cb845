// The comments of an issue or a pull request.
import type { Mapping } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { type Client, everyPage, request } from "./api.ts";
import { type GithubIssue, pathOf } from "./issue.ts";

/** GitHub refuses more characters than this. */
export const LONGEST_COMMENT = 65_536;

/** The oldest first. */
export function commentsOn(issue: GithubIssue, client: Client): Promise<Mapping[]> {
  return everyPage(pathOf(issue, "comments"), client);
}

export async function addComment(
  body: string,
  issue: GithubIssue,
  client: Client,
): Promise<unknown> {
  const { length } = body.length > LONGEST_COMMENT ? [...body] : body;
  if (length > LONGEST_COMMENT) {
    const message = `The comment has ${length} characters, and GitHub takes ${LONGEST_COMMENT}.`;
    throw new ValidationError("invalid_parameters", message);
  }
  const path = pathOf(issue, "comments");
  return (await request({ method: "POST", path, json: { body } }, client)).data;
}
