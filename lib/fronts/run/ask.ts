// Answers the steps that ask a person: from --message, and then from stdin or the live view.
import { isTerminal } from "../../host/terminal.ts";
import type { Rewrite } from "../../workflow/journal/secrets.ts";
import type { Question, RunSettings } from "../../workflow/run/settings.ts";
import type { Keyboard } from "../chat/keyboard.ts";
import { printable } from "../chat/printable.ts";
import { stderr } from "../cli/terminal.ts";
import type { Progress } from "./progress.ts";

/** There is one stdin, however many runs a watch makes. */
let keyboard: Keyboard | undefined;

export function asker(
  message: string | undefined,
  { progress, mask, elsewhere }: {
    readonly progress: Progress;
    readonly mask: Rewrite;
    readonly elsewhere?: RunSettings["ask"];
  },
): RunSettings["ask"] {
  const given = message === undefined ? [] : [message];
  let turn: Promise<unknown> = Promise.resolve();
  return (question, signal, ...rest) => {
    if (given.length > 0) return Promise.resolve(given.pop());
    if (elsewhere) return elsewhere(question, signal, ...rest);
    // Steps that run at once must not talk over each other.
    const answer = turn.then(() => progress.aside(() => answerTo(question, mask, signal)));
    turn = answer.catch(() => {});
    return answer;
  };
}

async function answerTo(
  question: Question,
  mask: Rewrite,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (signal.aborted) return undefined;
  keyboard ??= new (await import("../chat/keyboard.ts")).Keyboard();
  const isPerson = isTerminal("stdin");
  const hints = [
    question.placeholder,
    question.default && `Enter gives ${question.default}`,
    question.isMultiline && "An empty line ends the answer",
  ].filter((hint) => isPerson && hint);
  stderr.line(stderr.paint("bold", printable(mask(`? ${question.prompt.trim()}`))));
  if (hints.length > 0) stderr.line(stderr.paint("dim", printable(mask(`  ${hints.join(". ")}`))));

  const lines: string[] = [];
  do {
    if (isPerson) stderr.write("> ");
    const line = await keyboard.line(signal);
    if (line === undefined && isPerson) stderr.line();
    if (line === undefined) break;
    lines.push(line.replace(/\r$/, ""));
  } while (question.isMultiline && !(isPerson && lines.at(-1) === ""));
  return lines.length === 0 || signal.aborted ? undefined : lines.join("\n").trimEnd();
}
