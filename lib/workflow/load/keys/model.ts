// The keys that choose a model and tell it what to do, in a step or for a whole file.
import {
  all,
  anyOf,
  ANYTHING,
  BOOLEAN,
  choice,
  CODE,
  ignored,
  type Keys,
  MAPPING,
  mapping,
  NUMBER,
  type Shape,
  TEMPLATE,
  TEMPLATES,
  TEXT,
} from "./shape.ts";

const FOR_AN_AGENT = "It is for Visor's own agent, which Ukiryu does not have.";

const AI: Shape = mapping({
  ...all("provider model apiKey", TEMPLATE),
  ...all("system_prompt custom_prompt ai_persona completion_prompt", TEMPLATE),
  ...all("timeout max_iterations maxIterations allowedTools disableTools", TEMPLATES),
  ...all("skip_code_context skip_slack_context skip_transport_context", TEMPLATES),
  mcpServers: MAPPING,
  retry: mapping({
    maxRetries: NUMBER,
    ...ignored(
      "initialDelay maxDelay backoffFactor retryableErrors jitter",
      "The wait is the provider's own, or else half a second that doubles.",
    ),
  }),
  fallback: mapping({
    ...all("strategy auto models", ANYTHING),
    providers: {
      kind: "list",
      each: mapping({
        ...all("provider model apiKey", TEMPLATE),
        maxRetries: NUMBER,
        ...ignored(
          "region accessKeyId secretAccessKey sessionToken baseURL",
          "A provider takes these from the environment.",
        ),
      }),
    },
    ...ignored("maxTotalAttempts", "Each model has its own tries."),
  }),
  ...ignored(
    `allowBash bashConfig allowEdit enableDelegate enableTasks enableExecutePlan prompt_type debug
    extra_allowed_folders search_delegate_provider search_delegate_model ai_timeout timeout_behavior
    negotiated_timeout_budget negotiated_timeout_max_requests negotiated_timeout_max_per_request
    graceful_stop_deadline`,
    FOR_AN_AGENT,
  ),
});

export const MODEL_KEYS: Keys = {
  ai: { ...AI, description: "Settings for `ai` steps." },
  ai_provider: { ...TEXT, description: "Their provider." },
  ai_model: { ...TEXT, description: "Their model." },
  ai_mcp_servers: { ...MAPPING, description: "MCP servers whose tools they can call." },
  ai_max_iterations: { ...NUMBER, description: "How many turns each may take." },
};

export const AI_STEP: Shape = mapping({
  ...MODEL_KEYS,
  prompt: anyOf(TEMPLATE, mapping({ content: TEMPLATE, file: TEXT }, "content|file")),
  ...all("appendPrompt system_prompt ai_system_prompt ai_custom_prompt ai_persona", TEMPLATE),
  focus: TEXT,
  ai_custom_tools: ANYTHING,
  ...all("ai_custom_tools_js ai_mcp_servers_js ai_allowed_tools_js transform_js", CODE),
  reuse_ai_session: anyOf(BOOLEAN, TEXT),
  session_mode: choice("clone", "append"),
  transform: TEMPLATE,
  ...ignored("ai_bash_config_js ai_extra_allowed_folders_js ai_prompt_type", FOR_AN_AGENT),
}, "prompt|focus|appendPrompt");
