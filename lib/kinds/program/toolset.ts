// A routed program, as the contract has it.
import type { Action, Plan, Toolset } from "../../action/action.ts";
import { findParameter, withFields } from "../../action/input/values.ts";
import { type UkiryuError, ValidationError } from "../../base/errors.ts";
import { buildLaunch, type Launch, unshielded } from "./command/build.ts";
import { dataSchema } from "./command/data_schema.ts";
import { spelling } from "./command/spelling.ts";
import { commandNamed } from "./definition/packed.ts";
import type { Command, Parameter } from "./definition/types.ts";
import { declaredPaths, destinationsOf, ownFiles } from "./result/expected.ts";
import { fitsVersion } from "./routing/choose.ts";
import { defaultCommand, type Route, shownProfile } from "./routing/route.ts";
import { lacking, noProfile, unavailable } from "./routing/unavailable.ts";
import { refuseHarmToFiles, refuseUnrunnable, runLaunch } from "./run.ts";
import { lineFor } from "./shell/line.ts";

export interface ProgramPlan extends Plan {
  readonly launch: Launch;
}

/** An action is made only when it is asked for. */
export function toolsetOf(route: Route): Toolset {
  const { implementation, definition, installation } = route;
  const profile = shownProfile(route);
  const name = implementation.tool;
  const made = new Map<Command, Action>();
  const actionFor = (command: Command): Action => {
    if (!made.has(command)) made.set(command, actionOf(command, route));
    return made.get(command)!;
  };
  let actions: Action[] | undefined;
  return {
    name,
    displayName: implementation.displayName ?? definition.displayName ?? name,
    description: definition.description,
    homepage: definition.homepage,
    available: installation !== undefined,
    executable: installation?.executable,
    version: installation?.version,
    implementation: implementation.name,
    profile: route.profile?.name,
    definitionVersion: definition.version,
    source: definition.source,
    warnings: route.warnings,
    shell: route.shell,
    get actions() {
      return actions ??= profile.commands.map(actionFor);
    },
    action(name) {
      const command = commandNamed(profile, name);
      return command && actionFor(command);
    },
    defaultAction: defaultCommand(route)?.name,
    lacks: (command) =>
      obstacleOf(route, `${name} ${command}`, lacking(route, profile.elsewhere, command)),
  };
}

export function actionOf(command: Command, route: Route): Action<ProgramPlan> {
  const { tool } = route.implementation;
  const title = command.name === tool ? tool : `${tool} ${command.name}`;
  return {
    ...command,
    title,
    examples: command.examples?.filter(({ refused }) => refused === undefined),
    pre: command.pre?.filter(({ versions }) => fitsVersion(versions, route)),
    post: command.post?.filter(({ versions }) => fitsVersion(versions, route)),
    dataSchema: () => command.parsers && dataSchema(command.parsers),
    spell: (name) => spelling(parameterAt(command, name)!),
    obstacle: () => obstacleOf(route, title, unavailable(command, route)),
    obstacleTo(name) {
      const parameter = parameterAt(command, name);
      if (parameter) return unavailable(parameter, route);
      const dot = name.lastIndexOf(".");
      const list = dot < 0 ? undefined : parameterAt(command, name.slice(0, dot));
      return list
        ? lacking(route, list.elsewhere, name.slice(dot + 1))
        : lacking(route, command.elsewhere, name);
    },
    plan: (input) => planOf(buildLaunch({ title, command, route }, input)),
  };
}

export function planOf(launch: Launch): ProgramPlan {
  return {
    launch,
    invocation: launch.invocation,
    writes: (cwd) => declaredPaths(launch, cwd),
    ownFiles: (cwd) => ownFiles(launch, cwd),
    destinations: () => destinationsOf(launch),
    line: (style) => lineFor((style.isBrief ? unshielded(launch) : launch).invocation, style),
    check: (options) => refuseUnrunnable(launch, options),
    checkFiles: (options) => refuseHarmToFiles(launch, options),
    run: (options) => runLaunch(launch, options),
  };
}

/** A parameter, or the field that `LIST.FIELD` names. */
function parameterAt(command: Command, name: string): Parameter | undefined {
  return findParameter(command, name) ??
    withFields(command.parameters).find((field) => field.name === name);
}

function obstacleOf(route: Route, title: string, reason?: string): UkiryuError | undefined {
  if (!route.profile) return noProfile(route);
  return reason ? new ValidationError("unknown_command", `"${title}" ${reason}`) : undefined;
}
