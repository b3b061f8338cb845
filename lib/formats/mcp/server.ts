// One server's entry, in whichever file it is.
import {
  type Document,
  isMapping,
  locate,
  type Mapping,
  type Path,
  valueAt,
} from "../../base/document/document.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { ToolNotFoundError } from "../../base/errors.ts";
import { hasErrors, shapeFindings } from "../check.ts";
import type { Declared, Reading } from "../format.ts";
import { filesNamedBy } from "../scripts.ts";
import { entryOf, fromWorkspace, isDisabled } from "./entry.ts";
import { faultsOf } from "./rules.ts";
import { serverSchema } from "./schema.ts";

export interface ServerEntry {
  readonly name: string;
  readonly document: Document;
  readonly at: Path;
  /** The folder that its file belongs to. */
  readonly folder: string;
  /** Where its relative paths start, and what `${workspaceFolder}` is. Absent: `folder`. */
  readonly workspace?: string;
}

/** Reading it starts nothing, and looks at no variable. */
export function readServer(
  { name, document, at, folder, workspace = folder }: ServerEntry,
  reading: Reading,
): Declared {
  const written = valueAt(document.data, at) as Mapping;
  const shape = shapeFindings(document, serverSchema, at);
  const faults = hasErrors(shape) ? [] : faultsOf(written, at);
  const findings = [...shape, ...faults.map((fault) => locate(document, fault))];
  const description = hasErrors(shape) ? undefined : written.description as string | undefined;
  return {
    name,
    description,
    findings,
    isLive: true,
    async open(asked) {
      if (isDisabled(written)) {
        throw new ToolNotFoundError("tool_not_found", `The server "${name}" is disabled.`);
      }
      if (hasErrors(findings)) throw invalidError(findings);
      const { openEntry } = await import("./open.ts");
      const { source } = reading;
      const inputs = inputsIn(document);
      const origin = { name, description, source, workspace, home: folder, inputs };
      return await openEntry(entryOf(written), { ...origin, variables: asked?.variables }, asked);
    },
  };
}

/** The server's own script, if it is beside its file, and all that the script imports. */
export function needsOfServer({ document, at, folder }: ServerEntry): string[] {
  const { command, args, command_args } = Object(valueAt(document.data, at));
  const words = [...String(command).split(/\s+/), ...[args ?? command_args ?? []].flat()];
  return filesNamedBy(words.map((word) => fromWorkspace(String(word))), folder);
}

/** What VS Code would offer when it asks for each of its `inputs`. */
function inputsIn({ data }: Document): Map<string, string> {
  const inputs = [valueAt(data, ["inputs"]), valueAt(data, ["mcp", "inputs"])].flat();
  return new Map(
    inputs.filter(isMapping).filter((input) => input.default !== undefined)
      .map((input) => [String(input.id), String(input.default)]),
  );
}
