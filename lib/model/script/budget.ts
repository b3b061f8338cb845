// The time and the calls that a script shares with its repairs.
import { onAbort } from "../../base/abort.ts";
import { UkiryuError, ValidationError } from "../../base/errors.ts";
import { count, show } from "../../base/text/phrase.ts";
import { after } from "../../host/timer.ts";
import { ScriptError } from "../../language/javascript/evaluate.ts";
import { ABORTED, timedOut } from "../../language/javascript/troubles.ts";
import { addUsage, NO_USAGE, type Usage } from "../model.ts";
import type { ScriptSettings } from "./settings.ts";

const TIMEOUT_MS = 120_000;
const MOST_CALLS = 1000;

export class Budget implements Disposable {
  readonly timeoutMs: number;
  calls = 0;
  usage: Usage = NO_USAGE;
  readonly #maxCalls: number;
  readonly #spent = new AbortController();
  readonly #cleanUps: (() => void)[] = [];

  constructor({ timeoutMs = TIMEOUT_MS, maxCalls = MOST_CALLS, signal }: ScriptSettings) {
    this.timeoutMs = amount("timeoutMs", timeoutMs);
    this.#maxCalls = amount("maxCalls", maxCalls);
    this.#cleanUps.push(onAbort(signal, () => this.#spent.abort(new ScriptError(ABORTED))));
    if (timeoutMs === 0) return;
    const giveUp = (): void => this.#spent.abort(new ScriptError(timedOut(timeoutMs)));
    this.#cleanUps.push(after(timeoutMs, giveUp));
  }

  /** Aborted at a limit, with the error as its reason. A script cannot catch that. */
  get signal(): AbortSignal {
    return this.#spent.signal;
  }

  spendCall(): void {
    if (this.calls >= this.#maxCalls) {
      const limit = count(this.#maxCalls, "call");
      const message = `The script was ended at its limit of ${limit}, of tools and the model.`;
      this.#spent.abort(new UkiryuError("call_limit", message));
    }
    this.signal.throwIfAborted();
    this.calls++;
  }

  record(usage: Usage): void {
    this.usage = addUsage(this.usage, usage);
  }

  [Symbol.dispose](): void {
    for (const cleanUp of this.#cleanUps) cleanUp();
  }
}

function amount(name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0) return value;
  throw new ValidationError("invalid_option", `"${name}" is ${show(value)}, expected 0 or more.`);
}
