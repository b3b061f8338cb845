// The `github` front end: what a run has to say, as comments that later runs bring up to date.
import { type Mapping, valueAt } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { shortHash } from "../../base/text/hash.ts";
import { shorten } from "../../base/text/phrase.ts";
import { frontNamed } from "../load/values.ts";
import type { Report } from "../report/report.ts";
import { type Client, request } from "../steps/github/api.ts";
import { addComment, commentsOn, LONGEST_COMMENT } from "../steps/github/comments.ts";
import { issueIn, pathIn, repositoryNamed } from "../steps/github/issue.ts";
import { commentsOf } from "../suites/posts/github.ts";
import type { Definition } from "../workflow.ts";
import type { Happening } from "./variables.ts";

/** Readers do not see it. The number is its format's version. */
const MARK = "<!-- ukiryu:1:";

export function wantsComments({ document }: Definition, happening: Happening): boolean {
  return numberOf(happening) !== undefined &&
    frontNamed("github", document.data.frontends) !== undefined;
}

/** To answer one's own comment would never end. */
export function isOwnComment({ payload }: Happening): boolean {
  return String(valueAt(payload, ["comment", "body"])).startsWith(MARK);
}

export async function postComments(
  report: Report,
  happening: Happening,
  client: Client,
): Promise<void> {
  const comments = commentsOf(report.definition, report);
  if (comments.size === 0) return;
  const issue = issueIn(repositoryNamed(happening.repository), numberOf(happening));
  const earlier = await ownAmong(await commentsOn(issue, client), client);
  // Each question has an answer of its own.
  const question = valueAt(happening.payload, ["comment", "id"]);
  for (const [name, text] of comments) {
    const mark = `${MARK}${
      shortHash(JSON.stringify([report.definition.name, name, question]))
    } -->`;
    const body = shorten(`${mark}\n\n${text}`, LONGEST_COMMENT - 1);
    const old = earlier.findLast((comment) => String(comment.body).startsWith(mark));
    if (!old) await addComment(body, issue, client);
    else if (old.body !== body) {
      const path = pathIn(issue, `issues/comments/${Number(old.id)}`);
      await request({ method: "PATCH", path, json: { body } }, client);
    }
  }
}

/** Anyone can copy the mark into a comment, so its author counts too. */
async function ownAmong(comments: readonly Mapping[], client: Client): Promise<Mapping[]> {
  const marked = comments.filter(({ body }) => String(body).startsWith(MARK));
  const isBot = ({ user }: Mapping): boolean => valueAt(user, ["type"]) === "Bot";
  const login = marked.every(isBot) ? undefined : await loginOf(client);
  return marked.filter((each) => login ? valueAt(each, ["user", "login"]) === login : isBot(each));
}

/** A job's own token is no person's, and is refused this. */
async function loginOf(client: Client): Promise<unknown> {
  try {
    return valueAt((await request({ method: "GET", path: "/user" }, client)).data, ["login"]);
  } catch (error) {
    if (error instanceof UkiryuError && error.code === "http_status") return undefined;
    throw error;
  }
}

function numberOf({ payload }: Happening): unknown {
  return valueAt(payload.pull_request ?? payload.issue, ["number"]);
}
