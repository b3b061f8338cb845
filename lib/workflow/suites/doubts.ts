// What a stage says that has no effect. Visor lets it pass, so each is only a warning.
import type { Fault, Path } from "../../base/document/document.ts";
import { either, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { reachableSteps } from "../plan/select.ts";
import type { Member } from "../tool/family.ts";
import { onlyRead, parametersOf } from "../tool/inputs.ts";
import type { Definition } from "../workflow.ts";
import { caution } from "./faults.ts";
import { fixtureNames, sceneOf } from "./fixtures.ts";
import { NEVER_MOCKED } from "./mocks.ts";
import { POSTED } from "./posts/post.ts";
import type { Tests } from "./schema.ts";
import { selectionOf, type Stage } from "./suite.ts";

interface Tested {
  readonly definition: Definition;
  readonly tests: Tests;
  /** Its steps, and those of the workflows that it calls. */
  readonly family: readonly Member[];
}

/** The keys that give a script or a model tools, which may be workflows. */
const LENDING = ["tools", "tools_js", "ai_custom_tools_js", "ai_mcp_servers", "ai_mcp_servers_js"];

export async function doubtsAbout(stage: Stage, tested: Tested): Promise<Fault[]> {
  return [
    ...idleExpectations(stage, tested),
    ...idleMocks(stage, tested),
    ...await idleInputs(stage, tested),
    ...idleScene(stage, tested),
  ];
}

function idleExpectations(stage: Stage, tested: Tested): Fault[] {
  return stage.expectations.flatMap((each) => {
    if ("provider" in each && each.provider && each.op) {
      const known = POSTED[each.provider];
      if (known.includes(each.op)) return [];
      const hint = didYouMean(each.op, known) || `Expected ${either(known)}.`;
      return caution([...each.at, "op"], `Nothing makes the call ${show(each.op)}`, hint);
    }
    if (!("step" in each) || each.step === undefined) return [];
    const path = [...each.at, "step"];
    if (each.kind !== "no_calls" || !isLeftOut(each.step, stage, tested)) {
      return unknownStep(each.step, path, tested);
    }
    const message = `This cannot fail, since "calls" does not start ${show(each.step)}`;
    return caution(path, message, 'List it in "calls", with "exactly: 0".');
  });
}

/** Whether the event would start a step that the stage cannot come to. */
function isLeftOut(name: string, stage: Stage, { definition, tests }: Tested): boolean {
  const selection = selectionOf(stage, definition, sceneOf(stage.keys, tests.fixtures).event);
  const reached = reachableSteps(definition, selection);
  const isComputed = (each: string): boolean =>
    /"(?:goto|run)_js"/.test(JSON.stringify(definition.steps.get(each)?.keys));
  return !reached.has(name) && ![...reached].some(isComputed) &&
    reachableSteps(definition, { ...selection, steps: undefined }).has(name);
}

function idleMocks({ keys, at }: Stage, tested: Tested): Fault[] {
  return Object.keys(keys.mocks ?? {}).flatMap((key) => {
    const [name, path] = [key.replace(/\[\]$/, ""), [...at, "mocks", key]];
    const types = membersNamed(name, tested).map(({ step }) => step.type);
    return types.length > 0 && types.every((type) => NEVER_MOCKED.includes(type))
      ? caution(path, `This mock is never used, since a ${types[0]} step always runs`)
      : unknownStep(name, path, tested);
  }).map((fault) => ({ ...fault, atKey: true }));
}

function unknownStep(name: string, path: Path, tested: Tested): Fault[] {
  const { family } = tested;
  // Only a run can tell what these steps bring with them.
  const isOpenEnded = family.some(({ isOpenEnded, step }) =>
    isOpenEnded || step.onInit || LENDING.some((key) => key in step.keys)
  );
  if (isOpenEnded || membersNamed(name, tested).length > 0) return [];
  const hint = didYouMean(name, family.map(({ label }) => label));
  return [caution(path, `No step is named ${show(name)}`, hint)];
}

/** A nested workflow is listed once, whichever steps call it. */
function membersNamed(name: string, { family }: Tested): Member[] {
  return family.filter(({ step, label }) =>
    name === step.name || label !== step.name && name.endsWith(`.${step.name}`)
  );
}

async function idleInputs({ keys, at }: Stage, { definition }: Tested): Promise<Fault[]> {
  const given = keys.workflow_input ?? {};
  const read = await onlyRead(definition, given);
  const known = (await parametersOf(definition)).map(({ name }) => name);
  return Object.keys(given).filter((name) => !Object.hasOwn(read, name)).map((name) => {
    const message = `Nothing reads the input ${show(name)}`;
    const path = [...at, "workflow_input", name];
    return { ...caution(path, message, didYouMean(name, known)), atKey: true };
  });
}

function idleScene({ keys, at }: Stage, { tests: { fixtures } }: Tested): Fault[] {
  const name = typeof keys.fixture === "object" ? keys.fixture.builtin : keys.fixture;
  const known = fixtureNames(fixtures);
  if (name !== undefined && !known.includes(name)) {
    const message = `No fixture is named ${show(name)}, so the event is manual`;
    return [caution([...at, "fixture"], message, didYouMean(name, known))];
  }
  const { event } = sceneOf(keys, fixtures);
  if ((keys.event ?? event) === event) return [];
  const message = `The event is ${event}, since the fixture chooses it`;
  return [caution([...at, "event"], message, "Name a fixture of the event that you mean.")];
}
