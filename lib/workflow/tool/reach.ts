// What a workflow does to the world, worked out from its steps.
import type { Action } from "../../action/action.ts";
import { findParameter, withFields } from "../../action/input/values.ts";
import type { Effect, ParameterSignature, Part, Reach } from "../../action/signature.ts";
import { isMapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { compilePattern } from "../../base/text/pattern.ts";
import { show } from "../../base/text/phrase.ts";
import { traitsOf } from "../../kinds/http/plan.ts";
import { hasCustomCheck } from "../load/assertions.ts";
import { isLiteral } from "../steps/arguments.ts";
import { actionOf, fileTool } from "../steps/file_tools.ts";
import { isTemplate, written } from "../steps/keys.ts";
import type { Site } from "../steps/step_type.ts";
import { openCommand } from "../steps/tool/open.ts";
import type { Member } from "./family.ts";

interface Doings {
  /** What it does whenever it runs. */
  readonly surely?: readonly Reach[];
  /** What some of its values would add. */
  readonly possibly?: readonly Reach[];
}

const EFFECTS: readonly Effect[] = ["read", "write", "destructive", "execute"];
const ANYTHING: readonly Reach[] = [{ effect: "execute", network: true }];
const NETWORK: Reach = { network: true };
/** These touch nothing outside the run. A nested workflow's steps are counted for themselves. */
const INNER = ["memory", "log", "noop", "items", "human-input", "http_input", "workflow"];

const DOINGS: Readonly<Record<string, (site: Site) => Promise<Doings> | Doings>> = {
  command: () => ({ surely: [{ effect: "execute" }], possibly: [NETWORK] }),
  script: ({ step: { keys } }) =>
    "tools" in keys || "tools_js" in keys ? { possibly: ANYTHING } : {},
  "git-checkout": () => ({ possibly: ANYTHING }),
  github: () => ({ surely: [traitsOf("POST")], possibly: [traitsOf("DELETE")] }),
  a2a: () => ({ surely: [NETWORK], possibly: [traitsOf("POST")] }),
  http: (site) => request(site, "POST"),
  http_client: (site) => request(site, "GET"),
  ai: ({ step, definition }) => {
    const keys = JSON.stringify([
      step.keys,
      Object.keys(definition.document.data),
      definition.document.data.ai,
    ]);
    return { possibly: /tools|mcp_?servers/i.test(keys) ? ANYTHING : [NETWORK] };
  },
  mcp: async (site) => {
    const method = written(site, "transport") === "custom" && written(site, "method");
    const target = method && await fileTool(method, site);
    return target
      ? called(await actionOf(target), site.step.keys.methodArgs)
      : { possibly: ANYTHING };
  },
  tool: async (site) => {
    const [tool = "", command] = ["tool", "command"].map((key) => written(site, key));
    if (isTemplate(tool) || isTemplate(command ?? "")) return { possibly: ANYTHING };
    return called((await openCommand(site, { tool, command })).action, site.step.keys.params);
  },
};

/** `effect` and `network` are the most that it may do, and `parts` what a policy must allow first. */
export async function reachOf(members: readonly Member[]): Promise<Reach & { parts: Part[] }> {
  const parts: Part[] = [];
  const all: Reach[] = [];
  for (const member of members) {
    const { surely = [], possibly = [] } = await doingsOf(member);
    const cause = `the step ${show(member.label)}`;
    if (member.isCertain) {
      parts.push(...surely.map(({ effect, network }) => ({ effect, network, cause })));
    }
    all.push(...surely, ...possibly, ...member.step.onInit || member.isOpenEnded ? ANYTHING : []);
    if ([member.step.keys, member.definition.document.data].some(hasCustomCheck)) {
      all.push(...ANYTHING);
    }
  }
  return {
    effect: EFFECTS.findLast((effect) => all.some((each) => each.effect === effect)) ?? "read",
    network: all.some(({ network }) => network),
    parts,
  };
}

async function doingsOf(site: Site): Promise<Doings> {
  const { type } = site.step;
  if (INNER.includes(type)) return {};
  try {
    return Object.hasOwn(DOINGS, type) ? await DOINGS[type](site) : { possibly: ANYTHING };
  } catch (error) {
    // The check before a run says what is wrong with the step.
    if (error instanceof UkiryuError) return { possibly: ANYTHING };
    throw error;
  }
}

function request(site: Site, usual: string): Doings {
  const method = written(site, "method") ?? usual;
  if (isTemplate(method)) return { surely: [NETWORK], possibly: [traitsOf("DELETE")] };
  const saves = site.step.keys.output_file !== undefined;
  return { surely: [traitsOf(method), { effect: saves ? "write" : "read" }] };
}

function called(action: Action, params: unknown): Doings {
  const own = { effect: action.effect ?? "execute", network: action.network };
  const given = isMapping(params) || params === undefined
    ? Object.entries(params ?? {}).map(([name, value]) =>
      [findParameter(action, name), value] as const
    )
    : action.parameters.map((parameter) => [parameter, "{{ any }}"] as const);
  const usual = action.parameters.map((parameter) => [parameter, parameter.default] as const);
  const byValue = [...given, ...usual].map(([parameter, value]) =>
    parameter && (value ?? false) !== false ? passed(parameter, value) : {}
  );
  return {
    surely: [...action.parts ?? [own], ...byValue.flatMap(({ surely = [] }) => surely)],
    possibly: [own, ...byValue.flatMap(({ possibly = [] }) => possibly)],
  };
}

function passed(parameter: ParameterSignature, value: unknown): Doings {
  const raisesOf = ({ type, raises = [] }: ParameterSignature): readonly Reach[] =>
    type === "uri" ? ANYTHING : raises;
  if (!isLiteral(value) || parameter.fields || parameter.shape === "hash") {
    return { possibly: withFields([parameter]).flatMap((each) => [each, ...raisesOf(each)]) };
  }
  const texts = [value].flat().map(String);
  const matched = (parameter.raises ?? [])
    .filter(({ match }) => texts.some((text) => compilePattern(match).test(text)));
  return { surely: [parameter, ...matched], possibly: parameter.type === "uri" ? ANYTHING : [] };
}
