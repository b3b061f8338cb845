import { type Mistake, PolicyError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { without } from "../../host/environment.ts";
import { absolute, paths } from "../../host/path.ts";
import type { ProcessOptions } from "../../host/process/types.ts";
import type { Call } from "../action.ts";
import { filesOf, type NamedPath } from "../input/values.ts";
import { type Fence, ownPaths, pathProblem, rootsOf } from "./fence.ts";
import { changesNothing, type Demand, demandsOf, explainDemand, permits } from "./needs.ts";
import { realPathOf } from "./real_path.ts";
import { sandboxUnder } from "./sandbox.ts";
import type { Policy } from "./types.ts";
import { variablesUnder } from "./variables.ts";

const MOST_LINES = 10;

/** Refuses a call that the policy does not allow. Else gives the options to run it under. */
export function enforce<Options extends ProcessOptions>(
  policy: Policy,
  call: Call,
  options: Options,
  sources: readonly string[] = [],
): Options {
  const roots = rootsOf(policy);
  const cwd = options.cwd === undefined ? roots[0] : absolute(options.cwd);
  const streams = streamFiles(options);
  const demands = [...demandsOf(call), ...streams.flatMap(demandsOfStream)];
  // A call that could change our own files could give itself any definition, or hide its tracks.
  const isReading = demands.every(({ need }) => changesNothing(need));
  const fence = {
    cwd,
    roots,
    guarded: isReading ? [] : ownPaths(policy),
    sources: isReading ? [] : sources.flatMap((path) => realPathOf(path) ?? []),
    guardsHooks: !isReading && !permits(policy, "execute"),
  };
  const mistakes = call.mask([
    ...demands.filter(({ need }) => !permits(policy, need))
      .map((demand) => ({ parameter: demand.parameter ?? "", message: explainDemand(demand) })),
    ...strayPaths(call, streams, fence),
  ]);
  if (mistakes.length > 0) throw refusal(call.action.title, mistakes);
  const inherited = options.clearEnv ? {} : inheritedBy(call, policy);
  const allowed = { ...options, cwd, clearEnv: true, env: { ...inherited, ...options.env } };
  if (!policy.sandbox) return allowed;
  const named = [
    cwd,
    ...filesOf(call.action, call.values).map(({ path }) => paths.resolve(cwd, path)),
  ];
  // We write the files of its streams ourselves, so those give the tool no right to.
  const onlyReads = demandsOf(call).every(({ need }) => changesNothing(need));
  return { ...allowed, sandbox: sandboxUnder(policy, { isReading: onlyReads, sources, named }) };
}

function streamFiles({ stdin, stdout, stderr }: ProcessOptions): NamedPath[] {
  return Object.entries({ stdin, stdout, stderr }).flatMap(([name, end]) =>
    typeof end === "object" && "file" in end ? [{ name, path: end.file }] : []
  );
}

function demandsOfStream({ name }: NamedPath): Demand[] {
  return name === "stdin" ? [] : [{ need: "write", cause: show(name), parameter: name }];
}

function strayPaths(call: Call, streams: readonly NamedPath[], fence: Fence): Mistake[] {
  const strays = (named: readonly NamedPath[]): Mistake[] =>
    named.flatMap(({ name, path }) => {
      const problem = pathProblem(path, fence);
      if (!problem) return [];
      return { parameter: name, message: `${show(name)} is ${show(path, 300)}, which ${problem}.` };
    });
  const { action, values, plan } = call;
  const given = strays([{ name: "cwd", path: fence.cwd }, ...filesOf(action, values), ...streams]);
  if (given.length > 0) return given;
  // A prefix or a suffix can lead out of a root although every parameter is inside it.
  return strays(plan.writes(fence.cwd).map((path) => ({ name: "an output", path })));
}

function refusal(title: string, mistakes: readonly Mistake[]): PolicyError {
  const lines = [...new Set(mistakes.map(({ message }) => message))].slice(0, MOST_LINES);
  const message = `The policy refuses "${title}":\n  - ${lines.join("\n  - ")}`;
  return new PolicyError("policy_refused", message, mistakes);
}

function inheritedBy({ plan }: Call, policy: Policy): Record<string, string> {
  const { env, unset = [] } = plan.invocation;
  return without(variablesUnder(policy), [...Object.keys(env), ...unset]);
}
