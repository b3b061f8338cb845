// Chooses the workers for a call. Each crew is asked once whether it can make such calls, since
// only it knows its definitions, its versions and its policy. So a call bounces only if its own
// values need more than its command does.
import { ToolNotFoundError, type UkiryuError } from "../../base/errors.ts";
import { count, show } from "../../base/text/phrase.ts";
import { briefly } from "./connection.ts";
import type { Courier } from "./courier.ts";
import { questionsOf, type Reply, type Target } from "./messages.ts";
import { errorFrom } from "./outcomes.ts";
import type { Crew } from "./roster.ts";

const MOST_REMEMBERED = 1000;

export interface Route {
  readonly crew: Crew;
  readonly secrets: NonNullable<Reply["secrets"]>;
  readonly expectedMs: number;
  took(durationMs: unknown): void;
}

/** What is known of one target, by queue. */
interface Knowledge {
  readonly asking: Map<string, Promise<void>>;
  readonly answers: Map<string, Reply>;
  expectedMs?: number;
}

export class Router {
  readonly #known = new Map<string, Knowledge>();

  constructor(readonly courier: Courier) {}

  /** Asks the crews that have not answered yet. */
  async learn(target: Target): Promise<void> {
    // A worker may have come since we last looked.
    if (this.#announcing(target).length === 0) await briefly(this.courier.lookAround());
    const { asking, answers } = this.#knowledgeOf(target);
    for (const crew of this.#candidates(target)) {
      if (answers.has(crew.queue) || asking.has(crew.queue)) continue;
      const text = JSON.stringify(target);
      const question = { queue: questionsOf(crew.queue), crew, text, expectedMs: Infinity };
      const asked = this.courier.send(question).then((fate) => {
        asking.delete(crew.queue);
        if (typeof fate === "object") answers.set(crew.queue, fate);
      });
      asking.set(crew.queue, asked);
    }
    if (asking.size > 0) await briefly(Promise.all(asking.values()), 1000);
  }

  /**
   * The least busy crew that can make the call, why none can, or nothing if it is too soon to say.
   * `refusers` are the queues of the crews that have refused it.
   */
  choose(target: Target, refusers: readonly string[]): Route | UkiryuError | undefined {
    const known = this.#knowledgeOf(target);
    const candidates = this.#candidates(target);
    const answers = candidates.map(({ queue }) => known.answers.get(queue));
    const having = candidates.filter((_, index) => answers[index]?.secrets);
    const willing = having.filter(({ queue }) =>
      !known.answers.get(queue)?.isForbidden && !refusers.includes(queue)
    );
    if (willing.length === 0 && answers.includes(undefined)) return undefined;
    // If none allows it, one is still sent it, to say why and to log the refusal.
    const able = willing.length > 0 || refusers.length > 0 ? willing : having;
    if (able.length === 0) return this.#refusal(target, answers);
    const load = ({ queue, jobs }: Crew): number => (this.courier.loadOf(queue) + 1) / jobs;
    return {
      crew: able.reduce((best, crew) => load(crew) < load(best) ? crew : best),
      secrets: answers.flatMap((answer) => answer?.secrets ?? []),
      expectedMs: known.expectedMs ?? Infinity,
      took(ms) {
        if (typeof ms === "number") known.expectedMs = 0.8 * (known.expectedMs ?? ms) + 0.2 * ms;
      },
    };
  }

  #refusal(target: Target, answers: readonly (Reply | undefined)[]): UkiryuError {
    const isAnnounced = this.#announcing(target).length > 0;
    const errors = answers.flatMap((answer) => answer?.error ?? []);
    const error = errors.find(({ code }) => isAnnounced || code === "unknown_command");
    if (error) return errorFrom(error);
    const { length } = this.courier.roster.workers;
    const rest = length === 0
      ? "none is there. Start one with `ukiryu worker`"
      : `\`ukiryu worker --list\` shows the tools of the ${count(length, "worker")}`;
    return new ToolNotFoundError("no_worker", `No worker has ${show(target.tool)}: ${rest}.`);
  }

  /** A name that nobody announces may still be an alias. */
  #candidates(target: Target): Crew[] {
    const announcing = this.#announcing(target);
    return announcing.length > 0 ? announcing : [...this.courier.roster.crews.values()];
  }

  #announcing({ tool }: Target): Crew[] {
    return [...this.courier.roster.crews.values()].filter(({ tools }) => tools.has(tool));
  }

  #knowledgeOf(target: Target): Knowledge {
    const key = JSON.stringify(target);
    const known = this.#known.get(key);
    if (known) return known;
    if (this.#known.size >= MOST_REMEMBERED + this.courier.pending) this.#known.clear();
    const fresh = { asking: new Map(), answers: new Map() };
    this.#known.set(key, fresh);
    return fresh;
  }
}
