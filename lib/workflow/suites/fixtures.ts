// The events that a case can start from, and the variables that come with each.
import { isMapping, type Mapping, place, valueAt } from "../../base/document/document.ts";
import { eventFor } from "../github/events.ts";
import { pullRequestOf, variablesOf } from "../github/variables.ts";
import { pathOf } from "./expect/compare.ts";
import type { RawFixture, RawStage } from "./schema.ts";

type Fixture = Omit<RawFixture, "name">;

export interface Scene {
  readonly event: string;
  /** Variables for templates and code. */
  readonly context: Mapping;
  readonly env: RawFixture["env"];
}

const FILE = "src/search.ts";
const TITLE = "feat: add user search";
const USUAL = { number: 1, author: "test-user", authorAssociation: "MEMBER" };

const BUILT_IN: ReadonlyMap<string, Fixture> = new Map(Object.entries({
  "local.minimal": {},
  "gh.pr_open.minimal": pull("opened", TITLE, "added"),
  "gh.pr_sync.minimal": pull("synchronize", `${TITLE} (update)`, "modified"),
  "gh.pr_closed.minimal": pull("closed", TITLE),
  "gh.issue_open.minimal": {
    webhook: {
      name: "issues",
      action: "opened",
      payload: {
        issue: {
          number: 1,
          title: "Bug: crashes on search edge case",
          body: "Search for nothing.",
        },
      },
    },
  },
  "gh.issue_comment.standard": comment("Thanks for the update!"),
  "gh.issue_comment.visor_help": comment("/visor help"),
  "gh.issue_comment.visor_regenerate": comment("/visor Regenerate reviews"),
  "slack.message.simple": message({ text: "The build failed." }),
  "slack.message.bot": message({ text: "The deploy failed.", subtype: "bot_message" }),
  "slack.message.thread": message({ text: "Here is the log.", thread_ts: "1000.000" }),
}));

export function fixtureNames(custom: readonly RawFixture[] = []): string[] {
  return [...custom.map(({ name }) => name), ...BUILT_IN.keys()];
}

export function sceneOf(stage: RawStage, custom: readonly RawFixture[] = []): Scene {
  const { builtin = "", overrides } = typeof stage.fixture === "object"
    ? stage.fixture
    : { builtin: stage.fixture, overrides: undefined };
  const own = custom.find(({ name }) => name === builtin);
  const fixture: Fixture = { ...BUILT_IN.get(own?.builtin ?? builtin), ...own };
  const { name, action } = fixture.webhook ?? {};
  const event = stage.event === "slack_message"
    ? stage.event
    : fixture.event ?? eventFor(name, action) ?? "manual";
  const changes = Object.entries({ ...fixture.overrides, ...overrides });
  // The pull request is made from the webhook, so it is changed after the webhook is.
  const { webhook } = changed({ webhook: { payload: {}, ...fixture.webhook } }, changes);
  const { pr } = changed({ pr: pullRequestIn(fixture, webhook.payload) }, changes);
  if (!stage.ai_include_code_context) pr.diff = "";
  const payload = event === "slack_message"
    ? slackPayload(webhook.payload, stage)
    : webhook.payload;
  const context = {
    ...variablesOf({ event, action, repository: "owner/repo", payload }, pr),
    ...event === "slack_message" && { slack: payload },
  };
  return { event, context: { ...context, ...stage.execution_context }, env: fixture.env };
}

function pullRequestIn({ git, files = [], diff }: Fixture, payload: Mapping): Mapping {
  const head = git?.branch ?? "feature/test";
  const usual = { ...USUAL, head, base: git?.baseBranch ?? "main" };
  return { ...pullRequestOf(payload.pull_request ?? payload.issue, files, usual), diff };
}

function slackPayload(payload: Mapping, { slack_message = {} }: RawStage): Mapping {
  const { is_bot, ...given } = slack_message;
  const usual = { type: "message", channel: "C0TEST", user: "U_TEST", text: "", ts: "1000.001" };
  const bot = is_bot && { subtype: "bot_message" };
  return { ...payload, event: { ...usual, ...Object(payload.event), ...given, ...bot } };
}

/** A copy, with each value set at its path. A mapping is laid over the one that was there. */
function changed<Data extends Mapping>(data: Data, changes: readonly [string, unknown][]): Data {
  const copy = structuredClone(data);
  for (const [path, value] of changes) set(copy, pathOf(path), structuredClone(value));
  return copy;
}

function set(parent: object, [key, ...rest]: readonly (string | number)[], value: unknown): void {
  const old = valueAt(parent, [key]);
  if (rest.length > 0) {
    const inner = typeof old === "object" && old !== null ? old : {};
    place(parent, key, inner);
    set(inner, rest, value);
  } else if (isMapping(old) && isMapping(value)) {
    for (const [name, part] of Object.entries(value)) set(old, [name], part);
  } else place(parent, key, value);
}

function pull(action: string, title: string, status?: string): Fixture {
  const webhook = { name: "pull_request", action, payload: { pull_request: { number: 1, title } } };
  if (!status) return { webhook };
  const patch = "@@ -0,0 +1 @@\n+export const search = (name: string) => users.get(name);";
  return {
    webhook,
    files: [{ path: FILE, status, additions: 1, deletions: 0, changes: 1, patch }],
    diff: `diff --git a/${FILE} b/${FILE}\n--- a/${FILE}\n+++ b/${FILE}\n${patch}\n`,
  };
}

function comment(body: string): Fixture {
  const payload = { issue: { number: 1 }, comment: { body, user: { login: "test-user" } } };
  return { webhook: { name: "issue_comment", action: "created", payload } };
}

function message(event: Mapping): Fixture {
  return { event: "slack_message", webhook: { payload: { event } } };
}
