// Runs the calls that an agent asks for: within the policy, and only so many at once.
import type { CallToolResult } from "@modelcontextprotocol/server";
import type { Action } from "../../action/action.ts";
import { attempt, type Callable } from "../../action/attempt.ts";
import { findAction } from "../../action/find.ts";
import { toBoolean } from "../../action/input/convert.ts";
import { valueFromTexts } from "../../action/input/from_text.ts";
import { findParameter } from "../../action/input/values.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import type { Outcome } from "../../action/outcome.ts";
import { openAuditLog } from "../../action/policy/audit.ts";
import { rootsOf } from "../../action/policy/fence.ts";
import type { Policy } from "../../action/policy/types.ts";
import { replyTo } from "../../action/reply.ts";
import { isMapping } from "../../base/document/document.ts";
import { PolicyError, UkiryuError, ValidationError } from "../../base/errors.ts";
import { parseJsonExactly } from "../../base/text/json.ts";
import { either, show } from "../../base/text/phrase.ts";
import { openByName } from "../../catalog/open.ts";
import type { Scope } from "../../catalog/register/registers.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { paths } from "../../host/path.ts";
import { mayEndAnyProcess } from "../../host/permissions.ts";
import { optionalStat } from "../../host/read.ts";
import { appeal, type Approver } from "./approval.ts";

/** A call as a model sent it. Nothing about its types can be taken on trust. */
export interface Asked {
  readonly tool?: unknown;
  readonly command?: unknown;
  readonly params?: unknown;
  readonly stdin?: unknown;
  readonly dry_run?: unknown;
}

export interface Limits extends Scope, FormatOptions {
  readonly policy: Policy;
  readonly jobs: number;
  readonly timeoutMs: number;
  readonly userSettings?: boolean;
  /** The only tools that can be called. Absent: any. */
  readonly tools?: readonly string[];
  readonly approve?: Approver;
}

/** What a caller that makes many calls has settled already. */
interface Known extends Pick<ExecuteOptions, "processGroup"> {
  readonly callable?: Callable;
}

export class Calls {
  readonly limits: Limits;
  readonly roots: readonly string[];
  readonly #running = new Set<Promise<unknown>>();
  readonly #closing = new AbortController();
  readonly #reach?: Set<string>;

  constructor(limits: Limits) {
    this.limits = limits;
    this.roots = rootsOf(limits.policy);
    this.#reach = limits.tools && new Set(limits.tools);
    // A log that cannot be written should stop the server, and not each call.
    if (limits.policy.audit !== undefined) openAuditLog(limits.policy.audit)[Symbol.dispose]();
  }

  /** Aborted by `close`, for work that goes on between calls. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  async open(name: unknown): Promise<Callable> {
    const tool = textOf("tool", name) ?? refuse('"tool" is missing. search_tools finds one.');
    if (this.#reach && !this.#reach.has(tool)) throw outOfReach(tool, [...this.#reach]);
    return await openByName(tool, this.limits);
  }

  /** Opens a tool, and adds it to `limits.tools`. For a name that a user gave, never a model's. */
  async admit(tool: string): Promise<Callable> {
    const callable = await openByName(tool, this.limits);
    this.#reach?.add(tool);
    return callable;
  }

  async run(asked: Asked, cancelled: AbortSignal): Promise<CallToolResult> {
    return replyTo(await this.outcome(asked, cancelled));
  }

