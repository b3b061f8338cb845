// GitHub and Slack, as a test has them: every call is kept, and none is made.
import { type Mapping, valueAt } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { frontNamed } from "../load/values.ts";
import type { RunResult } from "../run/result.ts";
import type { Scene } from "./fixtures.ts";
import { githubPosts } from "./posts/github.ts";
import type { Post } from "./posts/post.ts";
import { slackPosts } from "./posts/slack.ts";
import type { Suite } from "./read.ts";
import type { RawStage } from "./schema.ts";

/** The answer to a step's call. A timeout is told at once, since waiting would test nothing. */
export function answerTo({ service, operation }: Post, { github_recorder }: RawStage): Mapping {
  if (service === "slack") return { ok: true, ts: "1000.002" };
  const { error_code, timeout_ms } = github_recorder ?? {};
  if (error_code) {
    throw new UkiryuError("http_status", `GitHub answered ${operation} with ${error_code}.`);
  }
  if (timeout_ms) {
    throw new UkiryuError("timeout", `GitHub's ${operation} timed out after ${timeout_ms}ms.`);
  }
  return { id: 1 };
}

/** What the front ends of the suite, or else of its workflow, would post about a run. */
export function frontPosts(suite: Suite, run: RunResult, { event, context }: Scene): Post[] {
  const isPullRequest = event.startsWith("pr_");
  const fronts = suite.tests.defaults?.frontends ?? suite.definition.document.data.frontends;
  const posts: Post[] = [];
  if (frontNamed("github", fronts) && (isPullRequest || event.startsWith("issue_"))) {
    const number = valueAt(context, ["pr", "number"]);
    posts.push(...githubPosts(suite.definition, run, { number, isPullRequest }));
  }
  const slack = frontNamed("slack", fronts);
  const usual = valueAt(slack, ["config", "defaultChannel"]);
  if (slack && (context.slack || isPullRequest && usual)) {
    const field = (name: string): unknown => valueAt(context, ["slack", "event", name]);
    const thread_ts = field("thread_ts") ?? field("ts");
    posts.push(...slackPosts(run, { channel: field("channel") ?? usual, thread_ts }));
  }
  return posts;
}
