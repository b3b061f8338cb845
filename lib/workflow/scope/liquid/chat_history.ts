// `chat_history`: the outputs of several steps as one conversation.
import { isMapping, type Mapping, valueAt } from "../../../base/document/document.ts";
import { show } from "../../../base/text/phrase.ts";
import { textOf } from "../../../language/liquid/filters.ts";
import type { Frame } from "../frame.ts";

const QUOTED = /'[^']*'|"[^"]*"/.source;
const CALL = new RegExp(`\\|\\s*chat_history\\s*:(?:${QUOTED}|${braces(3)}|[^'"{}%|])*`, "g");
const OPTION = new RegExp(`${QUOTED}|${braces(3)}`, "g");
const SPELLING = new RegExp(`${QUOTED}|[\\w-]+(?=\\s*:)|,(?=\\s*\\})`, "g");

/** `args` are the names of steps, and then each option as a pair. */
export function chatHistory(frame: Frame, args: readonly unknown[]): Mapping[] {
  const options = optionsIn(args);
  const messages = args.filter((step) => typeof step === "string")
    .flatMap((step) => frame.past.history(step).map((entry) => ({ step, ...entry })))
    .sort((one, other) => one.serial - other.serial)
    .map(({ step, output, at }) => ({
      step,
      role: roleOf(step, frame.definition.steps.get(step)?.type ?? "", options),
      text: textIn(output, step, options),
      ts: at,
      raw: output,
    }));
  const latest = Number(options.limit) > 0 ? messages.slice(-Number(options.limit)) : messages;
  return options.direction === "desc" ? latest.reverse() : latest;
}

/** Some options are written as `{ key: 'value' }`, which Liquid cannot read. They become JSON in quotes. */
export function withQuotedOptions(source: string): string {
  return source.replace(CALL, (call) =>
    call.replace(OPTION, (token) => {
      return token.startsWith("{") ? JSON.stringify(token.replace(SPELLING, asJson)) : token;
    }));
}

function asJson(token: string): string {
  return token === "," ? "" : JSON.stringify(/^['"]/.test(token) ? token.slice(1, -1) : token);
}

/** A pattern for braces that nest so deep. */
function braces(depth: number): string {
  return `\\{(?:${QUOTED}|${depth > 1 ? `${braces(depth - 1)}|` : ""}[^'"{}%])*\\}`;
}

function optionsIn(args: readonly unknown[]): Mapping {
  const options: Mapping = Object.fromEntries(args.filter(Array.isArray));
  for (const name of ["text", "roles"]) {
    try {
      if (typeof options[name] === "string") options[name] = JSON.parse(options[name]);
    } catch {
      throw new Error(`"${name}" of chat_history is ${show(options[name])}, expected a mapping`);
    }
  }
  return options;
}

function roleOf(step: string, type: string, { roles, role_map }: Mapping): unknown {
  const pairs = textOf(role_map).split(",").map((pair) =>
    pair.split("=").map((word) => word.trim())
  );
  const usual = type === "human-input" ? "user" : type === "ai" ? "assistant" : undefined;
  return pairs.find(([name]) => name === step)?.[1] ?? valueAt(roles, ["by_step", step]) ??
    valueAt(roles, ["by_type", type]) ?? usual ?? valueAt(roles, ["default"]) ?? "assistant";
}

function textIn(output: unknown, step: string, { text }: Mapping): string {
  if (!isMapping(output)) return textOf(output);
  const fields = [
    valueAt(text, ["by_step", step]),
    valueAt(text, ["default_field"]),
    "text",
    "content",
  ];
  const found = fields.filter(Boolean).map((field) => valueAt(output, textOf(field).split(".")));
  return textOf(found.find((value) => value !== undefined && value !== null) ?? output);
}
