import type { RunResult } from "../../run/result.ts";
import { type Post, wordsOf } from "./post.ts";

/** Where messages go, in Slack's own terms. */
export interface Thread {
  readonly channel: unknown;
  readonly thread_ts?: unknown;
}

/** A message for each step that has something to say, or a question to ask. */
export function slackPosts(run: RunResult, thread: Thread): Post[] {
  return run.steps
    .map((step) => step.status === "waiting" ? step.reason : wordsOf(step, run))
    .filter(Boolean)
    .map((text) => ({
      service: "slack",
      operation: "chat.postMessage",
      args: { ...thread, text },
    }));
}
