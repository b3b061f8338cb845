// Asks a server what it can do. Import it lazily: it brings the protocol's package.
import type { Action } from "../../action/action.ts";
import { deadlineOf } from "../../action/answer.ts";
import { errorOf, failed } from "../../action/failure.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { blankResult, NO_PROCESS } from "../../action/result.ts";
import { masker } from "../../action/secrets.ts";
import { actionOf } from "./action.ts";
import { confined } from "./confined.ts";
import { connectionTo } from "./connection.ts";
import type { Server } from "./server.ts";
import { setbackOf, stderrOf } from "./setback.ts";

/** Enough for npx or uvx to fetch a server first. */
const START_MS = 30_000;

export interface Opened {
  readonly version?: string;
  /** The way to make each tool's action, by the tool's name. */
  readonly tools: ReadonlyMap<string, () => Action>;
}

export async function openServer(
  server: Server,
  patience: Pick<ExecuteOptions, "timeoutMs" | "signal" | "policy"> = {},
): Promise<Opened> {
  if (patience.policy?.sandbox) {
    await (await import("../../host/sandbox/require.ts")).requireSandbox();
  }
  const connection = connectionTo(confined(server, patience.policy));
  // A caller's limit of minutes is meant for the work, and not for a server that is stuck.
  const timeoutMs = Math.min(patience.timeoutMs || Infinity, server.timeoutMs || START_MS);
  const options = { timeoutMs, signal: patience.signal };
  using deadline = deadlineOf(options);
  try {
    const listed = await connection.tools(deadline.signal);
    const tools = new Map(listed.map((tool) => [tool.name, () => actionOf(tool, server)]));
    return { version: connection.version, tools };
  } catch (error) {
    const mask = masker(server.secrets);
    const setback = setbackOf(error, { signal: deadline.signal, options, mask });
    const result = { ...blankResult(NO_PROCESS), stderr: stderrOf(connection.asides(), mask) };
    const cause = `Opening "${server.name}" ${setback.cause}`;
    throw errorOf(failed(result, { ...setback, cause, line: server.label }));
  }
}
