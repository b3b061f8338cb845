// A file's `tools`, with each toolkit replaced by the tools in it.
import {
  type Fault,
  isMapping,
  locate,
  type Mapping,
  offsetsOf,
  place,
} from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { show } from "../../base/text/phrase.ts";
import type { Extended, Loader } from "./extends.ts";
import { lifted, merge, originOf, replace, without, withoutNulls } from "./merge.ts";
import { referenceError } from "./references.ts";

/** These are the toolkit's own. Laid over its tools, they would make them all look alike. */
const OWN_KEYS = ["toolkit", "name", "description"];

export interface Tools {
  /** Lifted, by name. */
  readonly tools: Mapping;
  readonly findings: readonly Finding[];
  /** The toolkit that each tool came from, if any did. */
  readonly toolkits?: ReadonlyMap<string, string>;
}

/** A tool that the file writes itself wins over a toolkit's, and a later toolkit over an earlier. */
export async function toolsOf(file: Extended, loader: Loader): Promise<Tools> {
  const entries = entriesOf(file);
  const isToolkit = (name: string): boolean => "toolkit" in Object(entries[name]);
  const tools = without(entries, Object.keys(entries).filter(isToolkit));
  const findings: Finding[] = [];
  const toolkits = new Map<string, string>();
  for (const name of Object.keys(entries).filter(isToolkit).reverse()) {
    const kit = await toolkitAt(file, name, loader);
    findings.push(...kit.findings);
    for (const [inner, tool] of Object.entries(kit.tools)) {
      if (Object.hasOwn(tools, inner)) {
        findings.push(locate(file, hiddenTool(name, inner)));
        continue;
      }
      place(tools, inner, tool, offsetsOf(kit.tools, inner));
      toolkits.set(inner, name);
    }
  }
  return { tools, findings, toolkits };
}

function entriesOf(file: Extended): Mapping {
  const listed = file.data.tools ?? {};
  if (isMapping(listed)) return withoutNulls(lifted(file, ["tools"]));
  if (!Array.isArray(listed) || listed.some((name) => typeof name !== "string")) {
    const message = `"tools" is ${show(listed, 40)}, expected a mapping from names to tools`;
    throw referenceError(file, { path: ["tools"], rule: "wrong-value", message });
  }
  // A skill may list workflows by their names alone.
  const entries = {};
  const source = originOf(file, ["tools"]);
  listed.forEach((workflow, index) =>
    place(entries, workflow, { workflow }, {
      key: 0,
      value: 0,
      ...offsetsOf(listed, index),
      source,
    })
  );
  return entries;
}

async function toolkitAt(file: Extended, name: string, loader: Loader): Promise<Tools> {
  const path = ["tools", name, "toolkit"];
  const kit = await loader.follow(file, path);
  if ((kit.data.tools ?? null) === null) {
    throw referenceError(file, { path, message: `${show(kit.file, 300)} has no "tools"` });
  }
  const { tools, findings } = await toolsOf(kit, loader);
  const overrides = without(lifted(file, ["tools", name]), OWN_KEYS);
  for (const inner of Object.keys(tools).filter((inner) => isMapping(tools[inner]))) {
    replace(tools, inner, merge(lifted({ ...kit, data: tools }, [inner]), overrides));
  }
  return { tools, findings };
}

function hiddenTool(toolkit: string, name: string): Fault {
  return {
    path: ["tools", toolkit, "toolkit"],
    rule: "hidden-tool",
    severity: "warning",
    message: `The toolkit's ${show(name)} is left out, as another tool has that name`,
  };
}
