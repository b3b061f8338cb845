// Slack's Events API: each thread is a conversation with a run.
import { missingCredential } from "../../../action/credentials.ts";
import { masker } from "../../../action/secrets.ts";
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { isLoopback } from "../../../base/text/address.ts";
import { parseJsonOr } from "../../../base/text/json.ts";
import { toText } from "../../../base/text/utf8.ts";
import { neededVariable } from "../../../host/environment.ts";
import { type HttpReply, type HttpRequest, jsonReply } from "../../../host/sockets.ts";
import { frontNamed } from "../../load/values.ts";
import type { RunSettings } from "../../run/settings.ts";
import type { Definition } from "../../workflow.ts";
import { blockAt, faultAt, requiredText } from "../config.ts";
import type { Delivery, Trigger } from "../trigger.ts";
import type { Access } from "./api.ts";
import { type Bot, converse } from "./converse.ts";
import { messageIn } from "./message.ts";
import { rulesOf } from "./rules.ts";
import { faultOfSignature } from "./signature.ts";

const SOURCE = "slack";
const USUAL_PATH = "/slack/events";
const USUAL_API = "https://slack.com/api/";
const ACKNOWLEDGED: HttpReply = { status: 200 };

interface Answer {
  readonly reply: HttpReply;
  readonly delivery?: Delivery;
}

export function slackTrigger(
  definition: Definition,
  settings: RunSettings,
  inputs: Mapping,
): Trigger | undefined {
  if (!settings.slack && !asksForSlack(definition)) return undefined;
  const rules = rulesOf(definition, settings);
  const path = pathOf(definition);
  const secret = credential("signing_secret", definition, settings);
  const access: Access = {
    root: rootOf(settings),
    token: credential("bot_token", definition, settings),
  };
  const bot = { definition, settings, inputs, rules, access, secrets: [secret, access.token] };
  return {
    source: SOURCE,
    summary: [`POST ${path} for Slack's events`],
    starts: rules.openings,
    isGuarded: true,
    async route(request) {
      if (request.url.pathname !== path) return undefined;
      if (request.method !== "POST") return refusal(405, "Use POST.", { allow: "POST" });
      const fault = await faultOfSignature(request, secret);
      return fault ? refusal(401, fault) : answerTo(request, bot);
    },
    handle: ({ payload }, launch) => converse(payload as Mapping, bot, launch),
  };
}

function asksForSlack(definition: Definition): boolean {
  const { slack, frontends } = definition.document.data;
  return slack !== undefined ||
    frontNamed("slack", frontends) !== undefined ||
    Object.keys(blockAt(definition, "scheduler", "on_message")).length > 0;
}

/** What we have no use for is acknowledged too, or Slack would send it again. */
function answerTo({ body }: HttpRequest, { rules, secrets }: Bot): Answer {
  const data = parseJsonOr(toText(body));
  if (!isMapping(data)) return refusal(400, "The body is not a JSON object.");
  if (data.type === "url_verification") return { reply: jsonReply({ challenge: data.challenge }) };
  // `token` is the app's old kind of credential.
  const { token: _, ...envelope } = data;
  const message = messageIn(envelope);
  const opens = message && rules.openingFor(message);
  if (!message || !opens && !rules.mayFollow(message)) return { reply: ACKNOWLEDGED };
  const { channel, ts, thread } = message;
  // A retry has the same `ts`, and so has a mention's twin. A twin that asks for less hides nothing.
  const key = `${channel} ${ts}${opens ? "" : " overheard"}`;
  const lane = `${channel} ${thread}`;
  return {
    reply: ACKNOWLEDGED,
    delivery: {
      source: SOURCE,
      key,
      lane,
      label: `Slack thread ${lane}`,
      payload: masker(secrets)(envelope),
    },
  };
}

function refusal(status: number, error: string, headers?: HttpReply["headers"]): Answer {
  return { reply: jsonReply({ error }, headers, status) };
}

function pathOf(definition: Definition): string {
  const path = String(blockAt(definition, "slack").endpoint ?? USUAL_PATH);
  if (/^\/[\w./~-]*$/.test(path)) return path;
  const form = `Write one such as \`${USUAL_PATH}\`.`;
  throw faultAt(definition, ["slack", "endpoint"], `"endpoint" is not a path`, form);
}

function credential(key: string, definition: Definition, settings: RunSettings): string {
  if (blockAt(definition, "slack")[key]) return requiredText(definition, ["slack", key], settings);
  const name = `SLACK_${key.toUpperCase()}`;
  const value = (settings.env?.[name] ?? neededVariable(name))?.trim();
  if (!value) throw missingCredential(definition.name, [name]);
  return value;
}

/** The file cannot give it, or a file could send the token anywhere. */
function rootOf({ env }: RunSettings): URL {
  const address = env?.SLACK_API_URL || neededVariable("SLACK_API_URL") || USUAL_API;
  const root = URL.canParse(address) ? new URL(address.replace(/\/*$/, "/")) : undefined;
  if (root?.protocol === "https:" || root?.protocol === "http:" && isLoopback(root)) return root;
  const message = "SLACK_API_URL must be an https address, or an http one on this machine.";
  throw new ValidationError("invalid_option", message);
}
