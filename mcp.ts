/**
 * Serves the installed tools to an agent over the Model Context Protocol, within a policy.
 *
 * @example
 * ```ts
 * import { serveMcp } from "@ukiryu/ukiryu/mcp";
 *
 * if (import.meta.main && Deno.args[0] === "serve") {
 *   await serveMcp({ policy: { roots: ["."], readOnly: true } });
 * }
 * ```
 *
 * @module
 */
export { type McpOptions, serveMcp } from "./lib/fronts/mcp/server.ts";
export { describeForModel, type ModelTool } from "./lib/action/describe/model_tools.ts";
