// Finds out what an event is about, from its payload, git and the API.
import { isMapping, type Mapping, valueAt } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { Environment } from "../../host/environment.ts";
import type { RunSettings } from "../run/settings.ts";
import { request, unusable } from "../steps/github/api.ts";
import { commentsOn } from "../steps/github/comments.ts";
import { issueIn, pathIn, repositoryNamed } from "../steps/github/issue.ts";
import type { Definition } from "../workflow.ts";
import type { Arrival } from "./arrival.ts";
import { filesOfPull, filesOfPush, type Sources } from "./changes.ts";
import { clientFor } from "./client.ts";
import { type Facts, topicOfCommit } from "./facts.ts";
import { gitIn } from "./git.ts";
import { asksModel, readsChanges, readsConversation } from "./reads.ts";
import type { Usual } from "./variables.ts";

export interface Gathering {
  readonly definition: Definition;
  readonly settings: RunSettings;
  readonly variable: Environment;
  warn(message: string): void;
}

/** Only someone who may write to the repository can cause these. */
const BY_WRITERS = ["push", "schedule", "workflow_dispatch"];

export async function factsOfEvent(arrival: Arrival, gathering: Gathering): Promise<Facts> {
  const { definition, settings, variable, warn } = gathering;
  const { event, action, repository, payload } = arrival;
  const sources: Sources = {
    git: gitIn(settings),
    // A policy is for what the workflow does, and to learn of its event is not that.
    client: clientFor(definition, variable, { signal: settings.signal }),
    repository: repositoryNamed(repository),
    warn,
  };
  const topic = [payload.pull_request, payload.issue].find(isMapping);
  const facts: Facts = {
    happening: { event, action, repository, payload },
    topic: topic ?? topicOfCommit(String(valueAt(payload, ["head_commit", "message"]) ?? "")),
    usual: usualOf(arrival, variable),
    files: [],
    conversation: topic && readsConversation(definition)
      ? await conversationOf(topic, arrival, sources)
      : undefined,
  };
  const isNeeded = readsChanges(definition) || asksModel(definition);
  try {
    const changes = await changesOf(arrival, sources);
    if (changes?.files.length === 0) warn("`files` is empty: no file has changed.");
    if (!changes && readsChanges(definition) && !topic) {
      warn(`\`files\` is empty: a ${arrival.name} event changes no files.`);
    }
    return { ...facts, ...changes };
  } catch (error) {
    if (!(error instanceof UkiryuError) || error.code === "aborted") throw error;
    const problem = "Cannot list the changed files: this checkout lacks their history " +
      `(fetch-depth: 0 has it), and the API did not give them. ${error.message}`;
    if (isNeeded) throw new UkiryuError(error.code, problem, { cause: error });
    warn(problem);
    return facts;
  }
}

/** Nothing, for an event that has none. */
async function changesOf(
  { name, payload }: Arrival,
  sources: Sources,
): Promise<Pick<Facts, "files" | "topic"> | undefined> {
  if (name === "push") return { files: await filesOfPush(payload, sources) };
  const isOnPull = valueAt(payload, ["issue", "pull_request"]);
  const pull = isOnPull ? await pullBehind(payload.issue, sources) : payload.pull_request;
  return isMapping(pull) ? { topic: pull, files: await filesOfPull(pull, sources) } : undefined;
}

/** A comment's payload has the pull request only as an issue, with no branches. */
async function pullBehind(issue: unknown, { repository, client }: Sources): Promise<Mapping> {
  const { issue_number: number } = issueIn(repository, valueAt(issue, ["number"]));
  const path = pathIn(repository, `pulls/${number}`);
  const { data } = await request({ method: "GET", path }, client);
  if (!isMapping(data)) throw unusable("something that is not a pull request");
  return data;
}

function usualOf({ name, payload }: Arrival, variable: Environment): Usual {
  return {
    number: 0,
    author: String(valueAt(payload, ["sender", "login"]) ?? variable("GITHUB_ACTOR") ?? ""),
    authorAssociation: BY_WRITERS.includes(name) ? "COLLABORATOR" : "NONE",
    head: variable("GITHUB_REF_NAME") ?? "",
    base: String(valueAt(payload, ["repository", "default_branch"]) ?? "main"),
  };
}

async function conversationOf(
  topic: Mapping,
  { repository: fullName, payload: { comment } }: Arrival,
  { repository, client }: Sources,
): Promise<Mapping> {
  const issue = issueIn(repository, topic.number);
  const comments = topic.comments === 0 && !comment ? [] : await commentsOn(issue, client);
  const messages = [topic, ...comments].map(messageOf);
  return {
    transport: "github",
    thread: { id: `${fullName}#${issue.issue_number}`, url: topic.html_url },
    messages,
    current: isMapping(comment) ? messageOf(comment) : messages.at(-1),
  };
}

function messageOf({ user, body, created_at }: Mapping): Mapping {
  return {
    role: valueAt(user, ["type"]) === "Bot" ? "assistant" : "user",
    user: valueAt(user, ["login"]) ?? "",
    text: body ?? "",
    timestamp: created_at,
  };
}
