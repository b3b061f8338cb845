// A tool's `http` binding, as an action: so the policy, the masking and the audit log are the usual.
import type { Action, Toolset } from "../../../action/action.ts";
import { attempt } from "../../../action/attempt.ts";
import type { Outcome } from "../../../action/outcome.ts";
import { rootsOf } from "../../../action/policy/fence.ts";
import { ALLOWANCES, type Policy } from "../../../action/policy/types.ts";
import { lineIfAny } from "../../../action/response.ts";
import type { Result } from "../../../action/result.ts";
import { inputOf } from "../../../action/schema/input.ts";
import { plainSchema } from "../../../action/schema/plain.ts";
import { loadConfig } from "../../../action/settings/settings.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { PolicyError } from "../../../base/errors.ts";
import { parseJsonOr } from "../../../base/text/json.ts";
import { shorten } from "../../../base/text/phrase.ts";
import { toolsetFrom } from "../../../formats/toolset.ts";
import { planRequest, traitsOf } from "../../../kinds/http/plan.ts";
import type { ToolAnswer } from "../../model.ts";
import type { ConversationOptions } from "../options.ts";
import type { HttpBinding, PackTool } from "../types.ts";
import { answerOf, refusal } from "./checked.ts";
import { type Picker, requestOf } from "./request.ts";

type HttpTool = PackTool & { readonly http: HttpBinding };
type Limits = Pick<ConversationOptions, "policy" | "approve"> & { readonly signal?: AbortSignal };

const MOST_CHARACTERS = 100_000;

export async function httpAnswer(
  tool: HttpTool,
  params: Mapping,
  limits: Limits,
): Promise<ToolAnswer> {
  const pick = await pickerFor(tool.http);
  const { result, error } = await outcomeOf(toolsetOf(tool, pick), params, limits);
  if (!result) throw error;
  return answerTo(result, tool.http, pick);
}

function toolsetOf({ name, http, parameters = {}, timeout_ms }: HttpTool, pick: Picker): Toolset {
  const action: Action = {
    name,
    title: name,
    ...inputOf(plainSchema(parameters), { fillsDefaults: true }),
    ...traitsOf(http.method ?? "POST"),
    timeoutMs: http.timeout_ms || timeout_ms || undefined,
    plan: (input) => planRequest({ title: name, ...requestOf(http, input, pick) }, input),
  };
  return toolsetFrom({ name, source: { type: "string" }, implementation: "http" }, () => [action]);
}

/** A request has no paths, so a person who approves it lifts only the limits on its effect. */
async function outcomeOf(toolset: Toolset, params: Mapping, limits: Limits): Promise<Outcome> {
  const { policy = {}, approve, signal } = limits;
  const callable = { toolset, config: await loadConfig() };
  const tryUnder = (policy: Policy): Promise<Outcome> =>
    attempt(callable, {
      command: undefined,
      params,
      options: { policy, signal, allowFailure: true },
    });
  const outcome = await tryUnder(policy);
  const { call, error } = outcome;
  const line = approve && call && lineIfAny(call, { shell: "sh" });
  if (!line || !(error instanceof PolicyError)) return outcome;
  const reasons = error.mistakes.map(({ message }) => message);
  const refused = { title: toolset.name, line, params, cwd: rootsOf(policy)[0], reasons, signal };
  if (await approve(refused) !== true) return outcome;
  return await tryUnder({ ...policy, readOnly: false, allow: ALLOWANCES });
}

function answerTo(
  result: Result,
  { redact = [], response }: HttpBinding,
  pick: Picker,
): ToolAnswer {
  const { data, stdout, failure, http, dryRun } = result;
  if (dryRun) return refusal("The request was not sent, since dry runs are switched on.");
  // A server may send JSON under another type.
  const whole = redacted(data ?? parseJsonOr(stdout, stdout), redact);
  const answer = answerOf(failure ? whole : pick(whole, response?.body_mapping));
  const content = shorten(answer.content, MOST_CHARACTERS);
  if (!failure) return { content };
  // The failure's own message quotes the answer before it is redacted.
  return refusal(http?.status ? `The server answered ${http.status}: ${content}` : failure.message);
}

function redacted(data: unknown, keys: readonly string[]): unknown {
  return JSON.parse(JSON.stringify(data, (key, value) => keys.includes(key) ? "***" : value));
}

async function pickerFor({ request, response }: HttpBinding): Promise<Picker> {
  if (!request?.body_mapping && !response?.body_mapping) return (data) => data;
  const { search } = await import("@jmespath-community/jmespath");
  return (data, path) => path ? search(data as Parameters<typeof search>[0], path) : data;
}
