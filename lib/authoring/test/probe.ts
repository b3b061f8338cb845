// Probes pass the real tool each parameter that no example does, by adding it to an example.
import { findParameter, withFields } from "../../action/input/values.ts";
import type { Mapping } from "../../base/document/document.ts";
import { messageOf } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Command, Example, Parameter } from "../../kinds/program/definition/types.ts";
import type { Route } from "../../kinds/program/routing/route.ts";
import { perform, rehearse, type Subject } from "./example.ts";
import type { Trial, Verdict } from "./types.ts";

/** A command's examples that can run here, and the values that they give each parameter. */
export interface Ground {
  readonly route: Route;
  readonly command: Command;
  readonly examples: readonly Example[];
  readonly given: ReadonlyMap<string, ReadonlySet<string>>;
  /** Whether the tool refused each misspelling that has been tried. */
  readonly controls: Map<string, Promise<boolean>>;
}

export function probesOf(parameter: Parameter, ground: Ground): Trial[] {
  return untriedValues(parameter, ground.given.get(parameter.name)).map((value) => ({
    command: ground.command.name,
    kind: "probe",
    name: value === undefined ? parameter.name : `${parameter.name}=${show(value)}`,
    proves: [parameter.name],
    run: (signal) => probe(parameter, value, ground, signal),
  }));
}

/** Each value that stands for a switch needs a run of its own; for the rest, one value will do. */
function untriedValues(parameter: Parameter, given: ReadonlySet<string> | undefined): unknown[] {
  const all = switchingValues(parameter);
  if (all) return all.filter((value) => !given?.has(String(value)));
  return given ? [] : [sampleOf(parameter)];
}

function switchingValues(parameter: Parameter): readonly unknown[] | undefined {
  const { kind, template, switches, values, example } = parameter;
  if (kind !== "flag") return switches || example === undefined ? values : undefined;
  if (!switches?.false.length) return [true];
  return template.length > 0 ? [true, false] : [false];
}

function sampleOf({ name, type, example, values, range, ...parameter }: Parameter): unknown {
  const declared = example ?? values?.[0] ?? parameter.default;
  // A port that we made up would belong to someone else's server.
  if (declared !== undefined || /(?:^|[_.])port$/.test(name)) return declared;
  if (type === "boolean") return true;
  return type === "integer" || type === "float" ? range?.min ?? 1 : undefined;
}

async function probe(
  parameter: Parameter,
  value: unknown,
  ground: Ground,
  signal?: AbortSignal,
): Promise<Verdict> {
  if (parameter.probe?.skip) return { status: "unproven", message: parameter.probe.skip };
  if (value === undefined) {
    return { status: "unproven", message: 'It has no "example" value to pass.' };
  }
  const subject = subjectFor(parameter, value, ground);
  if (typeof subject === "string") return { status: "unproven", message: subject };
  const { failures } = await perform(subject, signal);
  if (failures.length > 0) return { status: "failed", message: failures.join("\n") };

  // A tool that takes any switch would have passed with a wrong one too.
  const wrong = misspell(parameter, String(value));
  if (!wrong) return { status: "passed" };
  const key = JSON.stringify([subject.example.name, wrong.template]);
  const adjust = (command: Command): Command => withParameter(command, wrong);
  const control = ground.controls.get(key) ??
    perform(subject, signal, adjust).then(({ result }) => !result?.success);
  ground.controls.set(key, control);
  return await control ? { status: "passed" } : {
    status: "unproven",
    message: `The tool also takes ${
      show(wrong.template.join(" "))
    }, so only an example can show that it works.`,
  };
}

