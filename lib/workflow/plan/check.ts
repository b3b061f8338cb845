// Everything that can be known of a workflow before it runs.
import type { Finding } from "../../base/document/finding.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";

export function checkDefinition(
  definition: Definition,
  _settings?: RunSettings,
): Promise<Finding[]> {
  return Promise.resolve([...definition.findings]);
}
