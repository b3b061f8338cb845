// Walks a file by the table of keys: what departs from it, and what is left to look into.
import {
  type Fault,
  isMapping,
  type Mapping,
  mappingOf,
  type Path,
} from "../../../base/document/document.ts";
import { missingKey } from "../../../base/document/shape.ts";
import { either, show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { ignoredKey } from "../../../formats/check.ts";
import { hasHoles, textOf } from "../values.ts";
import { FILE } from "./file.ts";
import type { Language, Shape } from "./shape.ts";
import { ANY_STEP, FOREIGN_TYPES, STEPS } from "./types.ts";
import { fits, wrongValue } from "./wrong.ts";

/** A text of the file, and its place. */
export interface Written {
  readonly path: Path;
  readonly text: string;
}

export interface Passage extends Written {
  readonly language: Language;
}

export interface Mention extends Written {
  readonly as: NonNullable<Shape["names"]>;
}

/** Keys that are the author's own, such as those that hold YAML's anchors. */
const PRIVATE = /^(?:x-|[._$])/;

const surveys = new WeakMap<Mapping, Survey>();

export function surveyOf(file: Mapping): Survey {
  const survey = surveys.get(file) ?? new Survey(file);
  surveys.set(file, survey);
  return survey;
}

class Survey {
  readonly faults: Fault[] = [];
  /** The templates that have holes, and the code. */
  readonly passages: Passage[] = [];
  /** Where a step is named. */
  readonly mentions: Mention[] = [];
  readonly #defaults: Mapping;

  constructor(file: Mapping) {
    this.#defaults = mappingOf(file.defaults);
    this.#visit(file, FILE, []);
  }

  #visit(value: unknown, stated: Shape, path: Path): void {
    const shape = stated.either?.find((each) => fits(value, each)) ?? stated;
    if (!fits(value, shape)) this.faults.push(wrongValue(value, shape, path));
    else if (shape.kind === "step") this.#step(value as Mapping, path);
    else if (shape.kind === "mapping") this.#mapping(value as Mapping, shape, path);
    else if (typeof value !== "object") this.#text(String(value), shape, path);
    else if (shape.kind === "list" || shape.language) {
      const entries = Array.isArray(value) ? value.entries() : Object.entries(value ?? {});
      for (const [key, item] of entries) this.#visit(item, shape.each ?? shape, [...path, key]);
    }
  }

  #text(text: string, { language, names }: Shape, path: Path): void {
    if (names) this.mentions.push({ path, text, as: names });
    if (language === "javascript" || language && hasHoles(text)) {
      this.passages.push({ path, text, language });
    }
  }

  #step(keys: Mapping, path: Path): void {
    const type = textOf(keys.type ?? this.#defaults.type) ?? "ai";
    const shape = STEPS.get(type);
    if (!shape || FOREIGN_TYPES.includes(type)) this.faults.push(typeFault(type, path));
    const missing = this.#missing({ ...this.#defaults, ...keys }, shape ?? ANY_STEP, path);
    // With no type, it is more likely the type that is missing than a prompt.
    if (missing.length > 0 && keys.type === undefined && type === "ai") {
      this.faults.push(missingKey([...path, "type"], "type: command"));
      this.#entries(keys, ANY_STEP, path);
    } else {
      this.faults.push(...missing);
      this.#entries(keys, shape ?? ANY_STEP, path);
    }
  }

  #mapping(keys: Mapping, shape: Shape, path: Path): void {
    this.faults.push(...this.#missing(keys, shape, path));
    this.#entries(keys, shape, path);
  }

  #missing(keys: Mapping, { required = [] }: Shape, path: Path): Fault[] {
    return required.filter((group) => group.every((key) => (keys[key] ?? null) === null))
      .map((group) => ({
        ...missingKey([...path, group[0]]),
        suggestion: `Add ${either(group.map((key) => `\`${key}: …\``))}.`,
      }));
  }

  #entries(mapping: Mapping, { keys = {}, each }: Shape, at: Path): void {
    for (const [key, value] of Object.entries(mapping)) {
      const path = [...at, key];
      const shape = Object.hasOwn(keys, key) ? keys[key] : each;
      if (value === null && shape?.kind !== "step") continue;
      if (!shape) {
        if (!PRIVATE.test(key)) this.faults.push(unknownKey(path, Object.keys(keys)));
      } else if (shape.refused) this.faults.push(refusedKey(path, shape.refused));
      else if (!shape.ignored) this.#visit(value, shape, path);
      else if (!isHarmless(value, shape)) this.faults.push(ignoredKey(path, shape.ignored));
    }
  }
}

function isHarmless(value: unknown, { harmless = [] }: Shape): boolean {
  const asks = (wanted: unknown): boolean =>
    isMapping(wanted)
      ? Object.entries(wanted).every(([key, part]) => mappingOf(value)[key] === part)
      : value === wanted;
  return harmless.some(asks);
}

function typeFault(type: string, step: Path): Fault {
  const path = [...step, "type"];
  if (FOREIGN_TYPES.includes(type)) {
    const message = `Ukiryu cannot run a step of the type ${show(type)}`;
    const suggestion = "A test can mock it.";
    return { path, rule: "unsupported-type", severity: "warning", message, suggestion };
  }
  const known = [...STEPS.keys()].filter((each) => !FOREIGN_TYPES.includes(each));
  const suggestion = didYouMean(type, known) || `The types are ${either(known, "and")}.`;
  return { path, rule: "unknown-type", message: `Unknown type ${show(type)}`, suggestion };
}

function unknownKey(path: Path, known: readonly string[]): Fault {
  const key = String(path.at(-1));
  return {
    path,
    atKey: true,
    rule: "unknown-key",
    severity: "warning",
    message: `Unknown key ${show(key)}`,
    // A search for each would be slow in a file of thousands, and only the first are shown.
    get suggestion(): string {
      return didYouMean(key, known) || "It has no effect here.";
    },
  };
}

function refusedKey(path: Path, reason: string): Fault {
  const message = `"${path.at(-1)}" cannot be used here`;
  return { path, atKey: true, rule: "misplaced-key", message, suggestion: reason };
}
