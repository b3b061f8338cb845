// A file's `tests` as cases of stages, each with all that it inherits.
import type { Path } from "../../base/document/document.ts";
import type { Selection } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { turnsOf } from "./conversation.ts";
import type { Expect, Expectation } from "./expect/schema.ts";
import type { RawCase, RawStage, Tests } from "./schema.ts";

export interface Case {
  readonly name: string;
  readonly at: Path;
  readonly raw: RawCase;
  /** A case of one event has one, with no name. */
  readonly stages: readonly Stage[];
}

/** One run of the workflow. */
export interface Stage {
  readonly name?: string;
  readonly at: Path;
  /** Its own keys, over those of its case and the defaults. */
  readonly keys: RawStage;
  readonly isStrict: boolean;
  readonly tags: readonly string[];
  readonly excludeTags: readonly string[];
  /** With those of its macros. */
  readonly expectations: readonly Expectation[];
}

export function casesOf(tests: Tests): Case[] {
  return tests.cases.map((raw, index) => {
    const at = ["tests", "cases", index];
    const stages = stagesIn(raw, at).map((stage) => stageOf(stage, raw, tests.defaults));
    return { name: String(raw.name), at, raw, stages };
  });
}

/** The entries of one `expect`, without those of its macros. */
function entriesOf({ use: _, ...kinds }: Expect, at: Path): Expectation[] {
  return Object.entries(kinds).flatMap(([kind, given]) =>
    Array.isArray(given)
      ? given.map((entry, index) => ({ ...entry, kind, at: [...at, kind, index] }))
      : [{ ...given, kind, at: [...at, kind] }]
  ) as Expectation[];
}

export function listedIn({ expectations }: Stage): string[] {
  return expectations.flatMap((each) => each.kind === "calls" && each.step || []);
}

/** It starts the steps that `calls` lists. If the event has none of them, it starts all its own. */
export function selectionOf(stage: Stage, { steps }: Definition, event: string): Selection {
  const starts = listedIn(stage).map((name) => steps.has(name) ? name : name.split(".")[0])
    .filter((name) => steps.has(name));
  const fits = (name: string): boolean => steps.get(name)?.on?.includes(event) ?? true;
  const { tags, excludeTags } = stage;
  return { steps: starts.some(fits) ? [...new Set(starts)] : undefined, event, tags, excludeTags };
}

function stagesIn(raw: RawCase, at: Path): { raw: RawStage; at: Path }[] {
  if (raw.conversation) return turnsOf(raw, at);
  return raw.flow?.map((stage, index) => ({
    raw: { ...stage, name: stage.name ?? index + 1 },
    at: [...at, "flow", index],
  })) ?? [{ raw: { ...raw, name: undefined }, at }];
}

function stageOf(
  { raw, at }: { raw: RawStage; at: Path },
  outer: RawCase,
  defaults: Tests["defaults"] = {},
): Stage {
  const layers = [defaults, outer, raw];
  const tagsAt = (key: "tags" | "exclude_tags"): string[] =>
    layers.flatMap((layer) => layer[key] ?? []).flatMap((list) => list.split(","))
      .map((tag) => tag.trim()).filter(Boolean);
  const keys: RawStage = {
    ...defaults,
    ...outer,
    ...raw,
    fixture: raw.fixture ?? outer.fixture,
    env: { ...outer.env, ...raw.env },
    mocks: mocksOver(outer.mocks, raw.mocks),
    workflow_input: { ...outer.workflow_input, ...raw.workflow_input },
  };
  return {
    name: raw.name?.toString(),
    at,
    keys,
    isStrict: keys.strict ?? true,
    tags: tagsAt("tags"),
    excludeTags: tagsAt("exclude_tags"),
    expectations: withMacros(raw.expect ?? {}, [...at, "expect"], defaults.macros ?? {}),
  };
}

/** A stage's `step` replaces its case's `step[]` too. */
function mocksOver(outer: RawStage["mocks"] = {}, own: RawStage["mocks"] = {}): RawStage["mocks"] {
  const kept = Object.entries(outer).filter(([name]) =>
    !Object.hasOwn(own, name.replace(/\[\]$/, ""))
  );
  return { ...Object.fromEntries(kept), ...own };
}

/** Macros may use others. Each counts once, so a circle of them ends. */
function withMacros(expect: Expect, at: Path, macros: Record<string, Expect>): Expectation[] {
  const names = new Set([expect.use ?? []].flat());
  const borrowed: Expectation[] = [];
  for (const name of names) {
    if (!Object.hasOwn(macros, name)) continue;
    for (const inner of [macros[name].use ?? []].flat()) names.add(inner);
    borrowed.push(...entriesOf(macros[name], ["tests", "defaults", "macros", name]));
  }
  return [...borrowed, ...entriesOf(expect, at)];
}
