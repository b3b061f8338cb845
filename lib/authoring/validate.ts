import { loadConfig } from "../action/settings/settings.ts";
import { type Document, type Fault, locate } from "../base/document/document.ts";
import type { Finding } from "../base/document/finding.ts";
import { parseYaml } from "../base/document/yaml.ts";
import { show } from "../base/text/phrase.ts";
import { registersIn } from "../catalog/open.ts";
import { yamlFilesUnder } from "../catalog/register/files.ts";
import { includer } from "../catalog/register/read_file.ts";
import { findIndexed } from "../catalog/register/read_folder.ts";
import { readInterfaces } from "../catalog/register/read_interface.ts";
import type { Scope } from "../catalog/register/registers.ts";
import type { Register } from "../catalog/register/types.ts";
import { readDefinition } from "../catalog/register/read_file.ts";
import { absolute, paths } from "../host/path.ts";
import { checkIndex, checkInterface, checkTool } from "../kinds/program/definition/check.ts";
import { interfacesOf } from "../kinds/program/definition/fold/tool.ts";
import { loadTool } from "../kinds/program/definition/load.ts";
import type { RawTool } from "../kinds/program/definition/schema/tool.ts";
import type { Implementation, Interface } from "../kinds/program/definition/types.ts";
import { itemsOf } from "../kinds/program/definition/walk.ts";
import { route } from "../kinds/program/routing/route.ts";
import { THIS_MACHINE } from "../kinds/program/routing/this_machine.ts";
import { notInstalled } from "../kinds/program/routing/unavailable.ts";
import { contractFaults, pathOf, valueFaults } from "./conformance.ts";
import { importedFindings, isImported } from "./imported.ts";
import { promptKitFindings } from "./promptkit.ts";
import { findingsIn, kindOf, membersOf, type Report, reportOn } from "./subject.ts";
import { runTests } from "./test/run.ts";

/** How to validate. */
export interface ValidateOptions extends Scope {
  /** Fetch an `extends`, a spec or a reference that is a URL, and check that too. */
  readonly allowRemote?: boolean;
  /** Count warnings as failures. */
  readonly strict?: boolean;
  /** The path of a JSON Schema that tool files must meet as well. */
  readonly schema?: string;
  /** Also find the tool, read its version, and run its smoke tests and examples. */
  readonly executable?: boolean;
}

interface Context extends ValidateOptions {
  readonly registers: readonly Register[];
  /** Whether the document has a folder, and so can have neighbours. */
  readonly isFile: boolean;
}

/** Checks a file of any format. Without `executable`, it runs nothing. */
export async function validateFile(file: string, options: ValidateOptions = {}): Promise<Report> {
  return await validate(file, undefined, {
    ...options,
    registers: registersIn(options, await loadConfig()),
  });
}

/** Checks a definition that is given as YAML text. */
export async function validateString(yaml: string, options: ValidateOptions = {}): Promise<Report> {
  return await validate("<string>", yaml, {
    ...options,
    registers: registersIn(options, await loadConfig()),
  });
}

/** Checks every file of the register. */
export async function validateRegister(options: ValidateOptions = {}): Promise<Report[]> {
  const registers = registersIn(options, await loadConfig());
  const reports: Report[] = [];
  for (const { file, text } of await membersOf(registers.at(-1)!)) {
    reports.push(await validate(file, text, { ...options, registers }));
  }
  return reports;
}

function validate(
  file: string,
  text: string | undefined,
  options: Omit<Context, "isFile">,
): Promise<Report> {
  const context = { ...options, isFile: text === undefined };
  return reportOn(file, async () => {
    const ofPack = await promptKitFindings({ file, text });
    if (ofPack) return ofPack;
    if (isImported({ file, text })) return importedFindings({ file, text }, options);
    const document = text === undefined ? readDefinition(file) : parseYaml(text, file);
    const kind = kindOf(document);
    if (kind === "interface") return checkInterface(document).findings;
    return kind === "index" ? indexFindings(document, context) : toolFindings(document, context);
  }, options.strict);
}

