// Lists the tests of a tool: for each implementation and definition, all that can be tried here.
import { findParameter, isGiven, textsOf, withFields } from "../../action/input/values.ts";
import { ValidationError } from "../../base/errors.ts";
import { replacedIn } from "../../kinds/program/command/render.ts";
import type {
  Command,
  Definition,
  Example,
  Implementation,
  Parameter,
  Profile,
} from "../../kinds/program/definition/types.ts";
import { definitionsOf } from "../../kinds/program/definition/versions.ts";
import { type Route, route } from "../../kinds/program/routing/route.ts";
import { THIS_MACHINE } from "../../kinds/program/routing/this_machine.ts";
import { unavailable } from "../../kinds/program/routing/unavailable.ts";
import { awkwardTrials } from "./awkward.ts";
import { argvFailures, perform, rehearse, type Subject } from "./example.ts";
import { probesOf } from "./probe.ts";
import { smokeTrials } from "./smoke.ts";
import { type Trial, type Verdict, verdictOn } from "./types.ts";

/** The tests of one definition of one implementation. */
export interface Plan {
  readonly route: Route;
  readonly trials: readonly Trial[];
}

/** Which tests to make. In the sandbox there are only the examples that start a program. */
export interface Choice {
  readonly probes: boolean;
  readonly sandbox: boolean;
}

export async function plansOf(
  implementation: Implementation,
  choice: Choice,
): Promise<Plan[]> {
  const found = await route({ implementations: [implementation] }, THIS_MACHINE);
  return definitionsOf(implementation).map((definition) => {
    const live =
      found.installation && found.profile && found.definition.version === definition.version
        ? found
        : undefined;
    const others = definition.profiles.filter((profile) => profile.name !== live?.profile?.name)
      .map((profile) => offline(found, definition, profile));
    const main = live ?? others[0] ?? offline(found, definition, undefined);
    const trials = [
      ...smokeTrials(main),
      ...(live?.profile?.commands ?? []).flatMap((command) => liveTrials(live!, command, choice)),
      ...awkwardTrials(
        (live?.profile?.commands ?? []).flatMap((command) => subjectsOf(live!, command))
          .filter((subject) => !obstacleTo(subject)),
      ),
      ...others.flatMap((route) =>
        route.profile!.commands.flatMap((command) => offlineTrials(route, command, route === main))
      ),
    ];
    const isWanted = ({ kind }: Trial): boolean => !choice.sandbox || kind === "example";
    return { route: main, trials: trials.filter(isWanted) };
  });
}

/** A route that can build a profile's calls, and run none. */
function offline(found: Route, definition: Definition, profile: Profile | undefined): Route {
  const { defaultOn, platforms: native } = found.implementation;
  const own = (defaultOn ?? native ?? []).filter((each) =>
    profile?.platforms?.includes(each) ?? true
  );
  const platforms = own.length > 0 ? own : profile?.platforms ?? [found.platform];
  const platform = platforms.includes(found.platform) ? found.platform : platforms[0];
  return { ...found, definition, profile, platform, installation: undefined, version: undefined };
}

function liveTrials(
  route: Route,
  command: Command,
  { probes: withProbes, sandbox }: Choice,
): Trial[] {
  const subjects = subjectsOf(route, command).map((subject) => ({ ...subject, sandbox }))
    .filter(({ example }) => !sandbox || example.refused === undefined);
  const runnable = subjects.filter((subject) => !obstacleTo(subject));
  const given = new Map<string, Set<string>>();
  const trials = runnable.map((subject): Trial => {
    const passed = passedBy(subject);
    for (const [name, values] of passed) {
      given.set(name, new Set([...given.get(name) ?? [], ...values]));
    }
    return trialOf(subject, [...passed.keys()], async (signal) => {
      const wrong = argvFailures(subject);
      return verdictOn(wrong.length > 0 ? wrong : (await perform(subject, signal)).failures);
    });
  });
  const built = subjects.filter((subject) => !runnable.includes(subject)).map((subject) => {
    const platform = subject.example.platforms?.[0] ?? route.platform;
    const elsewhere = { ...subject, route: { ...route, platform, version: undefined } };
    return buildOnly(elsewhere, `It ${obstacleTo(subject)}`);
  });
  const ground = {
    route,
    command,
    given,
    examples: runnable.map(({ example }) => example),
    controls: new Map(),
  };
  const probed = withProbes && !unavailable(command, route) ? availableIn(command, route) : [];
  const probes = probed.flatMap((parameter) => probesOf(parameter, ground));
  return [...trials, ...built, ...probes];
}

/** The parameters and fields that the installed version has. */
export function availableIn({ parameters }: Command, route: Route): readonly Parameter[] {
  return withFields(parameters.filter((parameter) => !unavailable(parameter, route)))
    .filter((field) => !unavailable(field, route));
}

function offlineTrials(route: Route, command: Command, isMain: boolean): Trial[] {
  return subjectsOf(route, command)
    .filter((subject) => isMain || subject.example.argv && !obstacleTo(subject))
    .map((subject) => {
      const platform = subject.example.platforms?.[0] ?? route.platform;
      const reason = isMain
        ? "The tool is not installed."
        : `The profile ${route.profile?.name} is not this machine's.`;
      return buildOnly({ ...subject, route: { ...route, platform } }, reason);
    });
}

/** A tool's own example is not for an implementation that lacks its parameters. An interface's is. */
function subjectsOf(route: Route, command: Command): Subject[] {
  const lacks = (name: string): boolean => Object.hasOwn(command.elsewhere ?? {}, name);
  return (command.examples ?? [])
    .filter(({ contract, params }) => contract || !Object.keys(params).some(lacks))
    .map((example: Example) => ({ route, command, example }));
}

/** Why this platform or version cannot run an example. */
function obstacleTo({ route, command, example }: Subject): string | undefined {
  const parameters = Object.keys(example.params).flatMap((name) =>
    findParameter(command, name) ?? []
  );
  return [command, example, ...parameters].map((part) => unavailable(part, route)).find(Boolean);
}

/** The values that an example really hands to the tool, by parameter. */
function passedBy(subject: Subject): Map<string, Set<string>> {
  if (subject.example.refused !== undefined) return new Map();
  try {
    const { values } = rehearse(subject);
    const parameters = withFields(subject.command.parameters);
    const replaced = replacedIn(parameters, values);
    return new Map(
      parameters.filter(({ name, switches }) =>
        !replaced.includes(name) &&
        (isGiven(values, name) || values.has(name) && switches?.false?.length)
      ).map(({ name }) => [name, new Set(textsOf(values.get(name)))]),
    );
  } catch (error) {
    if (error instanceof ValidationError) return new Map(); // The example's own trial reports it.
    throw error;
  }
}

function buildOnly(subject: Subject, reason: string): Trial {
  return trialOf(subject, [], () => {
    const failures = argvFailures(subject);
    const verdict: Verdict = subject.example.argv
      ? { status: "unproven", message: `Only its argv was checked. ${reason}` }
      : { status: "skipped", message: reason };
    return Promise.resolve(failures.length > 0 ? verdictOn(failures) : verdict);
  });
}

function trialOf({ command, example }: Subject, proves: string[], run: Trial["run"]): Trial {
  return { command: command.name, kind: "example", name: example.name, proves, run };
}
