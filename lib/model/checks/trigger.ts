// When an eval is due.
import { toBytes } from "../../base/text/utf8.ts";

/** The point that a conversation has come to. */
export type EvalMoment = "turn" | "session" | "conversation" | "workflow_step";

export const TRIGGERS: Readonly<Record<string, { moment: EvalMoment; isSampled?: boolean }>> = {
  every_turn: { moment: "turn" },
  sample_turns: { moment: "turn", isSampled: true },
  on_session_complete: { moment: "session" },
  sample_sessions: { moment: "session", isSampled: true },
  on_conversation_complete: { moment: "conversation" },
  on_workflow_step: { moment: "workflow_step" },
};

/** The same session and turn always get the same answer, here and in PromptKit. */
export function isInSample(sessionId: string, turn: number, percentage = 5): boolean {
  return Number(fnv1a64(`${sessionId}${turn}`) % 10_000n) < percentage * 100;
}

export function fnv1a64(text: string): bigint {
  let hash = 0xCBF29CE484222325n;
  for (const byte of toBytes(text)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001B3n);
  }
  return hash;
}
