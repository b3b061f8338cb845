// What a command may say, but is likely a mistake.
import { locate } from "../../../base/document/document.ts";
import type { Finding } from "../../../base/document/finding.ts";
import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import type { Use } from "../../../language/liquid/template.ts";
import { holeNotes, type Note } from "../holes.ts";
import { locateInside } from "../place.ts";
import { isHidden } from "../variables.ts";
import {
  type Command,
  CONTEXT_NAMES,
  makesData,
  TEMPLATE_KEYS,
  type TemplateKey,
} from "./command.ts";
import { isParameterUse, unusedIn } from "./parameters.ts";

const EVERYWHERE = ["args", "input", "env", ...CONTEXT_NAMES];
const IN_TRANSFORM = [...EVERYWHERE, "output", "stdout", "stderr", "exitCode"];

export function lintCommand(command: Command): Finding[] {
  const { templates, document, at } = command;
  const inTemplates = TEMPLATE_KEYS.flatMap((key) => {
    const uses = templates[key]?.uses() ?? [];
    const notes = [
      ...key === "exec" ? holeNotes(templates.exec.outlines()) : [],
      ...uses.flatMap((use) => useNote(use, key, command) ?? []),
    ];
    return notes.sort((a, b) => a.offset - b.offset).map(({ offset, ...note }) =>
      locateInside(document, { ...note, path: [...at, key], severity: "warning" }, offset)
    );
  });
  return [...inTemplates, ...keyFindings(command)];
}

function useNote(use: Use, key: TemplateKey, { keys }: Command): Note | undefined {
  const { offset, path: [root, name] } = use;
  const known = key === "transform" ? IN_TRANSFORM : EVERYWHERE;
  if (!known.includes(root)) {
    const suggestion = didYouMean(root, known) ||
      `A parameter is args.${root}. Braces that are not Liquid go inside {% raw %}.`;
    return { offset, rule: "unknown-variable", message: `${show(root)} is never set`, suggestion };
  }
  if (root === "env" && name && isHidden(name)) {
    const message = `Liquid does not see the secret variable ${name}`;
    return { offset, rule: "hidden-variable", message, suggestion: `The shell does: "$${name}".` };
  }
  const declared = keys.inputSchema?.properties;
  if (!isParameterUse(use) || !name || !declared || Object.hasOwn(declared, name)) return undefined;
  return {
    offset,
    rule: "undeclared-parameter",
    message: `${show(name)} is not among the properties of "inputSchema"`,
    suggestion: didYouMean(name, Object.keys(declared)),
  };
}

function keyFindings(command: Command): Finding[] {
  const { keys: { cwd, env = {}, outputSchema }, document, at } = command;
  const warn = (path: string[], rule: string, message: string): Finding =>
    locate(document, { path: [...at, ...path], rule, message, severity: "warning" });
  const texts: [string[], unknown][] = [
    [["cwd"], cwd],
    ...Object.entries(env).map(([name, value]): [string[], unknown] => [["env", name], value]),
  ];
  const unexpanded = texts.filter(([, text]) =>
    /\$\{|\{\{-?\s*(?:args|input|env)\b/.test(String(text))
  )
    .map(([path]) =>
      warn(path, "no-template", `"${path[0]}" is used as it is written, with nothing filled in`)
    );
  const unused = unusedIn(command).map((name) =>
    warn(["inputSchema", "properties", name], "unused-parameter", `Nothing uses ${show(name)}`)
  );
  const found = [...unexpanded, ...unused];
  if (!outputSchema || makesData(command)) return found;
  const message = 'There is no data for "outputSchema" without "parseJson" or a transform';
  return [...found, warn(["outputSchema"], "no-data", message)];
}
