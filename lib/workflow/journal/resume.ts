// What a run that is carried on takes from its journal.
import type { Mapping } from "../../base/document/document.ts";
import { ValidationError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import type { TaskEnded, TaskOutcome } from "../events.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { hashesOf } from "./files.ts";
import { References } from "./references.ts";
import { rewriteOutcome, secretsOf } from "./secrets.ts";
import type { Request, Row, Store, StoredRun } from "./store.ts";

const MOST_NAMES = 12;

/** The run's own selection and folder, and its policy unless another is given. A sandbox stays. */
export function settingsToResume(
  settings: RunSettings,
  { folder }: StoredRun,
  { selection: { steps, event, tags, excludeTags, excludeSteps }, policy }: Request,
): RunSettings {
  const selection = { steps, event, tags, excludeTags, excludeSteps };
  const resumed = { ...settings, ...selection, cwd: folder, policy: settings.policy ?? policy };
  if (!policy?.sandbox) return resumed;
  const held = { ...resumed.policy, sandbox: true };
  const openTool: RunSettings["openTool"] = (name, choice) =>
    settings.openTool(name, { ...choice, policy: held });
  return { ...resumed, policy: held, openTool };
}

/** The run's own inputs. Only one that held a secret, and so was not stored, is taken as given. */
export function inputsToResume(
  request: Request,
  { definition, given, env }: { definition: Definition; given: Mapping; env?: RunSettings["env"] },
): Mapping {
  const references = new References(request.mark, secretsOf(definition, given, env));
  const isGivenAgain = (name: string): boolean =>
    Object.hasOwn(given, name) && references.areIn(request.inputs[name]);
  const inputs = Object.fromEntries(
    Object.entries(request.inputs).map((
      [name, stored],
    ) => [name, isGivenAgain(name) ? given[name] : references.reveal(stored)]),
  );
  const isOwn = (name: string): boolean =>
    JSON.stringify(given[name]) === JSON.stringify(inputs[name]);
  const mistakes = [
    ...Object.keys(inputs).filter((name) => references.areIn(inputs[name])).map((parameter) => ({
      parameter,
      message: `${show(parameter)} held a secret, which was not stored, so give it again`,
    })),
    ...Object.keys(given).filter((name) => !isOwn(name)).map((parameter) => ({
      parameter,
      message: `${show(parameter)} is not what the run began with, so leave it out`,
    })),
  ];
  if (mistakes.length === 0) return inputs;
  const message = `Cannot resume: ${mistakes.map(({ message }) => message).join("; ")}.`;
  throw new ValidationError("invalid_parameters", message, mistakes);
}

export interface Recalled {
  /** The last outcome of each task, by its id. */
  readonly outcomes: ReadonlyMap<string, TaskOutcome>;
  readonly warnings: readonly string[];
}

export function recall(
  store: Store,
  row: Row,
  { definition, references }: { definition: Definition; references: References },
): Recalled {
  const ended = new Map<string, TaskEnded>();
  for (const event of store.eventsOf(row)) {
    if (event.type === "task_ended") ended.set(event.task.id, event);
  }
  const outcomes = new Map<string, TaskOutcome>();
  const [finished, repeated] = [new Set<string>(), new Set<string>()];
  for (const [id, { task, outcome: stored }] of ended) {
    const outcome = references.areIn(stored) ? rewriteOutcome(stored, references.reveal) : stored;
    const isLost = references.areIn([outcome.output, outcome.changes]);
    if (!isLost) {
      outcomes.set(id, outcome === stored ? stored : rewriteOutcome(outcome, references.mask));
    }
    if (outcome.status === "succeeded") (isLost ? repeated : finished).add(task.step);
  }
  const warnings = [
    changeWarning(store.requestOf(row), definition, finished),
    repeated.size > 0 &&
    `These steps run again, since their outputs held a secret that is no longer set: ${
      listed(repeated)
    }.`,
    row.status === "succeeded" && `Run ${row.id} had already succeeded.`,
  ];
  return { outcomes, warnings: warnings.filter((warning) => typeof warning === "string") };
}

function changeWarning(
  { files: before }: Request,
  definition: Definition,
  finished: ReadonlySet<string>,
): string | undefined {
  const changed = Object.entries(hashesOf(definition))
    .filter(([file, hash]) => before[file] !== hash).map(([file]) => show(file, 300));
  if (changed.length === 0) return undefined;
  const news = `${listed(changed)} ${
    changed.length > 1 ? "have" : "has"
  } changed since the run began.`;
  if (finished.size === 0) return news;
  return `${news} What these steps had finished is not repeated: ${listed(finished)}.`;
}

function listed(given: Iterable<string>): string {
  const names = [...given];
  const rest = names.length > MOST_NAMES ? [`${names.length - MOST_NAMES} more`] : [];
  return either([...names.slice(0, MOST_NAMES), ...rest], "and");
}
