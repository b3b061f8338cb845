// The flags that choose a model, for every command that can use one.

const MODEL = "PROVIDER/NAME";

export const MODEL_FLAGS = {
  model: { short: "m", value: MODEL, help: "Use this model, such as openai/gpt-5" },
  fallback: { value: MODEL, many: true, help: "Ask this model when the one before it fails" },
  pool: { value: MODEL, many: true, help: "Have this model take turns with the first" },
  prices: { value: "FILE", help: "Work out the cost from the prices in this file" },
  budget: { value: "AMOUNT", help: "Stop calling the model once it has cost this much" },
  "token-budget": { value: "N", help: "Stop calling the model after this many tokens" },
  "model-timeout": { value: "SECONDS", help: "Give up on a model's answer; 600 if not given" },
  "model-log": { value: "FILE", help: "Append a JSON line to this file for each model call" },
  "model-cache": { value: "DIR", help: "Keep the model's answers here, and use them again" },
  "mock-config": { value: "FILE", help: "Give the mock provider this file of answers" },
} as const;
