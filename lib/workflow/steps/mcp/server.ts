// The MCP server that a step's own keys describe.
import type { Callable } from "../../../action/attempt.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { folderAt } from "../../../formats/visor/references.ts";
import { withoutLogin } from "../../../kinds/http/address.ts";
import { written } from "../keys.ts";
import { openServer } from "../servers.ts";
import type { Site, Work } from "../step_type.ts";

const LOCAL = ["command", "command_args", "args", "workingDirectory"];
const REMOTE = ["url", "headers", "sessionId"];

export function isCustom({ step }: Site): boolean {
  return step.keys.transport === "custom";
}

export function isLocal({ step: { keys } }: Site): boolean {
  return keys.transport === undefined ? keys.url === undefined : keys.transport === "stdio";
}

/** Its program or its address. */
export function labelOf(site: Site): string {
  if (isLocal(site)) return written(site, "command") ?? "";
  return withoutLogin(written(site, "url") ?? "").split("?")[0];
}

/** Steps that describe the same server share its connection. */
export async function serverFor(work: Work): Promise<Callable> {
  const { definition: { document }, settings, step } = work;
  const { readServer } = await import("../../../formats/mcp/server.ts");
  const keys = entryOf(work);
  const server = readServer({
    name: labelOf(work),
    document: { ...document, data: keys },
    at: [],
    folder: folderAt(document, step.at),
    workspace: settings.cwd,
  }, { source: { type: "string" } });
  return await openServer({ ...server, keys }, work);
}

function entryOf(work: Work): Mapping {
  const { keys } = work.step;
  const names = ["transport", ...isLocal(work) ? LOCAL : REMOTE].filter((name) => name in keys);
  const own = Object.fromEntries(names.map((name) => [name, keys[name]]));
  if (!isLocal(work)) return own;
  // By reference, since a value that has been rendered must not be searched for variables.
  const env = Object.entries(work.env)
    .map(([name, value]) => [name, /^[A-Za-z_]\w*$/.test(name) ? `\${env:${name}}` : value]);
  return { workingDirectory: ".", ...own, env: Object.fromEntries(env) };
}
