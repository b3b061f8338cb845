import type { RunResult } from "../../run/result.ts";
import { toMessages } from "../../triggers/slack/mrkdwn.ts";
import { wordsOfData, wordsOfFailure, wordsOfStep } from "../../triggers/slack/words.ts";
import type { Post } from "./post.ts";

/** Where messages go, in Slack's own terms. */
export interface Thread {
  readonly channel: unknown;
  readonly thread_ts?: unknown;
}

/** A message for each step that has something to say, or a question to ask, and for a failure. */
export function slackPosts(run: RunResult, thread: Thread): Post[] {
  const said = run.steps.map((step) =>
    wordsOfStep(step, run.issues.filter((issue) => issue.step === step.name))
  );
  const last = run.error ? wordsOfFailure(run) : said.some(Boolean) ? "" : wordsOfData(run);
  return [...said, last].flatMap(toMessages)
    .map((text) => ({
      service: "slack",
      operation: "chat.postMessage",
      args: { ...thread, text },
    }));
}
