// A call of a model as a span, with the attributes of OpenTelemetry's GenAI conventions.
import { type Attributes, inSpan } from "../../action/trace/span.ts";
import { variable } from "../../host/environment.ts";
import type { Model, ModelReply, ModelRequest, Usage } from "../model.ts";
import { ModelError } from "./failure.ts";

/** Where the conventions' name for a provider is not ours. */
const PROVIDERS = new Map([["google", "gcp.gemini"]]);

export function traced(model: Model): Model {
  const [provider, name = provider] = model.name.split(/\/(.*)/s);
  const asked = (request: ModelRequest): Attributes => ({
    "gen_ai.operation.name": "chat",
    "gen_ai.provider.name": PROVIDERS.get(provider) ?? provider,
    "gen_ai.request.model": name,
    "gen_ai.request.temperature": request.temperature,
    "gen_ai.request.top_p": request.topP,
    "gen_ai.request.max_tokens": request.maxTokens,
    "gen_ai.request.seed": request.seed,
    "gen_ai.output.type": request.schema && "json",
    "visor.provider.request.model": name,
  });
  return {
    name: model.name,
    generate: (request) =>
      inSpan(`chat ${name}`, () => asked(request), async (span) => {
        try {
          const reply = await model.generate(request);
          span?.set({ ...used(reply.usage), ...said(request, reply) });
          span?.label({ "gen_ai.response.finish_reasons": [reply.finish] });
          return reply;
        } catch (error) {
          if (error instanceof ModelError && error.usage) span?.set(used(error.usage));
          throw error;
        }
      }, { kind: "client" }),
  };
}

function used({ inputTokens, outputTokens, cost, estimated }: Usage): Attributes {
  return {
    "gen_ai.usage.input_tokens": inputTokens,
    "gen_ai.usage.output_tokens": outputTokens,
    "ukiryu.usage.cost": cost,
    "ukiryu.usage.estimated": estimated,
  };
}

/** A conversation may be private, so it is recorded only when that is asked for. */
function said({ messages }: ModelRequest, { message }: ModelReply): Attributes {
  if (variable("VISOR_TELEMETRY_FULL_CAPTURE") !== "true") return {};
  return {
    "visor.provider.request.prompt": messages.at(-1)?.content,
    "visor.provider.response.content": message.content,
  };
}
