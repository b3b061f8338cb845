import { compilePattern } from "../../base/text/pattern.ts";
import { show } from "../../base/text/phrase.ts";
import type { Action, Call } from "../action.ts";
import { isGiven, textsOf, type Values, withFields } from "../input/values.ts";
import { type Effect, needsOf, type ParameterSignature, type Reach } from "../signature.ts";
import type { Allowance, Policy } from "./types.ts";

export type Need = Effect | Allowance;

/** Something that a call does, and the part of it that does so. */
export interface Demand {
  readonly need: Need;
  readonly cause: string;
  readonly parameter?: string;
}

const DOINGS: Readonly<Record<Need, string>> = {
  read: "reads",
  write: "changes files or data",
  destructive: "can destroy data",
  network: "uses the network",
  execute: "can run code, or reach files that no parameter names",
};

/** Effects add up, and do not rank: allowing a call to run code does not allow another to delete. */
export function demandsOf({ action, values, plan }: Call): Demand[] {
  const demands = [
    ...demandsOfCommand(action),
    ...withFields(action.parameters).flatMap((parameter) => demandsOfParameter(parameter, values)),
  ];
  const writesUnsaid = plan.writes("").length > 0 && demands.every(({ need }) => need !== "write");
  return writesUnsaid ? [...demands, { need: "write", cause: "the command" }] : demands;
}

/** What every call of a command does. Its values can only add to that. */
export function demandsOfCommand(action: Action): Demand[] {
  const cause = action.effect ? "the command" : "the command declares no effect, so it";
  const { effect = "execute", network, parts = [{ effect, network, cause }] } = action;
  return parts.flatMap((part) => needsOf(part).map((need) => ({ need, cause: part.cause })));
}

function demandsOfParameter(parameter: ParameterSignature, values: Values): Demand[] {
  const { name, type, raises = [] } = parameter;
  const byValue = textsOf(values.get(name)).flatMap((text): Reach[] => {
    const raised = raises.filter(({ match }) => compilePattern(match).test(text));
    if (type !== "uri") return raised;
    return [...raised, /^file:/i.test(text) ? { effect: "execute" } : { network: true }];
  });
  const demands = (reaches: readonly Reach[], cause: string): Demand[] =>
    reaches.flatMap(needsOf).map((need) => ({ need, cause, parameter: name }));
  return [
    ...demands(isGiven(values, name) ? [parameter] : [], show(name)),
    ...demands(byValue, `that value of ${show(name)}`),
  ];
}

export function changesNothing(need: Need): boolean {
  return need === "read" || need === "network";
}

export function permits({ readOnly, allow = [] }: Policy, need: Need): boolean {
  return need === "read" || (need === "write" ? !readOnly : allow.includes(need));
}

/** The rule that a demand breaks, and the flag that would lift it. */
export function explainDemand({ need, cause }: Demand): string {
  const remedy = need === "write" ? "--read-only forbids that" : `that needs --allow ${need}`;
  return `${cause} ${DOINGS[need]} (rule "${need === "write" ? "read-only" : need}"); ${remedy}.`;
}
