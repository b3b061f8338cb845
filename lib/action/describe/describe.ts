// The public view of a command: all that a front end needs, and nothing of how argv is laid out.
import type { Action } from "../action.ts";
import {
  type Bounds,
  type Effect,
  type ExampleInfo,
  needsOf,
  type ParameterSignature,
  type ValueType,
} from "../signature.ts";
import type { JsonSchema } from "./json_schema.ts";

/** What a command is for, and what it takes. */
export interface CommandInfo {
  /** Its name; a nested command has spaces. */
  readonly name: string;
  /** Other names for it. */
  readonly aliases: readonly string[];
  /** What it does. */
  readonly description?: string;
  /** The tool's own synopsis. */
  readonly usage?: string;
  /** The most that it does, unless a parameter raises that. */
  readonly effect: Effect;
  /** Whether it always uses the network. */
  readonly network: boolean;
  /** Whether it needs the terminal. */
  readonly interactive: boolean;
  /** The JSON Schema of its results' `data`. Undefined if they have none. */
  readonly dataSchema: JsonSchema | undefined;
  /** Its arguments, options and flags. */
  readonly parameters: readonly ParameterInfo[];
  /** True if it also takes names that it does not declare. */
  readonly takesOthers?: boolean;
  /** The variables that it reads credentials from, if there are any. */
  readonly credentials?: readonly string[];
  /** The meanings of its exit codes. */
  readonly exitCodes: readonly ExitCodeInfo[];
  /** Calls that show it at work. */
  readonly examples: readonly ExampleInfo[];
}

/** One thing that a command takes. */
export interface ParameterInfo {
  /** The name to give it by. */
  readonly name: string;
  /** Other names for it. */
  readonly aliases: readonly string[];
  /** Whether the tool takes it by position, after a switch, or as a switch alone. */
  readonly kind: "argument" | "option" | "flag";
  /** The type of its value, or of each item. */
  readonly type: ValueType;
  /** Whether it takes one value, a list, or a mapping from text. */
  readonly shape: "scalar" | "list" | "hash";
  /** For a list of records: their fields. A field that has none holds records like its own. */
  readonly fields?: readonly ParameterInfo[];
  /** For a list of records: whether each gives exactly one field. */
  readonly oneField?: boolean;
  /** What it does. */
  readonly description?: string;
  /** Whether every call must give it. */
  readonly required: boolean;
  /** The value used when a call gives none. */
  readonly default?: unknown;
  /** A typical value. */
  readonly example?: unknown;
  /** The allowed values. */
  readonly values?: readonly string[];
  /** Limits on a number. */
  readonly range?: Bounds;
  /** Limits on the length of a list. */
  readonly length?: Bounds;
  /** A regular expression that the whole value must match. */
  readonly pattern?: string;
  /** The JSON Schema that the whole value must fit, for a tool that is defined by one. */
  readonly schema?: JsonSchema;
  /** How the tool spells it, such as `--output=VALUE`. */
  readonly cli: string;
  /** Parameters that cannot be given with it. */
  readonly conflicts: readonly string[];
  /** Parameters that must be given with it. */
  readonly requires: readonly string[];
  /** The effect that giving it raises the command to. */
  readonly effect?: Effect;
  /** Whether giving it makes the command use the network. */
  readonly network: boolean;
  /** What some of its values, and not all, raise the command to. */
  readonly mayRaise: readonly (Effect | "network")[];
  /** Whether its value is masked in results. */
  readonly secret: boolean;
  /** Why the installed version or this platform cannot take it, if so. */
  readonly unavailable?: string;
}

/** What an exit code means. */
export interface ExitCodeInfo {
  /** The code. */
  readonly code: number;
  /** Its meaning. */
  readonly meaning: string;
  /** Whether it counts as a success. */
  readonly success: boolean;
}

/** An action, or something that only takes parameters as one does. */
type Described = Omit<Action, "title" | "plan">;

export function describeAction(action: Described): CommandInfo {
  const { name, aliases = [], description, usage, effect = "execute", successCodes = [] } = action;
  return {
    ...{ name, aliases, description, usage, effect },
    network: action.network ?? false,
    interactive: action.interactive ?? false,
    dataSchema: action.dataSchema?.(),
    parameters: action.parameters.map((parameter) => describeParameter(parameter, action)),
    ...action.takesOthers && { takesOthers: true },
    ...action.credentials?.length ? { credentials: action.credentials } : {},
    exitCodes: Object.entries(action.meanings ?? {}).map(([code, meaning]) => ({
      code: Number(code),
      meaning,
      success: [0, ...successCodes].includes(Number(code)),
    })),
    examples: (action.examples ?? []).map(({ name, params, stdin }) => ({ name, params, stdin })),
  };
}

function describeParameter(
  parameter: ParameterSignature,
  action: Described,
  prefix = "",
): ParameterInfo {
  const { name, aliases = [], kind, type, shape = "scalar", description, example } = parameter;
  const { values, range, length, pattern, conflicts = [], requires = [], effect } = parameter;
  const path = prefix + name;
  return {
    ...{ name, aliases, kind, type, shape, description },
    ...parameter.fields && {
      fields: parameter.fields.map((field) => describeParameter(field, action, `${path}.`)),
      oneField: parameter.oneField ?? false,
    },
    required: parameter.required ?? false,
    default: parameter.default,
    ...{ example, values, range, length, pattern },
    ...parameter.schema && { schema: parameter.schema },
    cli: action.spell?.(path) ?? "",
    ...{ conflicts, requires, effect },
    network: parameter.network ?? false,
    mayRaise: [...new Set(parameter.raises?.flatMap(needsOf))],
    secret: parameter.secret ?? false,
    unavailable: action.obstacleTo?.(path),
  };
}
