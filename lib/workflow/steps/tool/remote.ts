// A tool of the catalog, when the workers of a queue make its calls.
import type { Action, Call, CheckedInput, Plan } from "../../../action/action.ts";
import type { Callable } from "../../../action/attempt.ts";
import type { ExecuteOptions } from "../../../action/options.ts";
import type { Queue, QueueOutcome, QueueWorker } from "../../../action/queue.ts";
import type { Result } from "../../../action/result.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { isSecret } from "../../../formats/visor/variables.ts";
import type { RunSettings } from "../../run/settings.ts";

type Installed = QueueWorker["tools"][number];

interface Wanted {
  readonly name: string;
  readonly version?: string;
  readonly implementation?: string;
}

/** A call is still planned here, for the input check, the run's policy and the cache. */
export interface Remote {
  plan(action: Action, input: CheckedInput): Plan;
  run(
    call: Call,
    request: { params: Mapping; options: ExecuteOptions; onAnswer(outcome: QueueOutcome): void },
  ): Promise<Result>;
}

const FRESH_MS = 250;
const rosters = new WeakMap<Queue, { at: number; workers: Promise<readonly QueueWorker[]> }>();

/** The definition is ours. Whether it is installed, and in which version, is the workers' word. */
export async function openOnWorkers(
  wanted: Wanted,
  { queue, settings }: { queue: Queue; settings: RunSettings },
): Promise<Callable & { readonly remote: Remote }> {
  const { name, version, implementation } = wanted;
  const ours = await settings.openTool(name, { version, implementation });
  const all = (await workersOf(queue)).flatMap(({ tools }) => tools);
  // The name may be an alias that only we know.
  const tool = all.some((each) => each.name === name) ? name : ours.toolset.name;
  const installed = all.filter(({ name }) => name === tool);
  const callable = await likeTheirs(ours, installed, { wanted, settings });
  const versions = new Set(installed.map((each) => `${each.implementation} ${each.version}`));
  const toolset = Object.create(callable.toolset, {
    available: { value: installed.length > 0 },
    // An upgrade on any worker must put what is cached out of date.
    version: { value: [...versions].sort().join() },
    executable: { value: undefined },
  });
  return { ...callable, toolset, remote: remoteOf(queue, { ...wanted, name: tool }) };
}

/** A step for each of many items must not ask Redis each time. */
function workersOf(queue: Queue): Promise<readonly QueueWorker[]> {
  const last = rosters.get(queue);
  if (last && Date.now() - last.at < FRESH_MS) return last.workers;
  const workers = queue.workers();
  rosters.set(queue, { at: Date.now(), workers });
  return workers;
}

/** Parameters differ between implementations and versions, so we check against one that is there. */
async function likeTheirs(
  ours: Callable,
  installed: readonly Installed[],
  { wanted, settings }: { wanted: Wanted; settings: RunSettings },
): Promise<Callable> {
  const isOurs = ({ implementation, version }: Installed): boolean =>
    implementation === ours.toolset.implementation && version === ours.toolset.version;
  const isChosen = wanted.version !== undefined || wanted.implementation !== undefined;
  if (isChosen || installed.length === 0 || installed.some(isOurs)) return ours;
  const [{ name, implementation, version }] = installed;
  try {
    return await settings.openTool(name, { implementation, version });
  } catch (error) {
    // Our register may lack that implementation. The worker checks the call again in any case.
    if (error instanceof UkiryuError) return ours;
    throw error;
  }
}

function remoteOf(queue: Queue, { name: tool, version, implementation }: Wanted): Remote {
  return {
    // A credential that we lack is the worker's to find.
    plan: (action, input) =>
      action.plan({ ...input, credential: (...asked) => input.credential(...asked) ?? "***" }),
    async run({ action, mask }, { params, options, onAnswer }) {
      const env = Object.entries(options.env ?? {}).filter(([name]) => !isSecret(name));
      // The call is in the run's own audit log already.
      const policy = options.policy && { ...options.policy, audit: undefined };
      const outcome = await queue.attempt({
        ...{ tool, command: action.name, params, version, implementation },
        options: { ...options, env: Object.fromEntries(env), policy, allowFailure: true },
      });
      onAnswer(outcome);
      if (outcome.error) throw outcome.error;
      // The worker cannot know the run's own secrets.
      const { stdout, stderr, data, failure } = outcome.result!;
      return { ...outcome.result!, ...mask({ stdout, stderr, data, failure }) };
    },
  };
}
