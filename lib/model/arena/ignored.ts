import type { z } from "zod";
import { anyValues } from "../checks/read.ts";

const UNREAD = "It changes nothing here.";

/** The keys of each kind that we know and do not act on. */
export const IGNORED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Arena: {
    ...unread("globals runtime memory deploy state_store voices mcp_servers"),
    ...unread("tts_providers stt_providers embedding_providers image_providers"),
    "defaults.output": "The report is printed: choose its form with --format.",
    "defaults.fail_on": "Any failure or error fails the run.",
    ...unread("verbose monitor inference config_dir run_timeout", "defaults."),
    ...unread("html_report out_dir output_formats markdown_config", "defaults."),
    judge_defaults: "Name the prompt in each check, with params.prompt.",
  },
  Scenario: {
    ...unread("mode context context_metadata context_policy constraints voice"),
    ...unread("max_cost_usd max_identical_tool_calls", "tool_policy."),
  },
  Provider: {
    ...unread("voice sample_rate audio_files headers rate_limit platform include_raw_output"),
    ...unread("unsupported_params stream_idle_timeout stream_retry stream_max_concurrent"),
    http_transport: UNREAD,
    request_timeout: UNREAD,
    "defaults.prompt_caching": UNREAD,
    "credential.credential_file": "Name a variable with credential_env.",
  },
  Persona: unread("prompt_activity fragments required_vars voice"),
  Eval: unread("speed"),
};

function unread(names: string, prefix = ""): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [prefix + name, UNREAD]));
}

/** The ignored keys of a kind that lie directly under a prefix, as part of a schema. */
export function ignored(kind: string, prefix = ""): Record<never, z.ZodType> {
  const names = Object.keys(IGNORED[kind]).filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length)).filter((name) => !name.includes("."));
  return anyValues(names);
}