  /** The whole of what happened, where `run` gives only what fits in a model's context. */
  async outcome(asked: Asked, cancelled: AbortSignal, known: Known = {}): Promise<Outcome> {
    try {
      const callable = known.callable ?? await this.open(asked.tool);
      const action = findAction(callable.toolset, textOf("command", asked.command));
      if (action.interactive) refuse(`"${action.title}" needs a terminal, and there is none here.`);
      const params = this.#paramsOf(asked.params ?? {}, action);
      const options = this.#optionsOf(asked, cancelled, known);
      const tryUnder = (changes: ExecuteOptions): Promise<Outcome> =>
        this.#inTurn(() =>
          attempt(callable, { command: action.name, params, options: { ...options, ...changes } })
        );
      const outcome = await tryUnder({});
      const { approve } = this.limits;
      if (!approve || outcome.error?.code !== "policy_refused") return outcome;
      const sources = callable.sources?.();
      return await appeal(outcome, { params, options, sources, tryUnder, approve });
    } catch (error) {
      if (!(error instanceof UkiryuError)) throw error;
      this.logRefusal(asked, error);
      return { error };
    }
  }

  /** Ends every tool that is running, and waits until they have gone. */
  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.allSettled(this.#running);
  }

  #optionsOf({ stdin, dry_run }: Asked, cancelled: AbortSignal, known: Known): ExecuteOptions {
    const dryRun = toBoolean(String(dry_run ?? false)) ??
      refuse(`"dry_run" is ${show(dry_run)}, expected true or false.`);
    return {
      policy: this.limits.policy,
      timeoutMs: this.limits.timeoutMs,
      userSettings: this.limits.userSettings,
      processGroup: known.processGroup ?? mayEndAnyProcess(),
      stdin: typeof stdin === "string" ? stdin : JSON.stringify(stdin ?? undefined),
      dryRun,
      signal: AbortSignal.any([cancelled, this.#closing.signal]),
    };
  }

  /** For a call that did not get as far as `attempt`, which logs all the others. */
  logRefusal({ tool, command, params }: Asked, error: UkiryuError): void {
    const { audit } = this.limits.policy;
    if (audit === undefined) return;
    using log = openAuditLog(audit);
    const given = isMapping(params) ? params : {};
    const named = (name: unknown): string => typeof name === "string" ? name : show(name);
    const asked = { tool: named(tool), command: command ? named(command) : undefined };
    log.record({ ...asked, params: given }, { error });
  }

  async #inTurn<T>(start: () => Promise<T>): Promise<T> {
    while (this.#running.size >= this.limits.jobs) {
      await Promise.race(this.#running).catch(() => {});
    }
    const run = start().finally(() => this.#running.delete(run));
    this.#running.add(run);
    return await run;
  }

  /** Models often send a list, or the whole object, as text. */
  #paramsOf(given: unknown, action: Action): Record<string, unknown> {
    let params = given;
    try {
      if (typeof given === "string") params = parseJsonExactly(given || "{}");
    } catch {
      // Refused below, with the rest of what is not an object.
    }
    if (!isMapping(params)) {
      return refuse('"params" must be an object, such as {"inputs": ["a.txt"]}.');
    }
    const exists = (path: string): boolean =>
      optionalStat(paths.resolve(this.roots[0], path)) !== undefined;
    return Object.fromEntries(
      Object.entries(params).map(([name, value]) => {
        if (holdsRounded(value)) {
          refuse(`"${name}" holds a whole number too large to arrive exactly. Give it as text.`);
        }
        const parameter = findParameter(action, name);
        const isText = parameter && typeof value === "string";
        return [name, isText ? valueFromTexts(parameter, [value], exists) : value];
      }),
    );
  }
}

/** The protocol's parser has rounded such an id already. From 1e21 on, nobody means every digit. */
function holdsRounded(value: unknown): boolean {
  const waiting = [value];
  for (const each of waiting) {
    if (typeof each === "number" && Math.abs(each) >= 2 ** 53 && Math.abs(each) < 1e21) return true;
    if (typeof each === "object" && each !== null) {
      for (const inner of Object.values(each)) waiting.push(inner);
    }
  }
  return false;
}

function outOfReach(tool: string, known: readonly string[]): PolicyError {
  const named = known.length > 0 ? `only ${either(known, "and")}` : "no tool";
  const message = `The policy refuses ${show(tool)}: --tools names ${named}.`;
  return new PolicyError("policy_refused", message);
}

export function textOf(name: string, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === "string" ? value : refuse(`"${name}" is ${show(value)}, expected text.`);
}

export function refuse(message: string): never {
  throw new ValidationError("invalid_parameters", message);
}
