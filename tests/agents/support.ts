import { SendMessageRequest, TaskState } from "@a2a-js/sdk";
import { ClientFactory } from "@a2a-js/sdk/client";
import { unlessAborted } from "../../lib/base/abort.ts";
import { serveAgents } from "../../lib/fronts/serve/agents.ts";

/** A pack whose members have these tools. Each one's instructions are its key. */
export function teamOf(members, more = {}) {
  const each = (make) =>
    Object.fromEntries(Object.entries(members).map(([key, tools]) => [key, make(key, tools)]));
  const version = "1.2.0";
  return {
    ...{ id: "team", name: "Team", version },
    prompts: each((key, tools) => ({ id: key, name: key, version, system_template: key, tools })),
    agents: {
      entry: Object.keys(members)[0],
      members: each((key) => ({ description: `The ${key}.`, tags: [key], ...more })),
    },
  };
}

export const serving = (model, pack = teamOf({ front: [], back: [] }), options = {}) =>
  serveAgents({ conversation: { model, pack }, ...options });

export const clientAt = (url) => new ClientFactory().createFromUrl(url);

export function saying(text, more = {}, configuration?) {
  const message = { messageId: crypto.randomUUID(), role: "ROLE_USER", parts: [{ text }], ...more };
  return SendMessageRequest.fromJSON({ message, configuration });
}

export const textOf = (parts) => parts.map(({ content }) => content.value).join("");

/** A task's state, and its answer or else what it says of itself. */
export function summary({ status, artifacts }) {
  const parts = artifacts?.[0]?.parts ?? status.message?.parts ?? [];
  return [TaskState[status.state].replace("TASK_STATE_", ""), textOf(parts)];
}

/** Never answers, and fails when it is told to stop. */
export const hanging = ({ signal }) => unlessAborted(new Promise(() => {}), signal);
