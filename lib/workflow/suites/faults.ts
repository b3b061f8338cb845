// What is wrong with a suite whose keys are all in order: above all, a test that cannot fail.
import { type Fault, type Path, valueAt } from "../../base/document/document.ts";
import { messageOf } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Definition } from "../workflow.ts";
import { patternOf } from "./expect/compare.ts";
import { type Expect, type Expectation, TEXT_TESTS, VALUE_TESTS } from "./expect/schema.ts";
import type { Tests } from "./schema.ts";
import type { Case, Stage } from "./suite.ts";

export function faultsOf(tests: Tests, cases: readonly Case[], definition: Definition): Fault[] {
  const { macros = {} } = tests.defaults ?? {};
  const names = new Set<string>();
  const faults = Object.entries(macros)
    .flatMap(([name, macro]) => macroFaults(macro, ["tests", "defaults", "macros", name], tests));
  for (const each of cases) {
    if (names.has(each.name)) {
      faults.push(caution([...each.at, "name"], `Another case is named ${show(each.name)}`));
    }
    names.add(each.name);
    faults.push(...formFaults(each));
    for (const stage of each.stages) {
      const expect = valueAt(definition.document.data, [...stage.at, "expect"]) ?? {};
      faults.push(
        ...macroFaults(expect, [...stage.at, "expect"], tests),
        ...stage.expectations.flatMap((expected) => entryFaults(expected, each)),
        ...each.raw.skip ? [] : mockFaults(stage),
      );
    }
  }
  return faults;
}

function formFaults({ raw, at, stages }: Case): Fault[] {
  const forms = (["flow", "conversation", "expect"] as const).filter((key) => raw[key]);
  if (forms.length > 1) {
    const message = `A case has only one of ${either(forms, "and")}`;
    return [fault([...at, forms[1]], message, "Each stage or turn has its own `expect`.")];
  }
  return stages.length === 0 ? [fault([...at, "conversation"], "The user never speaks")] : [];
}

function macroFaults({ use = [] }: Expect, at: Path, { defaults }: Tests): Fault[] {
  const known = Object.keys(defaults?.macros ?? {});
  return [use].flat().filter((name) => !known.includes(name))
    .map((name) =>
      fault([...at, "use"], `No macro is named ${show(name)}`, didYouMean(name, known))
    );
}

function entryFaults(expected: Expectation, { raw }: Case): Fault[] {
  const { at, kind } = expected;
  const has = (...path: string[]): boolean => valueAt(expected, path) !== undefined;
  const faults = [["matches"], ["where", "matches"]].flatMap((path) =>
    patternFaults(expected, path)
  );
  const refuse = (key: string, message: string): number =>
    faults.push(fault([...at, key], message));
  if (kind === "calls" || kind === "no_calls") {
    if (has("step") === has("provider")) refuse("step", "A call has either a step or a provider");
    else if (has("step") && (has("op") || has("args"))) {
      refuse("op", "A step has no op and no args");
    }
  }
  if (kind === "prompts" || kind === "outputs" || kind === "workflow_output") {
    const tests = Object.keys(kind === "prompts" ? TEXT_TESTS : VALUE_TESTS);
    const message = `This tests nothing, expected ${either(tests)}`;
    if (has("where") && !tests.some((test) => has("where", test))) refuse("where", message);
    // Without a path, it is at least a test that there is one.
    const needsTest = has("path") || kind === "workflow_output";
    if (needsTest && !has("where") && !tests.some((test) => has(test))) refuse("path", message);
  }
  for (const path of [["contains"], ["not_contains"], ["args", "contains"], ["message_contains"]]) {
    if (!has(...path) || [valueAt(expected, path)].flat().some((text) => text !== "")) continue;
    faults.push(caution([...at, ...path], "This tests nothing, since it is empty"));
  }
  if (has("turn") && !raw.conversation) refuse("turn", "Only a conversation has turns");
  return faults;
}

function patternFaults(expected: Expectation, path: Path): Fault[] {
  const source = valueAt(expected, path);
  try {
    if (typeof source === "string") patternOf(source);
    return [];
  } catch (error) {
    return [fault([...expected.at, ...path], messageOf(error))];
  }
}

function mockFaults({ keys, at }: Stage): Fault[] {
  return Object.entries(keys.mocks ?? {})
    .filter(([name, value]) => name.endsWith("[]") && !(Array.isArray(value) && value.length > 0))
    .map(([name]) => fault([...at, "mocks", name], `${show(name)} needs a list of mocks`));
}

function fault(path: Path, message: string, suggestion?: string): Fault {
  return { path, rule: "tests", message, suggestion: suggestion || undefined };
}

export function caution(path: Path, message: string, suggestion?: string): Fault {
  return { ...fault(path, message, suggestion), severity: "warning" };
}
