// Writes every generated file from its source. With --check, only says which are out of date.
import { z } from "zod";
import { jsonSchemaOf } from "../lib/authoring/json_schemas.ts";
import { FORMATS } from "../lib/formats/formats.ts";
import { namesIn, statOf } from "../lib/host/read.ts";
import { writeAtomically } from "../lib/host/write.ts";
import { packSchema } from "../lib/model/pack/files/schema.ts";
import { commandReference } from "./generate/command_reference.ts";
import { formatReference } from "./generate/format_reference.ts";
import { pageModule } from "./generate/page_module.ts";
import { registerModules } from "./generate/register_modules.ts";
import { workflowReference } from "./generate/workflow_reference.ts";
import { workflowSchema } from "./generate/workflow_schema.ts";

const TOOL_MODULES = "register/generated/tools";

function schemaFile(name: string, schema: z.ZodType): [string, string] {
  const json = z.toJSONSchema(schema, { target: "draft-7", io: "input" });
  return [`schemas/${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`];
}

const files = new Map<string, string>([
  ...await registerModules("register"),
  ...(["tool", "index", "interface"] as const).map((kind): [string, string] => [
    `schemas/${kind}.schema.json`,
    `${JSON.stringify(jsonSchemaOf(kind), null, 2)}\n`,
  ]),
  ...await Promise.all(
    Object.entries(FORMATS).map(async ([name, { schema }]) =>
      schemaFile(name, (await schema()).fileSchema)
    ),
  ),
  schemaFile("pack", packSchema),
  ["schemas/workflow.schema.json", `${JSON.stringify(workflowSchema(), null, 2)}\n`],
  ["docs/workflow-keys.md", workflowReference()],
  ["docs/commands.md", await commandReference()],
  ["docs/format-keys.md", formatReference()],
  await pageModule(),
]);

const stale = [...files].filter(([path, text]) =>
  !statOf(path) || Deno.readTextFileSync(path) !== text
);
const orphans = namesIn(TOOL_MODULES).map((name) => `${TOOL_MODULES}/${name}`).filter((path) =>
  !files.has(path)
);

if (Deno.args.includes("--check")) {
  const paths = [...stale.map(([path]) => path), ...orphans];
  if (paths.length > 0) {
    console.error(`Out of date; run \`deno task generate\`:\n  ${paths.join("\n  ")}`);
    Deno.exit(1);
  }
  console.log(`${files.size} generated files are current.`);
} else {
  for (const [path, text] of stale) writeAtomically(path, text, { overwrite: true });
  for (const path of orphans) Deno.removeSync(path);
  console.log(`Wrote ${stale.length} of ${files.size} generated files.`);
}
