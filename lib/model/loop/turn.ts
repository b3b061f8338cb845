// The tool loop: call the model, run the tools that it asks for, and again until it answers.
import { inSpan } from "../../action/trace/span.ts";
import { type ErrorCode, messageOf, UkiryuError } from "../../base/errors.ts";
import { count, shorten, show } from "../../base/text/phrase.ts";
import {
  addUsage,
  type Message,
  type Model,
  type ModelReply,
  NO_USAGE,
  type PromptRef,
  type Sampling,
  type ToolCall,
  type UsableTool,
  type Usage,
} from "../model.ts";
import { answerTo, toolMessage } from "./answer.ts";

/** What a model is given for one call. */
export interface Stage extends Sampling {
  /** Its instructions. */
  readonly system?: string;
  /** The prompt that they were made from. */
  readonly prompt?: PromptRef;
  /** The tools that it may use. */
  readonly tools: readonly UsableTool[];
}

/** One turn of a conversation: from what a person said to the model's answer. */
export interface Turn {
  /** The model that answers. */
  readonly model: Model;
  /** The conversation so far, ending with what is to be answered. */
  readonly messages: readonly Message[];
  /** Asked before each call of the model, since a tool may have changed it. */
  stage(): Stage | Promise<Stage>;
  /** The most calls of the model. Absent: 25. */
  readonly maxSteps?: number;
  /** Ends the turn when aborted. */
  readonly signal?: AbortSignal;
  /** How long each call of the model may take. */
  readonly timeoutMs?: number;
  /** What the calls are for, for logs and the mock. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Given the model's text as it comes. */
  onText?(text: string): void;
  /** Given each message as it is added. */
  onMessage?(message: Message): void;
}

/** How a turn went. */
export interface TurnResult {
  /** The model's last words. */
  readonly text: string;
  /** What the model and the tools said, in order. */
  readonly added: Message[];
  /** What all the calls of the model used. */
  readonly usage: Usage;
  /** How long the turn took, in milliseconds. */
  readonly durationMs: number;
  /** Why the model stopped. With `length` or `filtered`, the answer is not whole. */
  readonly finish?: ModelReply["finish"];
}

/** A turn ended before the model had answered. What was said until then is kept. */
export class TurnError extends UkiryuError {
  static {
    this.prototype.name = "TurnError";
  }
  /** What the model and the tools said. Every tool call has its answer, so a turn can follow. */
  readonly added: Message[];
  /** What the calls of the model used. */
  readonly usage: Usage;

  /** Makes an error that keeps what was said. */
  constructor(
    code: ErrorCode,
    message: string,
    kept: { added: Message[]; usage: Usage; cause?: unknown },
  ) {
    super(code, message, { cause: kept.cause });
    this.added = kept.added;
    this.usage = kept.usage;
  }
}

const USUAL_STEPS = 25;

/** Calls the model, and runs its tools, until it answers. Any failure is a `TurnError`. */
export function runTurn(turn: Turn): Promise<TurnResult> {
  return inSpan(
    "invoke_agent",
    () => ({ "gen_ai.operation.name": "invoke_agent" }),
    () => loop(turn),
  );
}

async function loop(turn: Turn): Promise<TurnResult> {
  const { model, signal, timeoutMs, labels, onText, maxSteps = USUAL_STEPS } = turn;
  const started = performance.now();
  const added: Message[] = [];
  const add = (message: Message): void => {
    added.push(message);
    turn.onMessage?.(message);
  };
  let usage = NO_USAGE;
  let unanswered: ToolCall[] = [];
  try {
    for (let step = 0; step < maxSteps; step++) {
      signal?.throwIfAborted();
      const stage = await turn.stage();
      const messages = [...turn.messages, ...added];
      const reply = await model.generate({ ...stage, messages, signal, timeoutMs, labels, onText });
      usage = addUsage(usage, reply.usage);
      unanswered = [...reply.message.toolCalls ?? []];
      add(reply.message);
      if (unanswered.length === 0) {
        const durationMs = performance.now() - started;
        return { text: reply.message.content, added, usage, durationMs, finish: reply.finish };
      }
      // One at a time, since a later call often reads what an earlier one wrote.
      while (unanswered.length > 0) {
        signal?.throwIfAborted();
        const answer = await answerTo(unanswered[0], stage.tools, signal);
        unanswered.shift();
        add(answer);
      }
    }
    throw endlessLoop(maxSteps, added);
  } catch (cause) {
    const { code, message } = reasonOf(cause, signal);
    // Providers refuse a conversation in which a call has no answer.
    const content = `The turn ended before this call had an answer: ${message}`;
    for (const call of unanswered) add(toolMessage(call, { content, isError: true }));
    throw new TurnError(code, message, { added, usage, cause });
  }
}

function endlessLoop(steps: number, added: readonly Message[]): UkiryuError {
  const last = added.at(-1);
  const detail = last?.role === "tool"
    ? ` Its last call was of ${show(last.name)}` +
      (last.isError ? `, which failed: ${shorten(last.content.replace(/\s+/g, " "), 300)}` : ".")
    : "";
  return new UkiryuError(
    "call_limit",
    `The model still asks for tools after ${count(steps, "step")}, the limit of a turn.${detail}`,
  );
}

function reasonOf(cause: unknown, signal?: AbortSignal): { code: ErrorCode; message: string } {
  if (cause instanceof UkiryuError) return cause;
  if (signal?.aborted) return { code: "aborted", message: "The turn was interrupted." };
  return { code: "model_failed", message: messageOf(cause) };
}
