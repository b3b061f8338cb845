import type { Toolset } from "../../action/action.ts";
import { type Document, locate, textAt, valueAt } from "../../base/document/document.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { absolute, paths } from "../../host/path.ts";
import { findProgram } from "../../host/programs.ts";
import { isPath } from "../../kinds/template/surroundings.ts";
import { hasErrors } from "../check.ts";
import type { Format, Reading, ToolFile } from "../format.ts";
import { filesFrom, filesNamedBy, isFile, pathFrom } from "../scripts.ts";
import { toolsetFrom } from "../toolset.ts";
import { actionOf } from "./action.ts";
import { faultsOf, slowFaultsOf } from "./faults.ts";
import { argumentsOf, type Layout, layoutOf } from "./layout.ts";
import { providerIn } from "./provider.ts";
import type { Definition } from "./schema.ts";
import { providerFindings, toolFindings } from "./shape.ts";

export default { read } satisfies Format;

function read(document: Document, reading: Reading): ToolFile {
  const isProvider = valueAt(document.data, ["type"]) === "provider" ||
    valueAt(document.data, ["execution"]) === undefined && !!valueAt(document.data, ["provider"]);
  if (isProvider) return readProvider(document);
  const findings = toolFindings(document);
  if (hasErrors(findings)) return { tools: [], findings };

  const definition = document.data as Definition;
  const layout = layoutOf(definition);
  const folder = absolute(paths.dirname(reading.source.path ?? ""));
  const open = (): Toolset => toolsetOf(layout, folder, reading);
  return {
    tools: [{ name: definition.name, description: definition.description?.trim(), open }],
    findings: [...findings, ...faultsOf(layout).map((fault) => locate(document, fault))],
    needs: needsOf(definition, folder),
    check: async () => (await slowFaultsOf(layout, folder)).map((fault) => locate(document, fault)),
    lint: async () =>
      (await import("./lint.ts")).lint(layout).map((fault) => locate(document, fault)),
  };
}

function needsOf({ execution }: Definition, folder: string): string[] {
  if (execution.type === "command") {
    return filesNamedBy([execution.command, ...argumentsOf(execution)], folder);
  }
  const isBeside = execution.type === "function" && !paths.isAbsolute(execution.code);
  return isBeside ? filesFrom(pathFrom(folder, execution.code)) : [];
}

function readProvider(document: Document): ToolFile {
  const provider = providerIn(document);
  const whyNone = provider?.tokenUrl
    ? `It declares the OAuth2 provider ${show(provider.name)}, for \`ukiryu auth login\`.`
    : "It declares a provider.";
  return { tools: [], findings: providerFindings(document), whyNone };
}

function toolsetOf(layout: Layout, folder: string, { source, baseUrl }: Reading): Toolset {
  const { definition } = layout;
  const { name, description, version, execution } = definition;
  return toolsetFrom({
    name,
    source,
    description: description?.trim(),
    implementation: execution.type,
    definitionVersion: version === undefined ? "generic" : textAt(definition, "version"),
    defaultAction: name,
    warnings: warningsOf(definition),
    ...presenceOf(layout, folder),
  }, () => [actionOf(layout, { folder, baseUrl })]);
}

/** A program that a value or the call's folder decides is looked for only when it is called. */
function presenceOf({ definition: { execution }, uses }: Layout, folder: string): Partial<Toolset> {
  if (execution.type === "function") return { available: isFile(pathFrom(folder, execution.code)) };
  if (execution.type !== "command" || execution.env?.PATH) return {};
  if (isPath(execution.command) || uses.some(({ path }) => path[1] === "command")) return {};
  const [executable] = findProgram(execution.command);
  return { available: executable !== undefined, executable };
}

function warningsOf({ name, status, deprecated, deprecation_message }: Definition): string[] {
  if (status === "draft") return [`${show(name)} is a draft, which nobody has approved.`];
  if (status !== "deprecated" && !deprecated) return [];
  return [sentences(`${show(name)} is deprecated.`, deprecation_message?.trim())];
}
