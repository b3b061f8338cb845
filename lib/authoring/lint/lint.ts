import { loadConfig } from "../../action/settings/settings.ts";
import { type Document, locate } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { parseYaml } from "../../base/document/yaml.ts";
import { registersIn } from "../../catalog/open.ts";
import type { Scope } from "../../catalog/register/registers.ts";
import { readDefinition } from "../../catalog/register/read_file.ts";
import { checkTool } from "../../kinds/program/definition/check.ts";
import { groupOfField } from "../../kinds/program/definition/fold/parameter.ts";
import {
  commandsOf,
  fieldsOf,
  parametersOf,
  profilesOf,
} from "../../kinds/program/definition/walk.ts";
import { importedFindings, isImported } from "../imported.ts";
import { promptKitFindings } from "../promptkit.ts";
import { kindOf, membersOf, type Report, reportOn } from "../subject.ts";
import { BEST_PRACTICES } from "./best_practices.ts";
import { COMPLETENESS } from "./completeness.ts";
import { CORRECTNESS } from "./correctness.ts";
import { NAMING } from "./naming.ts";
import type { LintRule, ParameterPart, Rule } from "./rule.ts";
import { SECURITY } from "./security.ts";

const FAMILIES: Readonly<Record<LintRule["family"], readonly Rule[]>> = {
  naming: NAMING,
  completeness: COMPLETENESS,
  security: SECURITY,
  best_practices: BEST_PRACTICES,
  correctness: CORRECTNESS,
};

/** Every check that the linter makes. */
export function lintRules(): LintRule[] {
  return Object.entries(FAMILIES).flatMap(([family, rules]) =>
    rules.map(({ name, severity, description }) => ({
      name,
      family: family as LintRule["family"],
      severity,
      description,
    }))
  );
}

/** Looks in a tool file for mistakes and omissions that the format itself allows. */
export function lintFile(file: string): Promise<Report> {
  return reportOn(file, async () => {
    const ofPack = await promptKitFindings({ file });
    if (ofPack) return ofPack;
    return isImported({ file })
      ? importedFindings({ file }, { lints: true })
      : lint(readDefinition(file));
  }, true);
}

/** Lints every tool file of the register. */
export async function lintRegister(scope: Scope = {}): Promise<Report[]> {
  const members = await membersOf(registersIn(scope, await loadConfig()).at(-1)!);
  return await Promise.all(
    members.map(({ file, text }) =>
      text === undefined ? lintFile(file) : reportOn(file, () => lint(parseYaml(text, file)), true)
    ),
  );
}

function lint(written: Document): Finding[] {
  if (kindOf(written) !== "tool") return [];
  const document = checkTool(written);
  const profiles = profilesOf(document.data);
  const commands = profiles.flatMap((profile) =>
    commandsOf(profile).map((command) => ({
      ...command,
      profile: profile.node,
      parameters: parametersOf(command),
    }))
  );
  const parts = {
    tool: document.data,
    profiles,
    commands,
    parameters: commands.flatMap(({ parameters }) => parameters).flatMap(withItsFields),
  };
  const complaints = Object.values(FAMILIES).flat().flatMap(({ name, severity, check }) =>
    Array.from(
      check(parts),
      (complaint) => locate(document, { ...complaint, rule: name, severity }),
    )
  );
  return [...document.findings, ...complaints];
}

function withItsFields(parameter: ParameterPart): ParameterPart[] {
  const fields = fieldsOf(parameter).map((field) => ({
    ...field,
    group: groupOfField(field.node),
  }));
  return [parameter, ...fields.flatMap(withItsFields)];
}
