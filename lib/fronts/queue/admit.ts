// A call from the queue is a stranger's. Only what is named here is taken from it.
import type { ExecuteOptions } from "../../action/options.ts";
import { rootsOf } from "../../action/policy/fence.ts";
import { isInside } from "../../action/policy/real_path.ts";
import type { Policy } from "../../action/policy/types.ts";
import { isMapping } from "../../base/document/document.ts";
import { PolicyError } from "../../base/errors.ts";
import { fromBase64 } from "../../base/text/bytes.ts";
import { either, show } from "../../base/text/phrase.ts";
import type { Input, Output } from "../../host/process/types.ts";
import { bequestOf } from "../../workflow/run/lineage.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";
import { type Limits, refuse, textOf } from "../mcp/calls.ts";
import { MOST_BYTES, type SentCall } from "./messages.ts";

const HARMLESS_VARIABLE = /^(?:TZ|LANG|LC_[A-Z]+|NO_COLOR)$/;
/** These would act on the worker's own launchers too, such as the sandbox's. */
const LOADER_VARIABLE = /^(?:PATH|LD_.*|DYLD_.*|GCONV_PATH|GLIBC_TUNABLES|UKIRYU_.*)$/i;

/** The options to run a call under: its own, as far as the worker's limits let them be. */
export function admit({ cwd, options, association }: SentCall, limits: Limits): ExecuteOptions {
  const given = isMapping(options) ? options : {};
  const policy = given.policy === undefined ? limits.policy : narrowed(limits.policy, given.policy);
  const timeouts = [amountOf("timeoutMs", given), limits.timeoutMs].filter(Boolean) as number[];
  return {
    ...bequestOf({ association: textOf("association", association) } as RunSettings),
    cwd,
    policy,
    env: given.env === undefined ? undefined : variablesOf(given.env, policy),
    clearEnv: given.clearEnv === true,
    stdin: inputOf(given.stdin),
    stdout: outputOf("stdout", given.stdout),
    stderr: outputOf("stderr", given.stderr),
    timeoutMs: timeouts.length > 0 ? Math.min(...timeouts) : 0,
    killGraceMs: Math.min(amountOf("killGraceMs", given) ?? 2000, 60_000),
    maxOutputBytes: Math.min(amountOf("maxOutputBytes", given) ?? MOST_BYTES, MOST_BYTES),
    allowFailure: given.allowFailure === true,
    parse: given.parse !== false,
    dryRun: given.dryRun === true || undefined,
    userSettings: given.userSettings === false ? false : limits.userSettings,
  };
}

/** What both policies allow. */
function narrowed(own: Policy, theirs: unknown): Policy {
  if (!isMapping(theirs)) return refuse(`"policy" is ${show(theirs)}, expected an object.`);
  const listed = (key: string): unknown[] => Array.isArray(theirs[key]) ? theirs[key] : [];
  const ours = rootsOf(own);
  const roots = rootsOf({ roots: listed("roots").map(String) }).flatMap((root) =>
    ours.some((our) => isInside(root, our)) ? [root] : ours.filter((our) => isInside(our, root))
  );
  if (roots.length === 0) throw refusal(`its roots are outside ${either(ours, "and")}`);
  const readOnly = own.readOnly || theirs.readOnly === true;
  return {
    ...own,
    roots,
    readOnly,
    sandbox: own.sandbox || theirs.sandbox === true,
    allow: own.allow?.filter((each) =>
      listed("allow").includes(each) && (!readOnly || each === "network")
    ),
    passEnv: own.passEnv?.filter((name) => listed("passEnv").includes(name)),
  };
}

/** Many a variable makes a program run code, so to set one takes what running code does. */
function variablesOf(env: unknown, { allow }: Policy): Record<string, string> {
  if (!isMapping(env)) return refuse(`"env" is ${show(env)}, expected an object.`);
  for (const [name, value] of Object.entries(env)) {
    if (!/^\w+$/.test(name) || LOADER_VARIABLE.test(name)) {
      throw refusal(`it sets ${show(name)}, which no flag allows`);
    }
    const text = textOf(name, value) ?? "";
    const isHarmless = HARMLESS_VARIABLE.test(name) && !/^:?\/|\.\./.test(text);
    if (!isHarmless && !allow?.includes("execute")) {
      throw refusal(`it sets ${show(name)} (rule "execute"); that needs --allow execute`);
    }
  }
  return env as Record<string, string>;
}

function inputOf(stdin: unknown): Input | undefined {
  if (stdin === undefined || typeof stdin === "string") return stdin;
  if (isMapping(stdin) && typeof stdin.file === "string") return { file: stdin.file };
  if (isMapping(stdin) && typeof stdin.base64 === "string") return fromBase64(stdin.base64);
  return refuse(`"stdin" is ${show(stdin)}, expected text, bytes or a file.`);
}

function outputOf(name: string, end: unknown): Output | undefined {
  if (end === undefined || end === "capture" || end === "ignore") return end;
  if (isMapping(end) && typeof end.file === "string") {
    return { file: end.file, append: end.append === true };
  }
  return refuse(`"${name}" is ${show(end)}, expected "capture", "ignore" or a file.`);
}

function amountOf(name: string, given: Readonly<Record<string, unknown>>): number | undefined {
  const value = given[name] ?? undefined;
  if (value === undefined || typeof value === "number" && value >= 0) return value;
  return refuse(`"${name}" is ${show(value)}, expected 0 or more.`);
}

export function refusal(reason: string): PolicyError {
  return new PolicyError("policy_refused", `The worker's policy refuses the call: ${reason}.`);
}
