// The pull request, the issue and the conversation that a run is about, as a model is shown them.
// Strangers wrote these, so each is escaped, and none is ever rendered as a template.
import { isMapping, type Mapping, mappingsIn, valueAt } from "../../../base/document/document.ts";
import { filesIn } from "../../scope/occasion.ts";
import type { Work } from "../step_type.ts";
import { flagOption } from "./options.ts";

const MOST_DIFF_CHARACTERS = 200_000;

export async function contextOf(work: Work): Promise<string> {
  const { context } = work.settings;
  if (!context) return "";
  const skipsAll = await flagOption("skip_transport_context", work) ?? false;
  const skipsCode = await flagOption("skip_code_context", work) ?? skipsAll;
  const skipsTalk = await flagOption("skip_slack_context", work) ?? skipsAll;
  return group("context", [
    ...skipsCode ? [] : [subjectOf(context), commentOf(context)],
    ...skipsTalk ? [] : [conversationOf(context)],
  ]);
}

/** Prompts that were written for Visor name these elements, `files_summary` above all. */
function subjectOf(context: Mapping): string {
  const issue = valueAt(context, ["event", "issue"]);
  if (isMapping(issue) && !issue.pull_request) return group("issue", headOf(issue));
  const { pr } = context;
  const files = filesIn(context);
  if (!isMapping(pr) || !pr.title && files.length === 0) return "";
  const summary = files.map((file) =>
    group("file", ["filename", "status", "additions", "deletions"].map((k) => leaf(k, file[k])))
  );
  return group("pull_request", [
    ...headOf(pr),
    leaf("base_branch", pr.base),
    leaf("target_branch", pr.head ?? pr.branch),
    group("files_summary", summary),
    leaf("full_diff", diffOf(pr, files)),
  ]);
}

function headOf(subject: Mapping): string[] {
  return [
    leaf("number", subject.number),
    leaf("title", subject.title),
    leaf("author", authorOf(subject)),
    leaf("description", subject.body),
  ];
}

function diffOf(pr: Mapping, files: readonly Mapping[]): string {
  const patches = files.flatMap(({ filename, patch }) => patch ? `--- ${filename}\n${patch}` : []);
  const diff = String(pr.diff ?? patches.join("\n"));
  if (diff.length <= MOST_DIFF_CHARACTERS) return diff;
  const rest = diff.length - MOST_DIFF_CHARACTERS;
  return `${diff.slice(0, MOST_DIFF_CHARACTERS).toWellFormed()}\n[${rest} more characters are cut]`;
}

function commentOf(context: Mapping): string {
  const comment = valueAt(context, ["event", "comment"]);
  if (!isMapping(comment)) return "";
  const parts = [leaf("author", authorOf(comment)), leaf("body", comment.body)];
  return group("triggering_comment", parts);
}

function conversationOf(context: Mapping): string {
  const conversation = context.conversation ?? valueAt(context, ["slack", "conversation"]);
  const messages = mappingsIn(valueAt(conversation, ["messages"])).map((message) =>
    group("message", ["role", "user", "text"].map((key) => leaf(key, message[key])))
  );
  return group("conversation", messages);
}

function authorOf(written: Mapping): unknown {
  return written.author ?? valueAt(written, ["user", "login"]);
}

function leaf(name: string, value: unknown): string {
  const text = String(value ?? "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return text && `<${name}>${text}</${name}>`;
}

function group(name: string, parts: readonly string[]): string {
  const inside = parts.filter(Boolean).join("\n");
  return inside && `<${name}>\n${inside}\n</${name}>`;
}
