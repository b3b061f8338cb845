// Which of the environment's variables a template sees, and which variables and parameters are
// masked.
import type { ParameterSignature } from "../../action/signature.ts";
import { isSecretName } from "../../base/text/secret_name.ts";

type Variables = Readonly<Record<string, string>>;

const HIDDEN = new RegExp(
  [
    "[_-](?:TOKEN|SECRET|PASSWORD|PRIVATE_KEY)$",
    "^AWS_(?:ACCESS_KEY_ID|SECRET_ACCESS_KEY)$",
    "^GOOGLE_APPLICATION_CREDENTIALS$",
    "^(?:OPENAI|ANTHROPIC|HUGGINGFACE|CLAUDE_CODE|PROBE)_API_KEY$",
  ].join("|"),
  "i",
);

/** Whether Liquid's `env` leaves a variable out. */
export function isHidden(name: string): boolean {
  return HIDDEN.test(name);
}

/** Wider than what is hidden, since files do print such variables into their commands. */
export function isSecret(name: string): boolean {
  return isHidden(name) || isSecretName(name);
}

export function visible(variables: Variables): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => !isHidden(name)));
}

/** The format has no key that marks a secret, so a text's name or its `format` has to. */
export function hiddenIfSecret(parameter: ParameterSignature): ParameterSignature {
  const { name, type, values, schema } = parameter;
  const isText = (type === "string" || type === "json") && !values;
  const isSecret = isText && (isSecretName(name) || schema?.format === "password");
  return isSecret ? { ...parameter, secret: true } : parameter;
}
