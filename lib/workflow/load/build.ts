// A merged file as a definition. It reads no other workflow.
import {
  type Document,
  type Mapping,
  mappingOf,
  mappingsIn,
} from "../../base/document/document.ts";
import { referenceError } from "../../formats/visor/references.ts";
import { paths } from "../../host/path.ts";
import { LIMITS } from "../limits.ts";
import type { Definition, Input, Output } from "../workflow.ts";
import { findingsIn } from "./findings.ts";
import { contractKey, schemaFile } from "./schemas.ts";
import { stepsOf } from "./steps.ts";
import { numberOf, textOf, textsOf } from "./values.ts";

const MAX_LOOPS = 10;

/** Throws a `DefinitionError` for a file with too many steps. */
export function build(
  document: Document<Mapping>,
  imports: Definition["imports"],
  name: string = nameOf(document),
): Definition {
  const { data } = document;
  refuseTooMany(document);
  const steps = stepsOf({ document });
  const { include, exclude } = mappingOf(data.tag_filter);
  return {
    name,
    description: textOf(data.description),
    document,
    steps: new Map(steps.map((step) => [step.name, step])),
    inputs: mappingsIn(data.inputs).map(inputOf),
    outputs: [...mappingsIn(data.outputs).map(outputOf), ...mappedOutputs(data.output_mapping)],
    imports,
    maxParallelism: numberOf(data.max_parallelism) || undefined,
    failFast: data.fail_fast === true,
    maxLoops: numberOf(mappingOf(data.routing).max_loops) ?? MAX_LOOPS,
    tagFilter: { tags: textsOf(include), excludeTags: textsOf(exclude) },
    files: steps.flatMap(({ keys, at }) => {
      const key = contractKey(keys);
      return schemaFile(textOf(keys[key]) ?? "", document, [...at, key]) ?? [];
    }),
    findings: findingsIn(document, steps),
  };
}

function refuseTooMany(document: Document<Mapping>): void {
  const { length } = Object.keys(mappingOf(document.data.steps));
  if (length <= LIMITS.steps) return;
  throw referenceError(document, {
    path: ["steps"],
    rule: "limit",
    message: `The workflow has ${length} steps, over the limit of ${LIMITS.steps}`,
    suggestion: "To do one thing many times, use `forEach`.",
  });
}

function nameOf({ data, file }: Document<Mapping>): string {
  return textOf(data.id) ?? (paths.split(file).at(-1) ?? file).replace(/(?<=.)\.[^.]*$/, "");
}

function inputOf(keys: Mapping): Input {
  return {
    name: String(keys.name),
    description: textOf(keys.description),
    schema: keys.schema ? mappingOf(keys.schema) : undefined,
    default: keys.default,
    isRequired: keys.required !== false && keys.default === undefined,
  };
}

function outputOf({ name, description, value, value_js }: Mapping): Output {
  return { name: String(name), description: textOf(description), value, code: textOf(value_js) };
}

function mappedOutputs(written: unknown): Output[] {
  return Object.entries(mappingOf(written)).map(([name, value]) => ({ name, value }));
}
