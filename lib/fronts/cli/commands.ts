import type { Listing } from "./command.ts";
import exec from "./commands/exec.ts";

const RUN = "Run tools";
const FLOW = "Workflows";
const MODEL = "Models";
const LOOK = "Look around";
const WRITE = "Write and test";
const MANAGE = "Manage";

/** Every command. Only the one that is asked for is loaded, and `exec`, which must not wait. */
export const COMMANDS: Listing = {
  exec: {
    topic: RUN,
    summary: "Run a tool's command",
    load: () => Promise.resolve({ default: exec }),
  },
  "run-file": {
    topic: RUN,
    summary: "Run the call in a YAML file",
    load: () => import("./commands/run_file.ts"),
  },
  batch: {
    topic: RUN,
    summary: "Run many calls, one JSON request to a line",
    mayConnect: true,
    load: () => import("./commands/batch.ts"),
  },
  run: {
    topic: FLOW,
    summary: "Run a workflow",
    mayConnect: true,
    load: () => import("./commands/run.ts"),
  },
  serve: {
    topic: FLOW,
    summary: "Start a workflow's runs from outside, or offer a pack's agents",
    mayConnect: true,
    load: () => import("./commands/serve.ts"),
  },
  runs: {
    topic: FLOW,
    summary: "List, show and prune the stored runs of workflows",
    load: () => import("./commands/runs.ts"),
  },
  view: {
    topic: FLOW,
    summary: "Show a stored run or a trace in a browser",
    mayConnect: true,
    load: () => import("./commands/view.ts"),
  },
  mcp: {
    topic: MODEL,
    summary: "Serve the tools to an agent, within a policy",
    mayConnect: true,
    load: () => import("./commands/mcp.ts"),
  },
  worker: {
    topic: RUN,
    summary: "Run the calls that other machines send, within a policy",
    mayConnect: true,
    load: () => import("./commands/worker.ts"),
  },
  script: {
    topic: MODEL,
    summary: "Run JavaScript that calls the tools, within a policy",
    mayConnect: true,
    load: () => import("./commands/script.ts"),
  },
  chat: {
    topic: MODEL,
    summary: "Talk to a model that can use the tools, within a policy",
    mayConnect: true,
    load: () => import("./commands/chat.ts"),
  },
  schema: {
    topic: MODEL,
    summary: "Print commands as tool descriptions for a model",
    load: () => import("./commands/schema.ts"),
  },
  pack: {
    topic: MODEL,
    summary: "Compile, check and render prompt packs",
    load: () => import("./commands/pack.ts"),
  },
  prompts: {
    topic: MODEL,
    summary: "Override prompts for a session or a label, and see their history",
    load: () => import("./commands/prompts.ts"),
  },
  list: {
    topic: LOOK,
    summary: "List the tools, and what is installed",
    load: () => import("./commands/list.ts"),
  },
  search: {
    topic: LOOK,
    summary: "Find a command by the job that it does",
    load: () => import("./commands/search.ts"),
  },
  info: {
    topic: LOOK,
    summary: "Show a tool, and how it is found",
    load: () => import("./commands/info.ts"),
  },
  commands: {
    topic: LOOK,
    summary: "List a tool's commands",
    load: () => import("./commands/commands.ts"),
  },
  describe: {
    topic: LOOK,
    summary: "Show a command's parameters, exit codes and examples",
    load: () => import("./commands/describe.ts"),
  },
  opts: {
    topic: LOOK,
    summary: "List a tool's parameters",
    load: () => import("./commands/opts.ts"),
  },
  which: {
    topic: LOOK,
    summary: "Show the implementation and the program that a name leads to",
    load: () => import("./commands/which.ts"),
  },
  permissions: {
    topic: LOOK,
    summary: "Print the Deno flags that a script needs for some tools",
    mayConnect: true,
    load: () => import("./commands/permissions.ts"),
  },
  system: {
    topic: LOOK,
    summary: "Show the platform and its shells",
    load: () => import("./commands/system.ts"),
  },
  trust: {
    topic: LOOK,
    summary: "Score tools and workflows by how often their assertions have held",
    load: () => import("./commands/trust.ts"),
  },
  init: {
    topic: WRITE,
    summary: "Start a definition from a template",
    load: () => import("./commands/init.ts"),
  },
  extract: {
    topic: WRITE,
    summary: "Draft a definition from a tool's own help",
    load: () => import("./commands/extract.ts"),
  },
  validate: {
    topic: WRITE,
    summary: "Check definitions against the format",
    load: () => import("./commands/validate.ts"),
  },
  lint: {
    topic: WRITE,
    summary: "Look for mistakes that the format allows",
    load: () => import("./commands/lint.ts"),
  },
  test: {
    topic: WRITE,
    summary: "Run definitions' examples, an Arena file's scenarios or a workflow's cases",
    mayConnect: true,
    load: () => import("./commands/test.ts"),
  },
  docs: {
    topic: WRITE,
    summary: "Write a tool's documentation",
    mayConnect: true,
    load: () => import("./commands/docs.ts"),
  },
  types: {
    topic: WRITE,
    summary: "Write the TypeScript types of a definition",
    mayConnect: true,
    load: () => import("./commands/types.ts"),
  },
  definitions: {
    topic: MANAGE,
    summary: "List, install and remove your own definitions",
    load: () => import("./commands/definitions.ts"),
  },
  auth: {
    topic: MANAGE,
    summary: "Get, refresh and revoke OAuth2 tokens",
    mayConnect: true,
    load: () => import("./commands/auth.ts"),
  },
  state: {
    topic: MANAGE,
    summary: "Show and prune the stored sessions and runs",
    load: () => import("./commands/state.ts"),
  },
  resolve: {
    topic: MANAGE,
    summary: "Show which of a tool's definitions wins",
    mayConnect: true,
    load: () => import("./commands/resolve.ts"),
  },
  alias: {
    topic: MANAGE,
    summary: "Give tools and commands short names",
    mayConnect: true,
    load: () => import("./commands/alias.ts"),
  },
  config: {
    topic: MANAGE,
    summary: "Show and change the settings",
    load: () => import("./commands/config.ts"),
  },
  cache: {
    topic: MANAGE,
    summary: "Show and clear the remembered detections",
    load: () => import("./commands/cache.ts"),
  },
  register: {
    topic: MANAGE,
    summary: "Show and update the register",
    load: () => import("./commands/register.ts"),
  },
  completion: {
    topic: MANAGE,
    summary: "Print the completion script for a shell",
    load: () => import("./commands/completion.ts"),
  },
  version: {
    topic: MANAGE,
    summary: "Print the version",
    load: () => import("./commands/version.ts"),
  },
  help: {
    topic: MANAGE,
    summary: "Show this, or the help of one command",
    load: () => import("./commands/help.ts"),
  },
  __complete: {
    topic: "",
    summary: "Complete a command line, for those scripts",
    mayConnect: true,
    load: () => import("./commands/complete.ts"),
  },
};
