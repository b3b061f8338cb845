// A workflow under the debug server: the round that it is in, and how the page sees that.
import type { Mapping } from "../../base/document/document.ts";
import { followRun } from "../../workflow/journal/follow.ts";
import { rewriteValues } from "../../workflow/journal/secrets.ts";
import { replaceWritten } from "../../workflow/journal/written.ts";
import { selectSteps } from "../../workflow/plan/select.ts";
import { outlineOf } from "../../workflow/run/execute.ts";
import type { Job } from "../run/prepare.ts";
import type { Presence } from "./presence.ts";
import type { Standing } from "./replies.ts";
import { Round } from "./round.ts";
import { logOf, type Showcase, type Shown } from "./shown.ts";

export class Session implements Showcase {
  readonly #job: Job;
  readonly #presence: Presence;
  #replaced = Promise.withResolvers<void>();
  /** A page that was left open must not take the next process's run for this one. */
  #generation = Date.now();
  round: Round;

  constructor(job: Job, presence: Presence) {
    this.#job = job;
    this.#presence = presence;
    this.round = new Round(job, presence);
  }

  /** Settles at the next reset. */
  get replaced(): Promise<void> {
    return this.#replaced.promise;
  }

  get config(): Mapping {
    return this.#hidden(this.#job.definition.document.data);
  }

  /** What is still in flight ends in the old round, where nobody sees it. */
  reset(): void {
    this.round.turn("stopped");
    this.round = new Round(this.#job, this.#presence);
    this.#generation++;
    this.#replaced.resolve();
    this.#replaced = Promise.withResolvers();
  }

  list(): Promise<[]> {
    return Promise.resolve([]);
  }

  async open(): Promise<Shown> {
    const { round } = this;
    const { definition, settings } = this.#job;
    const stored = round.id === undefined ? undefined : await followRun(round.id);
    const log = stored ?? logOf(round.unstored);
    return {
      folder: settings.cwd,
      steps: outlineOf({ definition }, selectSteps(definition, settings).selected),
      standing: () => Promise.resolve(this.#standing(stored?.inputs)),
      after: (serial, hint) => round === this.round ? log.after(serial, hint) : [],
      keysOf: (step) => this.#hidden(definition.steps.get(step)?.keys),
      [Symbol.dispose]: () => stored?.[Symbol.dispose](),
    };
  }

  /** A run that is resumed has the inputs that were stored with it. */
  #standing(inputs = rewriteValues(this.#job.inputs, this.#job.mask)): Standing {
    const { name: workflow, document: { file } } = this.#job.definition;
    const { id, status, state, questions } = this.round;
    return {
      run: { id, workflow, file, status, inputs },
      generation: this.#generation,
      executionState: state,
      isBusy: status === "running",
      questions: questions.list(),
    };
  }

  /** In its own place, even a secret that is too short to be looked for elsewhere can be hidden. */
  #hidden<T>(written: T): T {
    return this.#job.mask(replaceWritten(written, () => "***")) as T;
  }
}