function indexFindings(written: Document, { isFile }: Context): Finding[] {
  const index = checkIndex(written);
  const missing = itemsOf(index.data.implementations, ["implementations"]).flatMap((
    { node, path },
  ) =>
    [
      ...itemsOf(node.default, [...path, "default"]),
      ...itemsOf(node.versions, [...path, "versions"]).flatMap((rule) =>
        itemsOf(rule.node.file, [...rule.path, "file"])
      ),
    ].filter((named) => isFile && !findIndexed(written.file, node.name, named.node))
  );
  return [
    ...index.findings,
    ...missing.map(({ node, path }) =>
      locate(index, {
        path,
        rule: "reference",
        message: `There is no file ${show(node)}`,
        suggestion: "Name a file in the implementation's folder.",
      })
    ),
  ];
}

async function toolFindings(written: Document, context: Context): Promise<Finding[]> {
  const document = checkTool(written);
  const tool = document.data;
  const folder = context.isFile ? paths.dirname(absolute(written.file)) : undefined;
  const faults = context.schema
    ? (await import("./json_schema_check.ts")).schemaFaults(written, context.schema).map((fault) =>
      locate(written, fault)
    )
    : [];
  const findings = [...document.findings, ...faults];
  try {
    const reading = {
      type: "file",
      validation: "lenient",
      neighbours: () => context.registers,
    } as const;
    const { implementations } = await loadTool(written, {
      source: { type: "file" },
      validation: "lenient",
      name: "tool",
      include: includer(folder, reading),
    });
    const { contracts, isOwn } = await contractsOf(tool, folder, context.registers);
    const faults = implementations.flatMap((implementation) => [
      ...valueFaults(tool, implementation),
      ...contracts.flatMap((contract) => [...contractFaults(tool, implementation, contract)])
        // A file from elsewhere may mean another interface of the same name.
        .map((fault): Fault => isOwn ? fault : { ...fault, severity: "warning" }),
    ]);
    // A file with errors could build a call that its author never meant.
    const isSound = [...findings, ...faults].every(({ severity }) => severity === "warning");
    if (context.executable && isSound) {
      faults.push(...await executableFaults(tool, implementations));
    }
    return [...findings, ...faults.map((fault) => locate(document, fault))];
  } catch (error) {
    return [...findings, ...findingsIn(error, written.file)];
  }
}

/** The interfaces that a tool claims: those of the register that it is filed in, else ours. */
async function contractsOf(
  tool: RawTool,
  folder: string | undefined,
  registers: readonly Register[],
): Promise<{ contracts: Interface[]; isOwn: boolean }> {
  const names = interfacesOf(tool);
  if (names.length === 0) return { contracts: [], isOwn: true };
  const roots = folder
    ? ["..", "../..", "../../.."].map((up) => paths.join(folder, up, "interfaces"))
    : [];
  const files = roots.map((root) => yamlFilesUnder(root, 1)).find((files) => files.length > 0);
  const known = files
    ? readInterfaces(files)
    : (await Promise.all(registers.map((register) => register.interfaces()))).flat();
  const contracts = names.flatMap((name) => known.find((each) => each.name === name) ?? []);
  return { contracts, isOwn: files !== undefined || registers.at(-1)!.type !== "embedded" };
}

async function executableFaults(
  tool: RawTool,
  implementations: readonly Implementation[],
): Promise<Fault[]> {
  const found = await route({ implementations }, THIS_MACHINE);
  if (!found.installation) {
    const [message, ...details] = notInstalled(found).message.split("\n").map((line) =>
      line.trim()
    );
    return [{
      path: ["name"],
      rule: "executable",
      message: message.replace(/\.$/, ""),
      suggestion: details.join(" "),
    }];
  }
  const { warning } = found.installation;
  const { results } = await runTests([found.implementation], { probes: false });
  return [
    ...warning
      ? [{
        path: ["version_detection"],
        rule: "executable",
        message: warning.replace(/;[^;]*$/, ""),
      }]
      : [],
    ...results.filter(({ status }) => status === "failed").map((
      { kind, command, name, message },
    ) => ({
      path: kind === "smoke" ? ["smoke_tests"] : [...pathOf(tool, command), "examples"],
      rule: "executable",
      message: `${show(name)} failed: ${message}`,
    })),
  ];
}
