// Runs that a request starts: each `http_input` step's `endpoint`.
import { inSpan } from "../../../action/trace/span.ts";
import { mappingsIn } from "../../../base/document/document.ts";
import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { type HttpRequest, jsonReply } from "../../../host/sockets.ts";
import type { RunSettings, Selection } from "../../run/settings.ts";
import type { Definition, Step } from "../../workflow.ts";
import { blockAt, faultAt } from "../config.ts";
import { selectionFrom } from "../selection.ts";
import type { Trigger } from "../trigger.ts";
import { guardOf } from "./auth.ts";
import { dataOf, faultIn, type Payload, payloadOf } from "./payload.ts";

const SOURCE = "webhook";
const EVENT = "webhook_received";
/** The headers in which senders name a delivery, the same each time that they try it. */
const DELIVERY_IDS = ["x-github-delivery", "webhook-id", "idempotency-key", "x-delivery-id"];

export function webhookTrigger(definition: Definition, settings: RunSettings): Trigger | undefined {
  if (blockAt(definition, "http_server").enabled === false) return undefined;
  const endpoints = endpointsOf(definition, settings);
  if (endpoints.size === 0) return undefined;
  const guard = guardOf(definition, settings);
  return {
    source: SOURCE,
    isGuarded: guard !== undefined,
    summary: Array.from(endpoints.keys(), (path) => `POST ${path}`),
    starts: Array.from(endpoints.values(), (selection) => ({ selection })),
    async route(request) {
      const endpoint = request.url.pathname;
      if (!endpoints.has(endpoint)) return undefined;
      if (request.method !== "POST") {
        return {
          reply: jsonReply({ error: "A webhook is sent with POST." }, { allow: "POST" }, 405),
        };
      }
      if (guard && !await guard.admits(request)) {
        const error = `This webhook needs ${guard.wants}.`;
        return { reply: jsonReply({ error }, { "www-authenticate": guard.challenge }, 401) };
      }
      const payload = payloadOf(endpoint, request);
      const fault = faultIn(payload);
      if (fault) return { reply: jsonReply({ error: fault }, {}, 400) };
      return {
        reply: jsonReply({ status: "success", endpoint }),
        delivery: { source: SOURCE, key: keyOf(request), label: `POST ${endpoint}`, payload },
      };
    },
    async handle(delivery, launch) {
      const payload = delivery.payload as Payload;
      const { endpoint, headers, timestamp } = payload;
      const selection = endpoints.get(endpoint);
      if (!selection) throw faultAt(definition, [], `No step has the endpoint ${show(endpoint)}`);
      // With no event in it, a run is taken to be its owner's own, and has all their rights.
      const event = { name: EVENT, endpoint };
      const context = { ...settings.context, event, webhook: dataOf(payload), headers, timestamp };
      const { traceparent, tracestate } = headers;
      await inSpan(
        `POST ${endpoint}`,
        () => ({ "http.request.method": "POST", "http.route": endpoint }),
        () => launch({ settings: { ...selection, context } }),
        { kind: "server", from: { traceparent, tracestate } },
      );
    },
  };
}

function endpointsOf(definition: Definition, settings: RunSettings): Map<string, Selection> {
  const receivers = [...definition.steps.values()]
    .filter(({ type, keys }) => type === "http_input" && keys.endpoint !== undefined);
  const byPath = Map.groupBy(receivers, (step) => pathOf(step, definition));
  mappingsIn(blockAt(definition, "http_server").endpoints).forEach(({ path }, index) => {
    if (byPath.has(String(path))) return;
    const at = ["http_server", "endpoints", index, "path"];
    const suggestion = didYouMean(String(path), byPath.keys()) || "Add one, or remove this.";
    throw faultAt(definition, at, `No http_input step has the endpoint ${show(path)}`, suggestion);
  });
  const selection = { ...settings, event: EVENT };
  return new Map(
    Array.from(byPath, ([path, steps]) => [path, selectionFrom(definition, steps, selection)]),
  );
}

function pathOf({ keys, at }: Step, definition: Definition): string {
  const path = String(keys.endpoint);
  if (/^(?:\/(?!\.\.?(?:\/|$))[\w.~:@+%-]*)+$/.test(path) && !path.includes("//")) return path;
  const form = "Write one such as `/hooks/deploy`, in ASCII and with no query.";
  throw faultAt(definition, [...at, "endpoint"], `${show(path)} is not the path of a URL`, form);
}

function keyOf({ url, headers }: HttpRequest): string | undefined {
  const byName = new Map(headers);
  const id = DELIVERY_IDS.map((name) => byName.get(name)).find(Boolean);
  return id && `${url.pathname} ${id}`;
}
