// What the steps have given so far, for later steps and for the result.
import { listOf } from "../../base/document/document.ts";
import type { Issue, TaskOutcome } from "../events.ts";
import { itemOf } from "../schedule/open.ts";
import { type Item, type Job, letsOn, type Pass, type Progress } from "../schedule/state.ts";
import type { Past } from "../scope/past.ts";

/** A step's account. */
export interface Account {
  readonly step: Progress;
  readonly history: ReturnType<Past["history"]>[number][];
  /** The last pass in which it did any work. A later one that is skipped hides nothing. */
  pass?: Pass;
  /** Its outputs as one list, kept since each item of a later step may ask for it. */
  list?: readonly unknown[];
  runs: number;
  cached: number;
  durationMs: number;
  /** What its `on_finish` found. */
  finishIssues: readonly Issue[];
}

/** What a task's work gave, before the task has ended. */
export interface Own {
  step?: string;
  output?: unknown;
}

export class Ledger {
  readonly accounts = new Map<string, Account>();
  #serial = 0;

  enter({ step, isFinish, verdict }: Job, outcome: TaskOutcome): void {
    const account = this.#accountOf(step);
    const { status, output, isCached, startedAt, durationMs, issues = [] } = outcome;
    if (isFinish) account.finishIssues = issues;
    if (isFinish || verdict || status === "skipped" || status === "waiting") return;
    account.pass = step.pass;
    account.list = undefined;
    account.runs++;
    account.cached += isCached ? 1 : 0;
    account.durationMs += durationMs;
    if (output === undefined) return;
    account.history.push({
      output,
      at: Math.round(startedAt + durationMs),
      serial: this.#serial++,
    });
  }

  /** The past as a task sees it. Once its work is done, its contract and its route see that too. */
  seenFrom(item?: Item, own: Own = {}): Past {
    const has = (name: string): boolean =>
      name === own.step || this.accounts.get(name)?.pass !== undefined;
    return {
      names: () => [...new Set([...this.accounts.keys(), own.step ?? ""])].filter(has),
      has,
      output: (name) => name === own.step ? own.output : this.#output(name, item),
      raw: (name) => name === own.step && !item ? own.output : this.raw(name),
      history: (name) => {
        const history = this.accounts.get(name)?.history ?? [];
        if (name !== own.step || own.output === undefined) return history;
        return [...history, { output: own.output, at: Date.now(), serial: this.#serial }];
      },
    };
  }

  /** A step's output or, if it ran for each item, the list of them. */
  raw(name: string): unknown {
    const account = this.accounts.get(name);
    if (!account) return undefined;
    const { step, pass = step.pass } = account;
    if (!pass?.source) return pass?.outcomes.get(undefined)?.output;
    return account.list ??= [...pass.outcomes.values()]
      .filter((outcome) => letsOn(step, outcome))
      .flatMap((outcome) =>
        step.node.forEach ? listOf(outcome?.output) : [outcome?.output ?? null]
      );
  }

  #output(name: string, item: Item | undefined): unknown {
    for (let each = item; each; each = each.parent) {
      if (each.producer.node.name === name) return each.value;
    }
    const pass = this.accounts.get(name)?.pass;
    const own = itemOf(pass, item);
    return own ? pass?.outcomes.get(own)?.output : this.raw(name);
  }

  #accountOf(step: Progress): Account {
    const { name } = step.node;
    const account = this.accounts.get(name) ??
      { step, history: [], runs: 0, cached: 0, durationMs: 0, finishIssues: [] };
    this.accounts.set(name, account);
    return account;
  }
}
