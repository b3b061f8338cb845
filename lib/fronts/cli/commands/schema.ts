import { describeForModel, type ModelTool } from "../../../action/describe/model_tools.ts";
import { ANTHROPIC_LIMITS, type StrictRules } from "../../../action/describe/strict_schema.ts";
import { command, misuse, SELECTION } from "../command.ts";
import { serialise } from "../report.ts";
import { select } from "../select.ts";
import { stdout, warn } from "../terminal.ts";
import { commandsNamed } from "./describe.ts";

const SHAPES = {
  "json-schema": ({ name, description, inputSchema }: ModelTool): object => ({
    title: name,
    description,
    ...inputSchema,
  }),
  openai: ({ name, description, inputSchema }: ModelTool, strict?: true): object => ({
    type: "function",
    function: { name, description, strict, parameters: inputSchema },
  }),
  anthropic: ({ name, description, inputSchema }: ModelTool, strict?: true): object => ({
    name,
    description,
    strict,
    input_schema: inputSchema,
  }),
};

export default command({
  args: ["TOOL", "[COMMAND...]"],
  details: "It prints one description for a command, and an array of them for a tool.",
  flags: {
    format: {
      short: "f",
      choices: ["json-schema", "openai", "anthropic"],
      help: "Whose shape to print; json-schema if not given",
    },
    strict: { help: "Print the form for the strict mode of openai or anthropic" },
    ...SELECTION,
  },
  async run({ format = "json-schema", ...flags }, [name, ...words]) {
    const strict = flags.strict ? rulesOf(format) : undefined;
    const opened = await select(name, flags);
    const described = describeForModel([{
      name: opened.toolset.name,
      commands: commandsNamed(opened, words),
    }], { strict }).map((tool) => SHAPES[format](tool, strict && true));
    if (described.length === 0) {
      throw misuse(`${[name, ...words].join(" ")} needs a terminal, so a model cannot call it.`);
    }
    if (strict === "anthropic" && described.length > ANTHROPIC_LIMITS.tools) {
      warn(
        `Anthropic takes ${ANTHROPIC_LIMITS.tools} strict tools in a request, and these are ${described.length}. Send the ones that the task needs.`,
      );
    }
    stdout.write(serialise(words.length > 0 ? described[0] : described, "json"));
  },
});

function rulesOf(format: keyof typeof SHAPES): StrictRules {
  if (format !== "json-schema") return format;
  throw misuse(
    "--strict keeps to one provider's rules. Add --format openai or --format anthropic.",
  );
}
