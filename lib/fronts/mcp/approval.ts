// A person may let through one call that the policy has refused.
import type { Call } from "../../action/action.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import type { Outcome } from "../../action/outcome.ts";
import { enforce } from "../../action/policy/enforce.ts";
import { rootsOf } from "../../action/policy/fence.ts";
import { changesNothing, demandsOf } from "../../action/policy/needs.ts";
import { ALLOWANCES, type Policy } from "../../action/policy/types.ts";
import { lineIfAny } from "../../action/response.ts";
import { PolicyError } from "../../base/errors.ts";
import { paths } from "../../host/path.ts";

/** A call that the policy has refused. A model wrote parts of it, so escape what you show. */
export interface RefusedCall {
  /** The tool and its command. */
  readonly title: string;
  /** What would run, as a line for a POSIX shell, with its secrets masked. */
  readonly line: string;
  /** The parameters, as the model sent them. */
  readonly params: Readonly<Record<string, unknown>>;
  /** The tool's standard input, if the model gave any. */
  readonly stdin?: string;
  /** The folder that it would run in. */
  readonly cwd: string;
  /** Each rule that it breaks. */
  readonly reasons: readonly string[];
  /** Aborted when the answer is no longer wanted. */
  readonly signal?: AbortSignal;
}

/** Says whether a refused call may run all the same, this once. */
export type Approver = (call: RefusedCall) => boolean | Promise<boolean>;

interface Appeal {
  readonly params: Readonly<Record<string, unknown>>;
  readonly options: ExecuteOptions;
  readonly sources?: readonly string[];
  readonly approve: Approver;
  tryUnder(changes: ExecuteOptions): Promise<Outcome>;
}

/** Gives the outcome of the approved call, or else the refusal again. */
export async function appeal(refused: Outcome, appeal: Appeal): Promise<Outcome> {
  const { params, options: { policy = {}, stdin, dryRun, signal }, approve, tryUnder } = appeal;
  const { call, error } = refused;
  const line = call && lineIfAny(call, { shell: "sh" });
  if (dryRun || !line || !(error instanceof PolicyError)) return refused;

  // Nobody is asked about a call that no flag would allow, such as one that changes our own files.
  // With the whole disk as a root, a sandbox would hold nothing.
  const isNarrow = call.action.parts || policy.sandbox;
  const lifted = isNarrow ? withFlagsFor(call, policy) : withEveryFlag(policy);
  if (!passes(call, lifted, appeal.sources)) return refused;
  const isApproved = await approve({
    title: call.action.title,
    line,
    params,
    stdin: typeof stdin === "string" ? stdin : undefined,
    cwd: lifted.roots[0],
    reasons: [...new Set(error.mistakes.map(({ message }) => message))],
    signal,
  });
  return isApproved === true ? await tryUnder({ policy: lifted }) : refused;
}

/** The audit log, the bare environment and the guard on our own files all stay. */
function withEveryFlag(policy: Policy): Policy & { roots: string[] } {
  const roots = rootsOf(policy);
  const disks = roots.map((root) => paths.split(root)[0]);
  return { ...policy, roots: [...roots, ...disks], readOnly: false, allow: ALLOWANCES };
}

/** Nobody has seen the calls that a workflow will make, so it gets only what the reasons name. */
function withFlagsFor(call: Call, policy: Policy): Policy & { roots: string[] } {
  const needs = demandsOf(call).map(({ need }) => need);
  return {
    ...policy,
    roots: rootsOf(policy),
    readOnly: policy.readOnly && needs.every(changesNothing),
    allow: ALLOWANCES.filter((each) => needs.includes(each) || policy.allow?.includes(each)),
  };
}

function passes(call: Call, policy: Policy, sources?: readonly string[]): boolean {
  try {
    enforce(policy, call, {}, sources);
    return true;
  } catch (error) {
    if (error instanceof PolicyError) return false;
    throw error;
  }
}
