// A conversation is a flow, with a stage for each message of the user.
import { isMapping, type Mapping, type Path } from "../../base/document/document.ts";
import type { RawCase, RawStage, RawTurn } from "./schema.ts";

export function turnsOf(raw: RawCase, at: Path): { raw: RawStage; at: Path }[] {
  const given = raw.conversation ?? [];
  const settings = Array.isArray(given) ? { turns: given } : given;
  const { turns, transport = "slack", thread_id = `conversation-${raw.name}` } = settings;
  const path = [...at, "conversation", ...Array.isArray(given) ? [] : ["turns"]];
  const messages: Mapping[] = [];
  const stages: { raw: RawStage; at: Path }[] = [];
  for (const [index, turn] of turns.entries()) {
    const { role, text, user, mocks, expect } = turn;
    const current = { role, text, ...user !== undefined && { user } };
    messages.push(current);
    if (role === "assistant") continue;
    const conversation = { transport, thread: { id: thread_id }, messages: [...messages], current };
    stages.push({
      at: [...path, index],
      raw: {
        name: `turn-${stages.length + 1}`,
        fixture: settings.fixture,
        routing: settings.routing ?? raw.routing ?? { max_loops: 0 },
        execution_context: {
          conversation,
          ...transport === "slack" && { slack: { conversation } },
        },
        mocks,
        expect,
      },
    });
    const reply = turns[index + 1]?.role === "assistant" ? undefined : replyOf(turn);
    if (reply !== undefined) messages.push({ role: "assistant", text: reply });
  }
  return stages;
}

/** The text of its first mock that has one. */
function replyOf({ mocks = {} }: RawTurn): unknown {
  return Object.values(mocks).flat().filter(isMapping)
    .find(({ text }) => typeof text === "string")?.text;
}
