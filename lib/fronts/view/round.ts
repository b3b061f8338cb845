// One run under the debug server, from idle to its end. A reset puts a new round in its place.
import { startTracing } from "../../action/trace/start.ts";
import type { Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { RunEvent } from "../../workflow/events.ts";
import { rewriteEvent, rewriteValues } from "../../workflow/journal/secrets.ts";
import { jsonOf } from "../../workflow/report/json.ts";
import type { Report } from "../../workflow/report/report.ts";
import { Brake } from "../../workflow/run/brake.ts";
import type { Question } from "../../workflow/run/settings.ts";
import type { Onlooker } from "../run/onlooker.ts";
import type { Job } from "../run/prepare.ts";
import { cutShort } from "./news.ts";
import type { Presence } from "./presence.ts";
import { Questions } from "./questions.ts";
import type { ExecutionState, RunSummary } from "./replies.ts";
import { RecentSpans } from "./spans.ts";

const MOST_UNSTORED_EVENTS = 20_000;

export class Round {
  readonly spans = new RecentSpans();
  readonly questions = new Questions();
  /** Its first events, if it has no journal to read them from. */
  readonly unstored: RunEvent[] = [];
  readonly #brake = new Brake();
  readonly #decided = Promise.withResolvers<void>();
  readonly #job: Job;
  readonly #presence: Presence;
  state: ExecutionState = "idle";
  status: RunSummary["status"] = "idle";
  id?: string;
  /** By step. */
  results: Mapping | null = null;

  constructor(job: Job, presence: Presence) {
    this.#job = job;
    this.#presence = presence;
  }

  /** Settles once it is no longer idle. */
  get decided(): Promise<void> {
    return this.#decided.promise;
  }

  /** Says whether it could. A stop is for good. */
  turn(state: Exclude<ExecutionState, "idle">): boolean {
    if (this.state === "stopped") return state === "stopped";
    this.state = state;
    if (state === "running") this.#brake.resume();
    else if (state === "paused") this.#brake.pause();
    else this.#brake.stop();
    this.#decided.resolve();
    return true;
  }

  async run(perform: (onlooker: Onlooker) => Promise<number>): Promise<number> {
    const { mask } = this.#job;
    let report: Report | undefined;
    this.status = "running";
    try {
      await using _tracing = await startTracing({
        onSpan: ({ attributes, events, ...span }) =>
          this.spans.add({
            ...span,
            attributes: rewriteValues(attributes, mask),
            events: events.map((it) => ({ ...it, attributes: rewriteValues(it.attributes, mask) })),
          }),
      });
      return await perform({
        settings: { brake: this.#brake, recordsParams: true },
        ask: (question, signal) => this.#ask(question, signal),
        onEvent: (event) => this.#hear(event),
        onStored: (id) => this.id = id,
        onReport: (given) => report = given,
      });
    } finally {
      this.status = report?.status ?? "failed";
      this.results = report ? resultsOf(report) : null;
      this.state = "stopped";
    }
  }

  #hear(event: RunEvent): void {
    if (this.id !== undefined || this.unstored.length === MOST_UNSTORED_EVENTS) return;
    this.unstored.push(cutShort(rewriteEvent(event, this.#job.mask)));
  }

  async #ask(question: Question, signal: AbortSignal): Promise<string | undefined> {
    const { stopped, error } = this.#brake;
    using desertion = this.#presence.desertion();
    const answer = await this.questions.ask(
      rewriteValues(question, this.#job.mask),
      AbortSignal.any([signal, stopped, desertion.signal]),
    );
    // With no answer the step would take its default, which nobody chose.
    if (answer === undefined && stopped.aborted) throw new UkiryuError(error.code, error.message);
    return answer;
  }
}

function resultsOf(report: Report): Mapping {
  const { steps, issues } = jsonOf(report) as {
    steps: { name: string }[];
    issues: { step: string }[];
  };
  return Object.fromEntries(steps.map((step) => [
    step.name,
    { ...step, issues: issues.filter((issue) => issue.step === step.name) },
  ]));
}