/** The first example that can take the parameter, with it added; or why there is none. */
function subjectFor(
  parameter: Parameter,
  value: unknown,
  { route, command, examples }: Ground,
): Subject | string {
  const { name, probe: hint = {} } = parameter;
  const bases = examples.filter((example) =>
    hint.example ? example.name === hint.example : example.refused === undefined &&
      !example.assert?.some((each) => each.exit_code || each.failure_contains)
  );
  let obstacle = hint.example
    ? `No example that runs here is named ${show(hint.example)}.`
    : "Its command has no example to start from.";
  for (const base of bases) {
    const added = name.includes(".") && !findParameter(command, name)
      ? withField(parameter, value, base.params, command)
      : { ...hint.with, [name]: value };
    const needed = (parameter.requires ?? []).flatMap((other) =>
      findParameter(command, other) ?? []
    )
      .map((other) => [other.name, base.params[other.name] ?? sampleOf(other)]);
    const adding = { ...Object.fromEntries(needed), ...added };
    const clashes = (other: string): boolean =>
      hint.without?.includes(other) ||
      Object.keys(adding).some((own) => inConflict(command, own, other));
    const kept = Object.entries(base.params).filter(([other]) => !clashes(other));
    const params = { ...Object.fromEntries(kept), ...adding };
    // The example's own checks no longer apply: the probe asks only that the run succeeds.
    const example = { ...base, params, files: { ...base.files, ...hint.files }, assert: [] };
    try {
      rehearse({ route, command, example });
      return { route, command, example };
    } catch (error) {
      obstacle = `No example can take it. ${messageOf(error)}`;
    }
  }
  return obstacle;
}

/** A field goes into the example's last record, or into a new one where a record has one field. */
function withField(
  { name, probe: hint = {} }: Parameter,
  value: unknown,
  params: Mapping,
  command: Command,
): Mapping {
  const place = (
    parameters: readonly Parameter[],
    given: Mapping,
    [first, ...rest]: string[],
  ): Mapping => {
    const own = findParameter({ parameters }, first)!;
    if (rest.length === 0) {
      const beside = Object.entries(hint.with ?? {}).filter(([other]) =>
        findParameter({ parameters }, other)
      );
      return { ...Object.fromEntries(beside), [first]: value };
    }
    const records = [given[first] ?? (own.oneField ? [] : own.example) ?? []].flat() as Mapping[];
    const last = own.oneField ? {} : records.pop() ?? {};
    const added = place(own.fields!, last, rest);
    const kept = Object.entries(last).filter(([other]) =>
      !hint.without?.includes(other) &&
      !Object.keys(added).some((each) => inConflict({ parameters: own.fields! }, each, other))
    );
    const record = { ...Object.fromEntries(kept), ...added };
    const split = Object.entries(record).map((entry) => Object.fromEntries([entry]));
    return { [first]: [...records, ...own.oneField ? split : [record]] };
  };
  const siblings = withFields(command.parameters).map((each) => each.name);
  const outside = Object.entries(hint.with ?? {})
    .filter(([other]) => !siblings.includes(name.replace(/[^.]*$/, other)));
  const around = Object.fromEntries(outside);
  return { ...around, ...place(command.parameters, { ...params, ...around }, name.split(".")) };
}

function inConflict(command: Pick<Command, "parameters">, a: string, b: string): boolean {
  return [[a, b], [b, a]].some(([one, other]) =>
    findParameter(command, one)?.conflicts?.includes(other)
  );
}

/** The parameter with a slip in its switch, if it has a switch. */
function misspell(parameter: Parameter, value: string): Parameter | undefined {
  const words = parameter.switches?.[value] ?? parameter.template;
  const named = words.findLastIndex((word) => /^[-+/]*[A-Za-z]/.test(word));
  const at = named >= 0 ? named : words.findIndex((word) => /^[-+]/.test(word));
  if (at < 0) return undefined;
  // More letters after a one-letter switch would be read as other switches, or as its value.
  const slip = /^[-+/]\w(?![A-Za-z])/.test(words[at])
    ? `${words[at][0]}^${words[at].slice(2)}`
    : words[at].replace(/^[-+/]*[A-Za-z]*/, "$&zqj");
  return { ...parameter, template: words.with(at, slip), switches: undefined };
}

function withParameter(command: Command, changed: Parameter): Command {
  const swap = (parameters: readonly Parameter[], prefix: string): Parameter[] =>
    parameters.map((each) => {
      if (prefix + each.name === changed.name) return { ...changed, name: each.name };
      return each.fields ? { ...each, fields: swap(each.fields, `${prefix}${each.name}.`) } : each;
    });
  return { ...command, parameters: swap(command.parameters, "") };
}
