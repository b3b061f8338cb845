// A script that can ask things of its host, and needs no `await` to do so.
import { UkiryuError } from "../../../base/errors.ts";
import { size } from "../../../base/text/phrase.ts";
import { ScriptError, toJson } from "../evaluate.ts";
import { type Job, type Library, MOST_JSON_CHARACTERS } from "../job.ts";
import { Runner } from "../runner.ts";
import { Outbox } from "./mailbox.ts";

export interface Host extends Pick<Job, "setup"> {
  readonly library: Library;
  readonly variables: Record<string, unknown>;
  /** 0 is no limit. */
  readonly timeoutMs: number;
  readonly signal?: AbortSignal;
  log?(line: string): void;
  /** A `UkiryuError` is thrown in the script, with its code. Any other ends the script. */
  answer(name: string, args: unknown[]): unknown;
  /** More fields for the error that the script can catch. */
  detailsOf?(error: UkiryuError): object;
}

/** These wait for long, and for tools that are scripts themselves, so they stay out of the pool. */
let spare: Runner | undefined;

/** The script's value. Throws `ScriptError`. Answers that are still being made are not waited for. */
export async function runHosted(code: string, host: Host): Promise<unknown> {
  const outbox = new Outbox();
  const crash = new AbortController();
  const { library, timeoutMs, log, setup } = host;
  const hosting = { ...library, mailbox: outbox.memory };
  const job = { code, timeoutMs, hosting, setup, variables: toJson(host.variables) };
  const runner = spare ?? new Runner();
  spare = undefined;
  const { json, trouble } = await runner.run({ ...job, language: "javascript" }, {
    log,
    signal: AbortSignal.any([crash.signal, ...host.signal ? [host.signal] : []]),
    took: () => outbox.refill(),
    asked: (question) =>
      void answerTo(question, host).then(
        (text) => outbox.send(text),
        (error) => crash.abort(error),
      ),
  });
  if (spare) runner.endThread();
  else spare = runner;
  crash.signal.throwIfAborted();
  if (trouble) throw new ScriptError(trouble);
  return json === undefined ? undefined : JSON.parse(json);
}

async function answerTo(question: string, host: Host): Promise<string> {
  const { id, name, args } = JSON.parse(question);
  let answer: object;
  try {
    answer = { value: await host.answer(name, args) };
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    const { name, code, message } = error;
    answer = { error: { ...host.detailsOf?.(error), name, code, message } };
  }
  const text = JSON.stringify({ id, ...answer });
  if (text.length <= MOST_JSON_CHARACTERS) return text;
  const message = `The answer to ${name} is over the limit of ${size(MOST_JSON_CHARACTERS)}.`;
  return JSON.stringify({ id, error: { code: "output_limit", message } });
}
