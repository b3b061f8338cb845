// What is said on stderr while a run goes on.
import { duration, show } from "../../base/text/phrase.ts";
import { Batcher } from "../../host/batcher.ts";
import { variable } from "../../host/environment.ts";
import type { RunEvent, TaskEnded, TaskLogged } from "../../workflow/events.ts";
import { exactly, printable } from "../chat/printable.ts";
import { stderr } from "../cli/terminal.ts";
import { failureLines, markOf, nameOf, remarksOn, statusOf } from "./lines.ts";
import type { Live } from "./live.ts";
import { type Standing, Tally } from "./tally.ts";

interface Verbosity {
  readonly quiet?: boolean;
  readonly debug?: boolean;
}

/** Of one step. When all of 10,000 items fail, the first few say why. */
const MOST_FAILURES = 5;
const STYLES = { debug: "dim", info: "cyan", warn: "yellow", error: "red" } as const;
const { paint } = stderr;

export async function openProgress(verbosity: Verbosity): Promise<Progress> {
  const tally = new Tally();
  const isLive = stderr.isTerminal() && variable("TERM") !== "dumb" && !verbosity.quiet;
  const live = isLive ? new (await import("./live.ts")).Live(tally) : undefined;
  return new Progress(tally, live, verbosity);
}

/** Logs and failures are lines that stay. So are the steps that end, where there is no live view. */
export class Progress {
  readonly #tally: Tally;
  readonly #live: Live | undefined;
  readonly #verbosity: Verbosity;
  readonly #batcher = new Batcher<RunEvent>((events) =>
    events.forEach((event) => this.#show(event))
  );
  readonly #failures = new Map<string, number>();

  constructor(tally: Tally, live: Live | undefined, verbosity: Verbosity) {
    this.#tally = tally;
    this.#live = live;
    this.#verbosity = verbosity;
  }

  hear(event: RunEvent): void {
    this.#batcher.add(event);
  }

  #show(event: RunEvent): void {
    const ended = this.#tally.hear(event);
    if (this.#verbosity.debug) this.#trace(event);
    if (event.type === "task_logged") this.#log(event);
    const isFailure = event.type === "task_ended" && event.outcome.status === "failed";
    if (isFailure && !event.isReplayed) this.#fail(event);
    if (!ended) return;
    if (this.#live) this.#live.end(ended, event.at);
    else if (!isFailure || ended.items !== undefined) this.#end(ended);
  }

  warn(message: string): void {
    this.#batcher.flush();
    this.#say(`${paint("yellow", "warning:")} ${printable(message)}`);
  }

  /** Leaves the terminal to some work until it is done. */
  aside<T>(work: () => Promise<T>): Promise<T> {
    this.#batcher.flush();
    return this.#live ? this.#live.aside(work) : work();
  }

  close(): void {
    this.#batcher.close();
    this.#live?.close();
  }

  #end(standing: Standing): void {
    if (this.#verbosity.quiet) return;
    const remarks = remarksOn(standing);
    const name = `${markOf(statusOf(standing), paint)} ${exactly(standing.name)}`;
    this.#say(remarks ? `${name}: ${remarks}` : name);
  }

  #log({ task, level, text }: TaskLogged): void {
    const { quiet, debug } = this.#verbosity;
    if (level === "debug" && !debug || level === "info" && quiet) return;
    const label = level === "info" ? nameOf(task) : `${nameOf(task)} ${level}`;
    this.#say(`${paint(STYLES[level], `${label}:`)} ${indented(printable(text.trimEnd()))}`);
  }

  #fail({ task, outcome }: TaskEnded): void {
    if (outcome.error?.code === "aborted") return;
    const failures = (this.#failures.get(task.step) ?? 0) + 1;
    this.#failures.set(task.step, failures);
    if (failures <= MOST_FAILURES || this.#verbosity.debug) {
      const sequel = outcome.route?.retries ? ", and is tried again" : "";
      const title = `${markOf("failed", paint)} ${nameOf(task)} failed${sequel}:`;
      this.#say(`${title} ${indented(failureLines(outcome).join("\n"))}`);
    } else if (failures === MOST_FAILURES + 1) {
      this.#say(paint("dim", `More failures of ${exactly(task.step)} are left out. See --debug.`));
    }
  }

  #trace(event: RunEvent): void {
    const say = (text: string): void => this.#say(paint("dim", `debug: ${exactly(text)}`));
    if (event.type === "task_started") say(`${nameOf(event.task)} starts`);
    if (event.type !== "task_ended") return;
    const { status, durationMs, calls = [], output, reason, route } = event.outcome;
    const name = nameOf(event.task);
    for (const { line, worker } of calls) {
      say(`${name} called ${line}${worker ? ` on ${worker}` : ""}`);
    }
    if (output !== undefined) say(`${name} gave ${show(output, 2000)}`);
    if (route) say(`${name} routes to ${show(route, 2000)}`);
    say(`${name} ${status} after ${duration(durationMs)}${reason ? `: ${reason}` : ""}`);
  }

  #say(text: string): void {
    if (this.#live) this.#live.print(text);
    else stderr.line(text);
  }
}

function indented(text: string): string {
  return text.replace(/\n(?=.)/g, "\n    ");
}
