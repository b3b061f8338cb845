// The `spec` of each kind of file that a test of scenarios is made of.
import { z } from "zod";
import { mapping } from "../../base/document/keys.ts";
import { anyValues } from "../checks/read.ts";
import { ignored } from "./ignored.ts";

const anything = z.unknown().optional();
const text = z.string().nullish();
const number = z.number().nullish();
const whole = (most: number) => z.int().min(0).max(most).nullish();
const list = <Item extends z.ZodType>(item: Item) => z.array(item).nullish();
const table = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value).nullish();
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const files = list(mapping({ file: z.string() }));
const described = { id: text, description: text };

/** The rest of a check is for the table of checks to judge. */
const assertions = list(
  z.looseObject({ type: z.string(), pass_threshold: z.number().min(0).max(1).optional() }),
);

const TURN = mapping({
  role: z.string(),
  content: scalar.nullish(),
  parts: list(mapping({
    type: z.string(),
    text,
    media: mapping({
      mime_type: z.string(),
      file_path: text,
      data: text,
      url: text,
      storage_reference: text,
      detail: text,
      caption: text,
    }).nullish(),
  })),
  persona: text,
  turns: whole(1000),
  max_turns: whole(1000),
  user_temp: number,
  assistant_temp: number,
  seed: number,
  streaming: z.boolean().nullish(),
  consent_overrides: table(z.enum(["grant", "deny", "timeout"])),
  perturbations: table(z.array(scalar).min(1)),
  chaos: anything,
  assertions,
});

export const SCENARIO = mapping({
  ...described,
  task_type: text,
  labels: table(scalar),
  turns: z.array(TURN).min(1),
  conversation_assertions: assertions,
  variables: table(z.unknown()),
  trials: whole(1000),
  tool_policy: mapping({
    tool_choice: z.enum(["auto", "required", "none"]).optional(),
    max_rounds: z.int().optional(),
    max_tool_calls_per_turn: z.int().optional(),
    max_total_tool_calls: z.int().optional(),
    blocklist: z.array(z.string()).optional(),
    ...ignored("Scenario", "tool_policy."),
  }).nullish(),
  providers: list(z.string()),
  provider_group: text,
  required_capabilities: list(z.string()),
  streaming: z.boolean().nullish(),
  duplex: anything,
  seed_memories: anything,
  ...ignored("Scenario"),
});

export const PROVIDER = mapping({
  id: text,
  type: z.string(),
  model: text,
  role: text,
  base_url: text,
  defaults: mapping({
    temperature: number,
    top_p: number,
    max_tokens: number,
    ...ignored("Provider", "defaults."),
  }).nullish(),
  pricing: mapping({ input_cost_per_1k: z.number(), output_cost_per_1k: z.number() }).nullish(),
  pricing_correct_at: anything,
  additional_config: z.looseObject({ mock_config: text, recording: text }).nullish(),
  credential: mapping({
    api_key: text,
    credential_env: text,
    ...ignored("Provider", "credential."),
  }).nullish(),
  capabilities: list(z.string()),
  ...ignored("Provider"),
});

export const PERSONA = mapping({
  ...described,
  system_prompt: text,
  system_template: text,
  optional_vars: table(scalar),
  goals: list(z.string()),
  constraints: list(z.string()),
  style: table(z.unknown()),
  defaults: mapping({ temperature: number, seed: number }).nullish(),
  ...ignored("Persona"),
});

export const EVAL = mapping({
  ...described,
  recording: mapping({ path: z.string(), type: text }),
  turns: list(mapping({ all_turns: mapping({ assertions }) })),
  conversation_assertions: assertions,
  tags: list(z.string()),
  mode: text,
  ...ignored("Eval"),
});

const AGENT = mapping({
  name: z.string(),
  url: text,
  timeout_ms: number,
  auth: mapping({ scheme: text, token: text, token_env: text }).nullish(),
  card: z.looseObject({ skills: z.array(z.looseObject({ id: z.string(), description: text })) })
    .nullish(),
  responses: list(mapping({
    skill: z.string(),
    match: mapping({ contains: text, regex: text }).nullish(),
    response: mapping({ parts: z.array(mapping({ text: z.string() })) }).nullish(),
    error: text,
  })),
});

const OF_THE_PACK = "prompt_configs prompt_specs tools tool_specs pack_file pack_evals " +
  "workflow agents skills compositions";

export const ARENA = mapping({
  providers: list(mapping({ file: z.string(), group: text })),
  scenarios: files,
  evals: files,
  provider_specs: table(anything),
  scenario_specs: table(anything),
  eval_specs: table(anything),
  judges: list(mapping({ name: z.string(), provider: z.string() })),
  judge_specs: table(mapping({ provider: z.string() })),
  self_play: mapping({
    enabled: z.boolean().nullish(),
    personas: files,
    persona_specs: table(anything),
    roles: list(mapping({ id: z.string(), provider: z.string() })),
  }).nullish(),
  a2a_agents: list(AGENT),
  defaults: mapping({
    temperature: number,
    max_tokens: number,
    seed: number,
    concurrency: whole(1000),
    ...ignored("Arena", "defaults."),
  }).nullish(),
  ...anyValues(OF_THE_PACK.split(" ")),
  ...ignored("Arena"),
});

export type ArenaSpec = z.input<typeof ARENA>;
export type ScenarioSpec = z.input<typeof SCENARIO>;
export type TurnSpec = z.input<typeof TURN>;
export type ProviderSpec = z.input<typeof PROVIDER>;
export type PersonaSpec = z.input<typeof PERSONA>;
export type EvalSpec = z.input<typeof EVAL>;
export type AgentSpec = z.input<typeof AGENT>;
