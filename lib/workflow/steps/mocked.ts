import { isMapping } from "../../base/document/document.ts";
import { issuesIn } from "./issues.ts";
import type { Done } from "./step_type.ts";

/** The common reading of a test's mock: its `output` field if it has one, and its `issues`. */
export function fromMock(value: unknown): Done {
  const output = isMapping(value) && Object.hasOwn(value, "output") ? value.output : value;
  const issues = issuesIn(value);
  return issues ? { output, issues } : { output };
}
