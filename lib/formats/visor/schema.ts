// The keys of a file's tools. Its steps and its other keys belong to workflows.
import { z } from "zod";
import { key, mapping, oneOrMany } from "../../base/document/keys.ts";
import { assertionsSchema } from "../assertions.ts";
import { serverSchema } from "../mcp/schema.ts";
import { bundleSchema } from "../openapi/schema.ts";

const scalar = z.union([z.string(), z.number(), z.boolean()], { error: "text" });
const jsonSchema = z.record(z.string(), z.unknown());
const files = oneOrMany(z.string().min(1));

export const methodKeys = {
  allowedMethods: key(oneOrMany(z.string()), "The only commands to offer. `*` is any text."),
  blockedMethods: key(oneOrMany(z.string()), "Commands not to offer, even if they are allowed."),
};

export const commandSchema = mapping({
  type: key(z.literal("command"), "Marks the tool as a shell command, which is the default."),
  name: key(scalar, "A name for people. A call uses the tool's key."),
  description: key(z.string(), "What the tool does."),
  inputSchema: key(
    z.looseObject({
      type: key(z.literal("object"), "The parameters are an object."),
      properties: key(z.record(z.string(), z.union([jsonSchema, z.boolean()])), "The parameters."),
      required: key(z.array(z.string()), "The parameters that a call must give."),
    }),
    "The JSON Schema of its parameters. Absent: they are those that its templates use.",
  ),
  exec: z.union([z.string().min(1), z.boolean()], { error: "text" })
    .describe("Shell text, as a Liquid template. What it prints are values, not code."),
  stdin: key(scalar, "Its standard input, as a Liquid template."),
  cwd: key(scalar, "The folder to run in, from the call's own. It is no template."),
  env: key(z.record(z.string(), scalar.nullable()), "Variables to set. They are no templates."),
  timeout: key(z.number(), "Its time, in milliseconds. The default is 30000."),
  parseJson: key(z.boolean(), "Whether its output is JSON, which is then the result's data."),
  transform: key(z.string(), "A Liquid template that makes the data from the output."),
  transform_js: key(z.string(), "JavaScript that makes the data, after any `transform`."),
  outputSchema: key(jsonSchema, "The JSON Schema of its data. Data that departs is a warning."),
  assertions: assertionsSchema.optional(),
  ...methodKeys,
});

export type CommandEntry = z.infer<typeof commandSchema>;

const toolkitSchema = z.looseObject({
  toolkit: z.string().describe("A file of tools. The other keys are laid over each of them."),
});

const otherSchema = z.looseObject({
  type: key(z.string(), "`workflow`, or another type, which is listed and cannot be run."),
  exec: key(z.never(), "Only a command has this."),
});

const toolSchema = z.union([
  commandSchema,
  bundleSchema.extend(methodKeys),
  serverSchema,
  toolkitSchema,
  otherSchema,
  z.null(),
]);

export const fileSchema = z.looseObject({
  version: key(scalar, "The version of the format."),
  extends: key(files, "Files to start from: paths, URLs or visor://NAME. A later one wins."),
  include: key(files, "The same as `extends`."),
  tools: key(
    z.union([z.record(z.string(), toolSchema), z.array(z.string())]),
    "The tools, by name, or a list of the names of workflows. A null takes out an inherited tool.",
  ),
});
