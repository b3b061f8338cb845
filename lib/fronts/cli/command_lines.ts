// One command, described for a person.
import type { CommandInfo, ParameterInfo } from "../../action/describe/describe.ts";
import { effectOf, explainParameter, isNeeded, typeOf } from "../../action/describe/explain.ts";
import { withFields } from "../../action/input/values.ts";
import { exampleLine } from "../../authoring/example_line.ts";
import { quotePosix } from "../../base/quote/posix.ts";
import { facts, oneLine, section, table } from "./report.ts";
import { stdout } from "./terminal.ts";

const KINDS = { argument: "Arguments", option: "Options", flag: "Flags" } as const;

export function parameterRows(parameters: readonly ParameterInfo[]): string[] {
  return table(
    withFields(parameters).map((each) => [
      each.name,
      typeOf(each),
      [explainParameter(each), outlineOf(each), each.cli && each.cli !== "VALUE" && `[${each.cli}]`]
        .filter(Boolean)
        .join(" "),
    ]),
    "  ",
  );
}

/** The names inside a JSON value, which its type does not show. A `?` marks an optional one. */
function outlineOf({ type, schema }: ParameterInfo): string | undefined {
  if (type !== "json" || !schema) return undefined;
  const { properties = {}, required = [] } = schema.items ?? schema;
  const names = Object.keys(properties).map((name) => required.includes(name) ? name : `${name}?`);
  if (names.length === 0) return undefined;
  return schema.items ? `[{${names.join(", ")}}, …]` : `{${names.join(", ")}}`;
}

/** `file` is the definition that was named with `-d`, which a line to paste needs too. */
export function commandLines(tool: string, command: CommandInfo, file?: string): string[] {
  const withFile = (line: string): string =>
    file === undefined ? line : line.replace("exec", () => `exec -d ${quotePosix(file)}`);
  const { name, description, usage, aliases, parameters, exitCodes, examples } = command;
  return [
    stdout.paint("bold", oneLine(`${tool} ${name}`)),
    ...description ? [`  ${oneLine(description)}`] : [],
    ...facts({
      Run: withFile(callLine(tool, command)),
      Usage: usage,
      Aliases: aliases.join(", "),
      Effect: effectOf(command),
      Credentials: command.credentials?.join(", "),
      Data: command.dataSchema ? "parsed from the output" : null,
    }, "  "),
    ...Object.entries(KINDS).flatMap(([kind, title]) =>
      section(title, parameterRows(parameters.filter((each) => each.kind === kind)))
    ),
    ...section(
      "Exit codes",
      table(
        exitCodes.map((
          { code, meaning, success },
        ) => [String(code), success ? "success" : "failure", meaning]),
        "  ",
      ),
    ),
    ...section(
      "Examples",
      examples.flatMap((example) => [
        stdout.paint("dim", `  # ${oneLine(example.name)}`),
        `  ${withFile(exampleLine(tool, command, example)).replace(/(?!\n)\p{Cc}/gu, "?")}`,
      ]),
    ),
  ];
}

/** The shortest call, with a placeholder for each value. */
function callLine(tool: string, { name, parameters }: CommandInfo): string {
  const needed = parameters.filter(isNeeded);
  const words = needed.map((each) => `${each.name}=${typeOf(each).toUpperCase()}`);
  const rest = needed.length < parameters.length ? ["[NAME=VALUE...]"] : [];
  return ["ukiryu exec", tool, name, ...words, ...rest].join(" ");
}
