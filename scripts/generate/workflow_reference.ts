// The manual's page of a workflow's keys, from the table that its checks read.
import { COMMON_KEYS, ROUTE_KEYS } from "../../lib/workflow/load/keys/common.ts";
import { FILE } from "../../lib/workflow/load/keys/file.ts";
import type { Keys } from "../../lib/workflow/load/keys/shape.ts";

const OPENING = `# The keys of a workflow

This page lists the keys of a workflow's file, and those that every step can have.
[Workflows](workflows.md) says how they work together. \`deno task generate\` writes this page and
\`schemas/workflow.schema.json\`, which editors can use.

\`\`\`yaml
inputs:
  - { name: who, default: world }
steps:
  greet: { type: command, exec: "echo Hello {{ inputs.who }}" }
  done: { type: log, depends_on: greet, message: "{{ outputs.greet }}" }
\`\`\`

\`ukiryu validate FILE\` reports up to 100 faults at once, each with its file and line. An unknown key
is a warning, unless it starts with \`x-\`, \`.\`, \`_\` or \`$\`.`;

const MERGING = `## Files that build on others

Under \`extends\`, mappings merge at any depth, and other values replace the inherited ones. The
\`imports\` of both files count. A \`null\` takes out an inherited key, and \`on: []\` an inherited
step. \`appendPrompt\` adds a paragraph to an inherited \`prompt\`.

A path starts at the file that it is written in. A URL needs \`--allow-remote\`, and \`visor://NAME\` is
a file in the folder that \`UKIRYU_WORKFLOWS\` names. Imported workflows can call each other by name,
and the first to have a name keeps it. Files can import each other, up to 10 deep and 1,000 in all.`;

export function workflowReference(): string {
  const file = FILE.keys ?? {};
  return [
    OPENING,
    table("The file", file, "description"),
    table("Every step", COMMON_KEYS, "description"),
    table("A route", ROUTE_KEYS, "description"),
    MERGING,
    table("Keys that have no effect", { ...file, ...COMMON_KEYS }, "ignored"),
  ].join("\n\n") + "\n";
}

/** Keys with the same text share a row. */
function table(heading: string, keys: Keys, column: "description" | "ignored"): string {
  const entries = Object.entries(keys).filter(([, shape]) => shape[column]);
  const rows = [...Map.groupBy(entries, ([, shape]) => shape[column] ?? "")].map(([text, same]) => {
    const [[, { choices }]] = same;
    const values = choices ? ` One of ${quoted(choices)}.` : "";
    return `| ${quoted(same.map(([key]) => key))} | ${text.replaceAll("|", "\\|")}${values} |`;
  });
  const title = column === "ignored" ? "Why" : "Meaning";
  return [`## ${heading}`, "", `| Key | ${title} |`, "| --- | --- |", ...rows].join("\n");
}

function quoted(words: readonly string[]): string {
  return words.map((word) => `\`${word}\``).join(", ");
}
