// What is wrong with a definition whose keys are right.
import { convert } from "../../action/input/convert.ts";
import { Mistakes } from "../../action/input/mistakes.ts";
import { type Fault, valueAt, warning } from "../../base/document/document.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { isFile, pathFrom } from "../scripts.ts";
import { isAddress } from "./address.ts";
import { idleSchemes, ignoredKeys } from "./ignored.ts";
import { unicodePattern } from "./json_schema.ts";
import { type Layout, unsentIn } from "./layout.ts";
import { inputOf } from "./parameters.ts";
import { describedIn } from "./shape.ts";

export function faultsOf(layout: Layout): Fault[] {
  const checks = [
    addressFaults,
    programFaults,
    patternFaults,
    ignoredKeys,
    idleSchemes,
    placingFaults,
  ];
  return checks.flatMap((check) => check(layout));
}

/** Those that need the disk, a parser or the validator. */
export async function slowFaultsOf(layout: Layout, folder: string): Promise<Fault[]> {
  const { execution } = layout.definition;
  const path = ["execution", "code"];
  const faults = defaultFaults(layout);
  if (execution.type === "function" && !isFile(pathFrom(folder, execution.code))) {
    const suggestion =
      "Give a path from this file's folder. Code that is written here needs `type: script`.";
    faults.push(
      warning(path, "missing-file", `There is no file ${show(execution.code)}`, suggestion),
    );
  }
  if (execution.type !== "script") return faults;
  const { syntaxProblem } = await import("../../language/javascript/evaluate.ts");
  const problem = await syntaxProblem(execution.code, execution.language);
  return problem ? [...faults, { path, rule: "script-syntax", message: problem }] : faults;
}

function addressFaults({ definition: { execution }, parse }: Layout): Fault[] {
  if (execution.type !== "http" || isAddress(parse(execution.url, "url"))) return [];
  return [{
    path: ["execution", "url"],
    rule: "wrong-value",
    message: '"url" is no address of the web',
    suggestion: "Start it with http://, https://, or one placeholder for all before the path.",
  }];
}

function programFaults({ definition: { execution } }: Layout): Fault[] {
  if (execution.type !== "command" || !/^[\w.+-]+\s/.test(execution.command)) return [];
  const message = `${show(execution.command)} is taken as the name of one program`;
  return [warning(["execution", "command"], "whole-line", message, 'Put the rest in "args".')];
}

function patternFaults({ definition }: Layout): Fault[] {
  return describedIn(definition, ["parameters"])
    .flatMap((path) => [[...path, "pattern"], [...path, "validation", "pattern"]])
    .flatMap((path) => {
      const pattern = valueAt(definition, path);
      if (typeof pattern !== "string" || unicodePattern(pattern) !== undefined) return [];
      return { path, rule: "bad-pattern", message: `${show(pattern)} is no regular expression` };
    });
}

function placingFaults(layout: Layout): Fault[] {
  const declared = Object.keys(layout.definition.parameters ?? {});
  const unused = unsentIn(layout).map((name) => ({
    ...warning(
      ["parameters", name],
      "unused-parameter",
      `${show(name)} is placed nowhere, so its value is not used`,
      `Write {${name}} where it belongs, or remove it.`,
    ),
    atKey: true,
  }));
  const undeclared = layout.uses.filter(({ kind }) => kind === "undeclared").map(({ name, path }) =>
    warning(
      path,
      "undeclared-parameter",
      `{${name}} is not declared, and is taken as a parameter`,
      didYouMean(name, declared) || 'Add it to "parameters".',
    )
  );
  return [...unused, ...undeclared];
}

function defaultFaults(layout: Layout): Fault[] {
  const { parameters, fit } = inputOf(layout);
  const mistakes = new Mistakes();
  for (const parameter of parameters.filter((each) => each.default !== undefined)) {
    const { name, default: usual } = parameter;
    mistakes.attempt(name, () => fit(parameter, convert(parameter, usual) ?? [], usual));
  }
  return mistakes.all.map(({ parameter, message }) => ({
    path: ["parameters", parameter, "default"],
    rule: "bad-default",
    message: `The default of ${message.replace(/\.$/, "")}`,
  }));
}
