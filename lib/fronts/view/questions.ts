// What the steps of a run are asking, until the page answers.
import { onAbort } from "../../base/abort.ts";
import type { Question } from "../../workflow/run/settings.ts";
import type { Standing } from "./replies.ts";

interface Open {
  readonly question: Question;
  settle(text: string | undefined): void;
}

export class Questions {
  readonly #open = new Map<string, Open>();

  list(): Standing["questions"] {
    return Array.from(this.#open, ([id, { question }]) => ({ ...question, id }));
  }

  /** Gives nothing if the signal is aborted first. */
  async ask(question: Question, signal: AbortSignal): Promise<string | undefined> {
    // A page that is out of date must not answer another run's question.
    const id = crypto.randomUUID();
    const { promise, resolve } = Promise.withResolvers<string | undefined>();
    this.#open.set(id, { question, settle: resolve });
    const stopListening = onAbort(signal, () => this.answer(id, undefined));
    return await promise.finally(stopListening);
  }

  /** Says whether the question was still open. */
  answer(id: string, text: string | undefined): boolean {
    this.#open.get(id)?.settle(text);
    return this.#open.delete(id);
  }
}
