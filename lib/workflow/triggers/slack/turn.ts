// One message's turn in its thread. A kill may stop it anywhere, and it is then taken again.
import type { Mask } from "../../../action/secrets.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import type { RunEvent, Task } from "../../events.ts";
import type { RunResult } from "../../run/result.ts";
import type { RunSettings } from "../../run/settings.ts";
import type { Definition } from "../../workflow.ts";
import type { Launch, Start } from "../trigger.ts";
import type { Message } from "./message.ts";
import type { Outbox } from "./outbox.ts";
import type { Line, Thread } from "./threads.ts";
import { wordsOfData, wordsOfFailure, wordsOfStep } from "./words.ts";

/** A message's twin comes within minutes, and so before this many others. */
const MOST_ANSWERED = 200;

export interface Turn {
  readonly definition: Definition;
  readonly settings: RunSettings;
  readonly mask: Mask;
  /** How many messages `conversation` has at most. */
  readonly mostLines: number;
  readonly message: Message;
  /** The event, in all that Slack sent with it. */
  readonly envelope: Mapping;
  /** For a new run, if the thread has none to carry on. */
  readonly opening: Start;
  readonly thread: Thread;
  readonly outbox: Outbox;
  save(): void;
}

export async function takeTurn(turn: Turn, launch: Launch): Promise<void> {
  const { thread, message: { ts, user, text }, settings: { signal } } = turn;
  if (thread.turn?.ts !== ts) {
    thread.turn = { ts };
    note(turn, { role: "user", user, text: turn.mask(text), timestamp: ts });
    turn.save();
  }
  try {
    const result = await runFor(turn, launch);
    // The next server carries it on.
    if (signal?.aborted && result.error) return;
    if (result.status !== "waiting") thread.run = undefined;
    if (result.error) end(turn, wordsOfFailure(result, result.id));
    else end(turn, thread.spoken.length === 0 ? turn.mask(wordsOfData(result)) : "");
  } catch (error) {
    if (!signal?.aborted) end(turn, wordsOfFailure({ steps: [] }));
    throw error;
  }
}

async function runFor(turn: Turn, launch: Launch): Promise<RunResult & { id: string }> {
  const { thread, opening: { inputs, selection } } = turn;
  const settings: Partial<RunSettings> = {
    ...selection,
    context: contextOf(turn),
    awaitsAnswers: true,
    ask: (_question, _signal, task) => Promise.resolve(answerFor(task, turn)),
    onEvent: (event) => hear(event, turn),
  };
  const onStored = (id: string): void => {
    if (id !== thread.run) thread.spoken = [];
    thread.run = id;
    turn.save();
  };
  try {
    return await launch({ inputs, settings, onStored, resume: thread.run });
  } catch (error) {
    // The run may have been pruned, and the thread still has its messages.
    const isGone = error instanceof UkiryuError && error.code === "run_not_found";
    if (!isGone) throw error;
    return await launch({ inputs, settings, onStored });
  }
}

function contextOf({ settings, envelope, message, thread }: Turn): Mapping {
  const conversation = {
    transport: "slack",
    thread: { id: `${message.channel}:${message.thread}` },
    messages: [...thread.lines],
    current: thread.lines.findLast(({ role }) => role === "user"),
    attributes: { channel: message.channel, user: message.user, thread_ts: message.thread },
  };
  const slack = { ...envelope, conversation };
  return { ...settings.context, event: envelope, webhook: envelope, slack, conversation };
}

/** A message answers one question. After a kill, that is the same one. */
function answerFor({ id }: Task, { thread: { turn }, message, save }: Turn): string | undefined {
  if (!turn || message.text === "" || (turn.takenBy ?? id) !== id) return undefined;
  turn.takenBy = id;
  save();
  return message.text;
}

/** A replayed task is heard too, since a kill may come between its end and our note of it. */
function hear(event: RunEvent, turn: Turn): void {
  const { definition, settings, thread, mask, outbox } = turn;
  settings.onEvent?.(event);
  if (event.type !== "task_ended" || event.within !== undefined) return;
  const { task: { id, step: name }, outcome } = event;
  const type = definition.steps.get(name)?.type ?? "";
  const key = `${id} ${outcome.status}`;
  const words = wordsOfStep({ ...outcome, name, type }, outcome.issues ?? []);
  if (words === "" || thread.spoken.includes(key)) return;
  thread.spoken.push(key);
  const text = mask(words);
  if (outcome.status !== "waiting") {
    note(turn, { role: "assistant", text, timestamp: (Date.now() / 1000).toFixed(6) });
  }
  outbox.add(text);
}

function note({ thread, mostLines }: Turn, line: Line): void {
  thread.lines = [...thread.lines, line].slice(-mostLines);
}

function end({ thread, message, outbox }: Turn, lastWords: string): void {
  thread.turn = undefined;
  thread.answered = [...thread.answered, message.ts].slice(-MOST_ANSWERED);
  outbox.add(lastWords);
}
