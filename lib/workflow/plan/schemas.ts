// Faults in the JSON Schemas of one workflow.
import { schemaFaults } from "../../action/schema/faults.ts";
import { type Document, locate, valueAt } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { readData } from "../../host/document.ts";
import { firstOf } from "../load/findings.ts";
import { contractKey, schemaFile } from "../load/schemas.ts";
import { textOf } from "../load/values.ts";
import type { Definition, Step } from "../workflow.ts";

export function schemaFindings({ document, steps, inputs }: Definition): Finding[] {
  // An input is held to the rest of its schema, so the workflow can still run.
  const ofInputs = inputs.flatMap(({ schema = {} }, index) =>
    schemaFaults(schema).map((fault) => ({
      ...fault,
      path: ["inputs", index, "schema", ...fault.path],
      severity: "warning" as const,
    }))
  );
  return [
    ...firstOf(ofInputs).map((fault) => locate(document, fault)),
    ...[...steps.values()].flatMap((step) => stepFindings(step, document)),
  ];
}

function stepFindings({ schema = {}, keys, at }: Step, document: Document): Finding[] {
  const faults = firstOf(schemaFaults(schema));
  if (faults.length === 0) return [];
  const key = contractKey(keys);
  const file = schemaFile(textOf(keys[key]) ?? "", document, [...at, key]);
  if (file) {
    const own = readData(file);
    return faults.map((fault) => locate(own, fault));
  }
  const home = valueAt(document.data, [...at, key]) ? at : ["defaults"];
  return faults.map((fault) => locate(document, { ...fault, path: [...home, key, ...fault.path] }));
}
