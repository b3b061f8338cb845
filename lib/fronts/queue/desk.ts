// What a worker does with one call, or with the question that comes before it.
import type { Action, Call } from "../../action/action.ts";
import { attempt, type Callable } from "../../action/attempt.ts";
import { findAction } from "../../action/find.ts";
import { withFields } from "../../action/input/values.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import type { Outcome } from "../../action/outcome.ts";
import { pathProblem } from "../../action/policy/fence.ts";
import {
  changesNothing,
  demandsOf,
  demandsOfCommand,
  type Need,
  permits,
} from "../../action/policy/needs.ts";
import { inSpan } from "../../action/trace/span.ts";
import { messageOf, ToolNotInstalledError, UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { openByName } from "../../catalog/open.ts";
import { namesFile, paths } from "../../host/path.ts";
import { type Calls, refuse, textOf } from "../mcp/calls.ts";
import { admit, refusal } from "./admit.ts";
import type { Reply, SentCall, Target } from "./messages.ts";
import { lostCall, replyOf } from "./outcomes.ts";

const MOST_OPENED = 1000;
const REPEATED = "It was sent again after its worker was lost, so it may have run twice.";

interface Opened {
  readonly callable: Callable;
  readonly action: Action;
}

export class Desk {
  readonly #opened = new Map<string, Callable>();

  constructor(readonly calls: Calls, readonly name: string, readonly processGroup: boolean) {}

  /** Whether it could make such a call, and what must then stay out of Redis. */
  answer(text: string): Promise<Reply> {
    return this.#replyTo(text, async (target) => {
      const { action } = await this.#open(target);
      const { roots } = this.calls;
      const fence = { cwd: roots[0], roots, guarded: [], sources: [], guardsHooks: false };
      const problem = pathProblem(target.cwd, fence);
      if (problem) throw refusal(`its folder is ${show(target.cwd, 300)}, which ${problem}`);
      const secrets = withFields(action.parameters).filter(({ secret }) => secret)
        .map(({ name, aliases }) => ({ name, aliases }));
      return {
        secrets: [...secrets, ...(action.credentials ?? []).map((name) => ({ name }))],
        isForbidden: !demandsOfCommand(action).every(({ need }) =>
          permits(this.calls.limits.policy, need)
        ),
      };
    });
  }

  run(text: string, signal: AbortSignal): Promise<Reply> {
    return this.#replyTo(text, async (sent) => {
      const opened = await this.#open(sent);
      const outcome = await inSpan(
        `worker ${this.name}`,
        () => ({ "ukiryu.worker": this.name }),
        () => this.#attempt(sent, opened, signal),
        { kind: "server", from: sent.trace },
      );
      const reply = replyOf(outcome, this.name, opened.callable.toolset.shell);
      return this.#wasRefused(sent, outcome) ? { ...reply, isRefused: true } : reply;
    });
  }

  async #attempt(
    sent: SentCall,
    { callable, action }: Opened,
    signal: AbortSignal,
  ): Promise<Outcome> {
    const options = { ...admit(sent, this.calls.limits), signal, processGroup: this.processGroup };
    let isRepeated = false;
    const onPlanned = (call: Call): void => {
      if (!sent.mayHaveRun || onlyReads(call, options)) return;
      isRepeated = true;
      if (sent.mayRepeat === true && !(action.isUnrepeatable && !action.retry?.retries)) return;
      throw lostCall(action.title, "its worker or Redis went away, and it is not safe to repeat");
    };
    const asked = { command: action.name, params: sent.params, options, onPlanned };
    const outcome = await attempt(callable, asked);
    const { result } = outcome;
    if (!isRepeated || !result) return outcome;
    return { ...outcome, result: { ...result, warnings: [...result.warnings, REPEATED] } };
  }

  /** The code alone does not say that nothing ran: a workflow can be refused halfway. */
  #wasRefused(sent: SentCall, { call, error }: Outcome): boolean {
    if (!call || error?.code !== "policy_refused") return false;
    const { policy } = this.calls.limits;
    return !needsOf(call, sent.options ?? {}).every((need) => permits(policy, need));
  }

  async #open(target: Target): Promise<Opened> {
    const tool = textOf("tool", target.tool) ?? refuse('"tool" is missing.');
    const version = textOf("version", target.version);
    const implementation = textOf("implementation", target.implementation);
    if (!paths.isAbsolute(textOf("cwd", target.cwd) ?? "")) refuse('"cwd" must be absolute.');
    const key = JSON.stringify([tool, version, implementation]);
    const callable = this.#opened.get(key) ?? await this.#find(tool, { version, implementation });
    if (this.#opened.size >= MOST_OPENED) this.#opened.clear();
    this.#opened.set(key, callable);
    const action = findAction(callable.toolset, textOf("command", target.command));
    if (action.interactive) refuse(`"${action.title}" needs a terminal, and a worker has none.`);
    return { callable, action };
  }

  async #find(tool: string, choice: Pick<Target, "version" | "implementation">): Promise<Callable> {
    if (namesFile(tool)) throw refusal(`${show(tool)} is a file; give it to the worker with -d`);
    // This holds the name to --tools.
    await this.calls.open(tool);
    const callable = await openByName(tool, { ...this.calls.limits, ...choice });
    if (callable.toolset.available) return callable;
    const message = `The worker ${this.name} has no ${tool} that fits.`;
    throw new ToolNotInstalledError("tool_not_installed", message);
  }

  /** Nothing that a sender writes may bring the worker down, or go unanswered. */
  async #replyTo(text: string, work: (sent: SentCall) => Promise<Reply>): Promise<Reply> {
    let sent: SentCall | undefined;
    try {
      sent = JSON.parse(text) as SentCall;
      return await work(sent);
    } catch (thrown) {
      const error = thrown instanceof UkiryuError
        ? thrown
        : new UkiryuError("tool_error", `The worker ${this.name} failed: ${messageOf(thrown)}`);
      const isRefused = error.code === "policy_refused";
      if (isRefused) this.calls.logRefusal({ tool: sent?.tool, command: sent?.command }, error);
      return { ...replyOf({ error }, this.name), isRefused };
    }
  }
}

function onlyReads(call: Call, options: ExecuteOptions): boolean {
  if (options.dryRun) return true;
  return !call.action.isUnrepeatable && needsOf(call, options).every(changesNothing);
}

function needsOf(call: Call, { stdout, stderr }: { stdout?: unknown; stderr?: unknown }): Need[] {
  const needs = demandsOf(call).map(({ need }) => need);
  return typeof stdout === "object" || typeof stderr === "object" ? [...needs, "write"] : needs;
}
