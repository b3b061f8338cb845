// What `ukiryu run` does differently inside GitHub Actions.
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { variable } from "../../host/environment.ts";
import { print } from "../../host/terminal.ts";
import { type Arrival, arrivalFrom, inputsOf } from "../../workflow/github/arrival.ts";
import { clientFor } from "../../workflow/github/client.ts";
import type { Facts } from "../../workflow/github/facts.ts";
import { isOwnComment, postComments, wantsComments } from "../../workflow/github/front.ts";
import { factsOfEvent } from "../../workflow/github/gather.ts";
import { addSummary, annotationsOf, defused, defusedJson } from "../../workflow/github/runner.ts";
import type { Report } from "../../workflow/report/report.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";
import type { Definition } from "../../workflow/workflow.ts";
import { printable } from "../chat/printable.ts";
import { filterOutput, warn } from "../cli/terminal.ts";
import type { Order } from "./order.ts";
import type { Job } from "./prepare.ts";

export class Actions {
  readonly #order: Order;
  /** A run that is resumed has its own. */
  readonly #arrival?: Arrival;

  constructor(order: Order) {
    const { flags: { output, event }, resumed } = order;
    const isJson = output === "json" || output === "sarif";
    filterOutput({ stdout: isJson ? defusedJson : defused, stderr: defused });
    this.#order = order;
    if (resumed) return;
    const arrival = arrivalFrom(variable);
    this.#arrival = event === undefined || event === "all" ? arrival : { ...arrival, event };
    if (event !== undefined || arrival.isKnown) return;
    warn(printable(
      `The event ${show(arrival.event)} is none of Visor's, so a step with \`on\` runs only if ` +
        "it lists that name. --event chooses another.",
    ));
  }

  get isOwnComment(): boolean {
    return this.#arrival !== undefined && isOwnComment(this.#arrival);
  }

  withEvent(settings: RunSettings): RunSettings {
    if (!this.#arrival || this.#order.flags.event !== undefined) return settings;
    return { ...settings, event: this.#arrival.event };
  }

  /** The command line's own inputs win. */
  async withInputs(definition: Definition): Promise<Order> {
    const { pairs } = this.#order;
    const dispatched = (this.#arrival ? await inputsOf(this.#arrival, definition) : [])
      .filter(([name]) => !pairs.some((pair) => pair.startsWith(`${name}=`)));
    return { ...this.#order, pairs: [...pairs, ...dispatched.map((pair) => pair.join("="))] };
  }

  async facts(
    { definition, settings }: Job,
    warn: (text: string) => void,
  ): Promise<Facts | undefined> {
    return this.#arrival &&
      await factsOfEvent(this.#arrival, { definition, settings, variable, warn });
  }

  willPost({ definition }: Job, facts: Facts | undefined): boolean {
    return facts?.happening !== undefined && wantsComments(definition, facts.happening);
  }

  /** The run has its result by now, and a failure to show it does not change that. */
  async publish(report: Report, job: Job, facts: Facts | undefined): Promise<void> {
    // Past the filter, since these are meant as commands.
    for (const line of annotationsOf(report, variable("GITHUB_WORKSPACE"))) {
      print("stderr", `${printable(line)}\n`);
    }
    const summary = variable("GITHUB_STEP_SUMMARY");
    if (summary) await orWarn("The summary was not written.", () => addSummary(report, summary));
    const happening = facts?.happening;
    if (!happening || !this.willPost(job, facts) || report.status === "aborted") return;
    const client = clientFor(job.definition, variable, job.settings);
    await orWarn("Not every comment was posted.", () => postComments(report, happening, client));
  }
}

async function orWarn(news: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    warn(printable(`${news} ${error.message}`));
  }
}
