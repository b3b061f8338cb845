// A check as it was written -> its type, its parameters in one spelling, and what it takes to pass.
import { z } from "zod";
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { mapping } from "../../base/document/keys.ts";
import { shapeFaults } from "../../base/document/shape.ts";
import { messageOf } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { type CheckType, COUNT, listed, PATTERN, SHARE, TEXT } from "./check_type.ts";
import type { CheckCondition, CheckThreshold } from "./contract.ts";
import { CHECK_TYPES } from "./table.ts";

export interface ReadCheck {
  /** The type as it was written, inside any wrapper. */
  readonly name: string;
  readonly type: CheckType;
  readonly params: Mapping;
  readonly threshold: CheckThreshold;
  readonly when?: CheckCondition;
  readonly message?: string;
  readonly direction: "input" | "output" | "both";
}

const WRAPPERS = ["assertion", "guardrail"];
const MAPPING = z.record(z.string(), z.unknown());
const SCORES = { min_score: SHARE.optional(), max_score: SHARE.optional() };

/** The keys of one use, whose values `checkProblem` looks at. */
const OF_ONE_USE = ["id", "trigger", "sample_percentage", "groups", "metric", "fail_on_violation"];

const CHECK = mapping({
  ...anyValues([...OF_ONE_USE, "description"]),
  type: TEXT,
  params: MAPPING.nullish(),
  message: z.string().optional(),
  enabled: z.boolean().optional(),
  pass_threshold: SHARE.optional(),
  threshold: mapping({ passed: z.boolean().optional(), ...SCORES }).optional(),
  when: mapping({
    tool_called: TEXT.optional(),
    tool_called_pattern: PATTERN.optional(),
    any_tool_called: z.boolean().optional(),
    min_tool_calls: COUNT.optional(),
  }).optional(),
});

/** The parameters that every type has. */
const COMMON = z.looseObject({
  ...SCORES,
  message: z.string().optional(),
  direction: z.enum(["input", "output", "both"]).optional(),
});

const WRAPPER = mapping({
  ...COMMON.shape,
  eval_type: TEXT,
  eval_params: MAPPING.nullish(),
  action: z.literal("block").optional(),
});

/** Throws the end of a sentence that says what is wrong. */
export function readCheck(written: unknown, isValidator: boolean): ReadCheck {
  if (!isMapping(written)) throw new Error(`it is ${show(written)}, expected a mapping`);
  const check = fit(CHECK, written);
  const [name, all] = unwrap(check.type, check.params ?? {});
  const type = typeNamed(name);
  const { min_score, max_score, message, direction, ...own } = fit(COMMON, all);
  const params = fit(type.params, respell(own, type.spellings ?? {}));
  if (type.needsOneOf?.every((key) => params[key] === undefined || params[key] === false)) {
    throw new Error(`it has nothing to check without ${listed(type.needsOneOf, "or")}`);
  }
  if (direction === "input" && !isValidator && name !== "guardrail_triggered") {
    throw new Error("only a validator can look at the input");
  }
  const threshold = { min_score, max_score, ...check.threshold };
  if ((threshold.min_score ?? 0) > (threshold.max_score ?? 1)) {
    throw new Error(`its "min_score" is above its "max_score"`);
  }
  return {
    name,
    type,
    params: { ...params, ...direction && { direction } },
    threshold,
    when: check.when,
    message: check.message ?? message,
    direction: direction ?? "output",
  };
}

/** The data, or an error for its first fault. An unknown key comes first: it explains a missing one. */
export function fit<Data>(schema: z.ZodType<Data>, data: unknown): Data {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const faults = shapeFaults(schema, data);
  const { message, suggestion } = faults.find(({ rule }) => rule === "unknown-key") ?? faults[0];
  const hint = suggestion?.startsWith("Did you mean") ? `. ${suggestion}` : "";
  throw new Error(message.replace(/^[A-Z]/, (first) => first.toLowerCase()) + hint);
}

/** `Cannot run the check "x": why.` */
export function faultMessage(check: unknown, error: unknown): string {
  const name = isMapping(check) && typeof check.type === "string" ? show(check.type) : "";
  const reason = messageOf(error);
  return `${sentences("Cannot run the check", name)}: ${reason}${/[.?]$/.test(reason) ? "" : "."}`;
}

export function anyValues(keys: readonly string[]): Record<never, z.ZodType> {
  return Object.fromEntries(keys.map((key) => [key, z.unknown().optional()]));
}

function unwrap(name: string, params: Mapping): [string, Mapping] {
  if (!WRAPPERS.includes(name)) return [name, params];
  const { eval_type, eval_params, action: _block, ...common } = fit(WRAPPER, params);
  if (WRAPPERS.includes(eval_type)) throw new Error("a wrapper cannot hold another");
  return [eval_type, { ...eval_params, ...common }];
}

function typeNamed(name: string): CheckType {
  const type = CHECK_TYPES.get(name);
  if (type) return type;
  const hint = didYouMean(name, [...CHECK_TYPES.keys(), ...WRAPPERS]);
  throw new Error(sentences(`there is no type ${show(name)}.`, hint));
}

function respell(params: Mapping, spellings: Readonly<Record<string, string>>): Mapping {
  const written = new Map<string, string>();
  for (const key of Object.keys(params)) {
    const name = Object.hasOwn(spellings, key) ? spellings[key] : key;
    const other = written.get(name);
    if (other) throw new Error(`it has both "${other}" and "${key}", which are one parameter`);
    written.set(name, key);
  }
  return Object.fromEntries([...written].map(([name, key]) => [name, params[key]]));
}
