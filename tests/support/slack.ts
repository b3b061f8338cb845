// Slack on loopback: it takes posts, and sends signed events.
import { createHmac } from "node:crypto";
import type { ServerResponse } from "node:http";
import { type Received, serve } from "./server.ts";

type Post = Record<string, string>;

export const SECRET = "a-signing-secret-for-tests";
export const TOKEN = "xoxb-a-token-for-tests";

/** `answer` is as for `serve`, and may return nothing to have the post accepted. */
export async function slackServer(answer?: (post: Post, response: ServerResponse) => unknown) {
  const posts: Post[] = [];
  const server = await serve(async (request: Received, response) => {
    if (request.url !== "/api/chat.postMessage") return { ok: false, error: "unknown_method" };
    if (request.headers.authorization !== `Bearer ${TOKEN}`) {
      return { ok: false, error: "invalid_auth" };
    }
    const post = JSON.parse(request.body);
    const other = await answer?.(post, response);
    if (other) return other;
    posts.push(post);
    return { ok: true, channel: post.channel, ts: `9000.${posts.length}` };
  });
  return {
    ...server,
    posts,
    env: {
      SLACK_SIGNING_SECRET: SECRET,
      SLACK_BOT_TOKEN: TOKEN,
      SLACK_API_URL: `${server.url}/api`,
    },
    /** The texts that were posted, in one thread or in all. */
    texts: (thread?: string) =>
      posts.filter((post) => !thread || post.thread_ts === thread).map(({ text }) => text),
  };
}

/** A mention of the bot, unless `event` says otherwise. */
export function envelope(ts: string, text: string, event = {}) {
  return {
    token: "the-old-verification-token",
    type: "event_callback",
    api_app_id: "A1",
    event_id: `Ev${ts}`,
    authorizations: [{ user_id: "UBOT", is_bot: true }],
    event: { type: "app_mention", channel: "C1", user: "U1", ts, text, ...event },
  };
}

export function signed(body: string, { secret = SECRET, age = 0 } = {}) {
  const time = String(Math.floor(Date.now() / 1000) - age);
  const digest = createHmac("sha256", secret).update(`v0:${time}:${body}`).digest("hex");
  return { "x-slack-request-timestamp": time, "x-slack-signature": `v0=${digest}` };
}

/** Sends an event to a server of ours, as Slack would. */
export async function deliver(url: string, data: unknown, signing = {}) {
  const body = typeof data === "string" ? data : JSON.stringify(data);
  const headers = { "content-type": "application/json", ...signed(body, signing) };
  const response = await fetch(new URL("/slack/events", url), { method: "POST", headers, body });
  return { status: response.status, body: await response.text() };
}

/** A model whose answer is `Reply N`, and the variables that make `ai` steps ask it. */
export async function modelServer(
  before?: (turn: number) => unknown,
  reply = (turn: number) => `Reply ${turn}`,
) {
  const prompts: string[] = [];
  const server = await serve(async ({ body }, response) => {
    const { messages, stream } = JSON.parse(body);
    const turn = prompts.push(messages.at(-1).content);
    await before?.(turn);
    const message = { role: "assistant", content: reply(turn) };
    const choice = { index: 0, finish_reason: "stop" };
    if (!stream) return { choices: [{ ...choice, message }] };
    const chunk = JSON.stringify({ choices: [{ ...choice, delta: message }] });
    response.setHeader("content-type", "text/event-stream");
    response.end(`data: ${chunk}\n\ndata: [DONE]\n\n`);
  });
  const env = { UKIRYU_MODEL_URL: server.url, FORCE_PROVIDER: "compatible", MODEL_NAME: "local" };
  return { ...server, prompts, env };
}

/** The real `ukiryu serve`, once it listens. `spawn` starts `ukiryu` with some arguments. */
export async function startServing(file: string, spawn: (args: string[]) => Deno.ChildProcess) {
  const child = spawn(["serve", file, "--port", "0"]);
  const reader = child.stdout.getReader();
  const stop = async (signal: Deno.Signal) => {
    child.kill(signal);
    await child.status;
    await reader.cancel();
  };
  for (let said = "";;) {
    const { value } = await reader.read();
    if (!value) throw new Error(`It did not start: ${said}`);
    said += new TextDecoder().decode(value);
    const url = /Serving at (\S+)\n/.exec(said)?.[1];
    if (url) return { url, stop };
  }
}
