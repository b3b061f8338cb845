import { type Mapping, mappingOf } from "../../base/document/document.ts";
import type { AssistantMessage, Message, ToolMessage } from "../model.ts";
import type { CheckOptions } from "./contract.ts";
import type { Evidence, WorkflowEvidence } from "./evidence.ts";

/** A tool call, with its answer if it has one yet. */
export interface Call {
  readonly name: string;
  /** Its own name, and any that a prompt lists it by, such as that of a tool with many commands. */
  readonly names: readonly string[];
  readonly args: Mapping;
  readonly answer?: ToolMessage;
}

/** The evidence, in the forms that checks read. Asking for what it lacks throws. */
export class Subject {
  /** `guarded` is the one message that a validator is about. */
  constructor(
    readonly evidence: Evidence,
    readonly options: CheckOptions & { readonly signal: AbortSignal },
    readonly guarded?: string,
  ) {}

  get isWhole(): boolean {
    return this.options.scope === "conversation";
  }

  /** The latest turn, or every message when the check is about the conversation. */
  get inScope(): readonly Message[] {
    const { messages } = this.evidence;
    const start = messages.findLastIndex(({ role }) => role === "user");
    return this.isWhole ? messages : messages.slice(Math.max(start, 0));
  }

  get reply(): string {
    return this.guarded ?? wordsOf(this.inScope).findLast((text) => text !== "") ?? "";
  }

  get replies(): readonly string[] {
    return this.guarded === undefined ? wordsOf(this.evidence.messages) : [this.guarded];
  }

  get question(): string | undefined {
    return this.evidence.messages.findLast(({ role }) => role === "user")?.content;
  }

  get calls(): readonly Call[] {
    return callsIn(this.evidence.messages, this.evidence);
  }

  get callsInScope(): readonly Call[] {
    return callsIn(this.inScope, this.evidence);
  }

  get workflow(): WorkflowEvidence {
    if (!this.evidence.workflow) throw new Error("the conversation has no workflow");
    return this.evidence.workflow;
  }

  /** The calls of one tool, or of any. */
  callsOf(tool: string | undefined): readonly Call[] {
    return this.calls.filter(({ names }) => tool === undefined || names.includes(tool));
  }
}

/** Whether it is a call of one of these tools. With no list, any is. */
export function isAmong({ names }: Call, tools: readonly string[] | undefined): boolean {
  return tools?.some((tool) => names.includes(tool)) ?? true;
}

/** The latest turn's number, from 1. */
export function turnOf({ messages }: Evidence): number {
  return Math.max(messages.filter(({ role }) => role === "user").length, 1);
}

function wordsOf(messages: readonly Message[]): string[] {
  const replies = messages.filter((each): each is AssistantMessage => each.role === "assistant");
  if (replies.length === 0) throw new Error("there is no reply to check");
  return replies.map(({ content }) => content);
}

/** An agent's tool is `a2a__AGENT` or `a2a__AGENT__SKILL`. */
function namesFor(name: string, offered: NonNullable<Evidence["offered"]>): string[] {
  const listed = Object.keys(offered).filter((key) => offered[key].includes(name));
  const agent = /^a2a__(.+?)(?:__|$)/.exec(name) ?? [];
  return [name, ...listed, ...agent[1] ? [agent[1], `a2a__${agent[1]}`] : []];
}

/** Ids repeat from one message to the next, so an answer belongs to the latest call with its id. */
function callsIn(messages: readonly Message[], { offered = {} }: Evidence): Call[] {
  const calls: { -readonly [Key in keyof Call]: Call[Key] }[] = [];
  const places = new Map<string, number>();
  for (const message of messages) {
    if (message.role === "assistant") {
      for (const { id, name, arguments: args } of message.toolCalls ?? []) {
        places.set(id, calls.length);
        calls.push({ name, names: namesFor(name, offered), args: mappingOf(args) });
      }
    } else if (message.role === "tool") {
      const place = places.get(message.callId);
      if (place !== undefined) calls[place].answer = message;
    }
  }
  return calls;
}
