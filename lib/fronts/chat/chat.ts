// `ukiryu chat`: sets a conversation up, has it, and reports how it went.
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { isTerminal } from "../../host/terminal.ts";
import { remoteTools, withAgents } from "../../model/agents/team.ts";
import { metered } from "../../model/middleware/meter.ts";
import { Conversation } from "../../model/pack/conversation.ts";
import type { SavedConversation } from "../../model/pack/saved.ts";
import { expectToSave, loadSession, saveSession } from "../../model/sessions.ts";
import { type FlagValues, misuse } from "../cli/command.ts";
import { exitCodeOfSignal } from "../cli/signals.ts";
import { stderr, stdout, warn } from "../cli/terminal.ts";
import { type CHAT_FLAGS, requiredModel, setupFrom } from "./flags.ts";
import { Interruptions } from "./interruptions.ts";
import { Keyboard } from "./keyboard.ts";
import { exactly } from "./printable.ts";
import { Questions } from "./questions.ts";
import { printReport } from "./report.ts";
import { Screen, usageLine } from "./screen.ts";
import { type Ending, messagesIn, talk } from "./talk.ts";

export async function chat(flags: FlagValues<typeof CHAT_FLAGS>, file?: string): Promise<number> {
  const { session, event, format = "text" } = flags;
  if (session === "") throw misuse("--session needs a name.");
  if (!file && (flags.prompt ?? event)) throw misuse("--prompt and --event need a PACK.");
  const keyboard = new Keyboard();
  const questions = isTerminal("stdin") && isTerminal("stderr")
    ? new Questions(keyboard)
    : undefined;
  const model = metered(await requiredModel(flags));
  const approve = questions?.approve.bind(questions);
  const isWatched = stdout.isTerminal() || questions !== undefined;
  const screen = new Screen({ isWatched, showsText: format === "text" });
  const onOutput = screen.output.bind(screen);
  await using setup = await setupFrom(flags, { model, file, approve, onOutput });

  if (session) await expectToSave();
  const { conversation: shared, team } = setup;
  const messages = await messagesIn(flags.message);
  const tools = [...shared.tools ?? [], ...file ? [] : await remoteTools(team)];
  const interruptions = new Interruptions();
  const conversation = new Conversation(withAgents({
    ...shared,
    tools,
    prompt: flags.prompt,
    id: session,
    saved: session ? await loadSession(session) as SavedConversation : undefined,
    onEval({ id, status, message }) {
      if (status === "failed" || status === "error") warn(exactly(`Eval ${id}: ${message}`));
    },
    consent: questions &&
      ((tool, message) => questions.confirm(message, [`Tool:  ${tool}`], interruptions.signal)),
  }, team));
  const save = async (): Promise<void> =>
    session ? await saveSession(session, conversation.save()) : undefined;
  if (event) await conversation.fire(event).then(save);

  const ending = await talk(conversation, {
    messages,
    keyboard,
    interruptions,
    isInteractive: questions !== undefined,
    screen,
    async afterTurn(ms) {
      await save();
      stderr.line(usageLine(model.usage, ms));
    },
  });
  const isIdle = conversation.messages.length === 0 && !ending.error && !ending.interruption;
  if (isIdle && !questions && !session && !event) {
    throw misuse("There is no message. Give --message TEXT, or lines on stdin.");
  }
  if (format !== "text") {
    printReport(format, { conversation, ending, model, session, output: screen.outputs });
  } else if (ending.error && !session) await rescue(conversation);
  return exitCodeOf(ending);
}

/** What a failed run has done, and paid for, is not lost for want of a flag. */
async function rescue(conversation: Conversation): Promise<void> {
  if (!conversation.messages.some(({ role }) => role !== "user")) return;
  try {
    await saveSession(conversation.id, conversation.save());
    stderr.line(`The conversation is kept. Go on with --session ${conversation.id}`);
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    warn(`The conversation cannot be kept: ${messageOf(error)}`);
  }
}

function exitCodeOf({ error, interruption }: Ending): number {
  if (interruption) return exitCodeOfSignal(interruption);
  return error ? 1 : 0;
}
