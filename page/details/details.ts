// The chosen step: its items and tries to choose among, and the report of one of them.
import type { TaskReply } from "../../lib/fronts/view/replies.ts";
import { button, byId, fill, icon, make, refill, say, showIcon } from "../dom.ts";
import { List } from "../list.ts";
import type { Run } from "../run.ts";
import { explain, get } from "../server.ts";
import type { Step, Try } from "../step.ts";
import { duration, phrase, STATE_NAMES, summary, tryName } from "../words.ts";
import { reportOf, reportOfUntried } from "./report.ts";

export class Details {
  readonly #onlyFailed = byId<HTMLInputElement>("only-failed");
  readonly #list = new List<Try>(byId("tries"), {
    build: buildRow,
    choose: (picked) => {
      this.#picked = picked;
      this.#draw();
    },
  });
  #run?: Run;
  #step?: Step;
  #picked?: Try;
  /** What the report is of, to tell when it is out of date. */
  #reported: readonly unknown[] = [];
  #isFetching = false;

  constructor(readonly choose: (step: Step) => void) {
    this.#onlyFailed.onchange = () => this.#draw();
  }

  show(run: Run, step?: Step): void {
    const isOther = step !== this.#step;
    this.#run = run;
    this.#step = step;
    if (isOther) {
      this.#picked = undefined;
      this.#onlyFailed.checked = false;
    }
    if (isOther || (step && run.changed.has(step))) this.#draw();
  }

  #draw(): void {
    const step = this.#step;
    if (!step) return;
    this.#showHeading(step);
    const failed = step.tries.filter(({ state }) => state === "failed" || state === "handled");
    const tries = this.#onlyFailed.checked ? failed : step.tries;
    const chosen = this.#picked && tries.includes(this.#picked)
      ? this.#picked
      : mostTelling(step, tries);
    byId("tries-box").hidden = step.tries.length < 2;
    byId("only-failed-label").hidden = failed.length === 0;
    say(byId("tries-title"), step.hasItems ? "Items" : step.passes > 1 ? "Passes" : "Tries");
    this.#list.show(tries, chosen);
    this.#report(step, chosen);
  }

  #showHeading(step: Step): void {
    const { state, name, type, children: [inner] } = step;
    const note = phrase(STATE_NAMES[state], type, summary(step) !== type && summary(step));
    refill(byId("chosen"), [name, note], () => [
      icon(state),
      make("div", "", make("h2", "", name), make("p", "facts", note)),
      inner && button("Open its steps", "", () => {
        this.choose(inner);
        byId("rows").focus();
      }),
    ]);
  }

  /** One request at a time: when it ends, the choice of that moment is looked at. */
  async #report(step: Step, chosen?: Try): Promise<void> {
    const facts = [chosen ?? step, chosen?.state ?? step.isOver, chosen?.logs.length];
    if (this.#isFetching || facts.every((fact, at) => fact === this.#reported[at])) return;
    const isOther = facts[0] !== this.#reported[0];
    this.#reported = facts;
    const box = byId("report");
    if (!chosen) return fill(box, ...reportOfUntried(step, this.#run?.news.run.inputs));
    this.#isFetching = true;
    box.ariaBusy = "true";
    try {
      fill(box, ...reportOf(chosen, await get<TaskReply>("task", { id: chosen.task.id })));
    } catch (error) {
      const excuse = make("p", "hint", `${explain(error)} Long values may be cut short.`);
      fill(box, excuse, ...reportOf(chosen));
    }
    if (isOther) box.scrollTop = 0;
    box.ariaBusy = "false";
    this.#isFetching = false;
    this.#draw();
  }
}

function mostTelling(step: Step, tries: readonly Try[]): Try | undefined {
  const current = (one: Try): boolean => step.isLatest(one);
  return tries.find((one) => one.state === "failed" && current(one)) ?? tries.find(current) ??
    tries.at(-1);
}

function buildRow(one: Try, row: HTMLElement): () => void {
  const [mark, name, note, took] = ["mark", "name", "note", "took"].map((className) =>
    make("span", className)
  );
  row.append(mark, name, note, took);
  return () => {
    const { outcome } = one;
    const written = outcome?.calls?.at(-1)?.files?.[0]?.split(/[\\/]/).at(-1);
    const output = typeof outcome?.output === "string" ? outcome.output : "";
    showIcon(mark, one.state);
    say(name, tryName(one));
    say(note, (outcome?.error?.message ?? outcome?.reason ?? written ?? output).slice(0, 200));
    say(took, outcome?.isCached ? "cached" : outcome ? duration(outcome.durationMs) : "");
  };
}
