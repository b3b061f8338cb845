// Holds the loader and the checks to Visor's real files. It runs none of them.
import { validateFile } from "../../lib/authoring/validate.ts";
import { summarise } from "../../lib/base/document/finding.ts";
import { refuseFaulty } from "../../lib/base/document/invalid.ts";
import { formatOf } from "../../lib/formats/tell.ts";
import { filesMatching } from "../../lib/workflow/load/globs.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { type Score, score } from "./score.ts";

/** The rows of runs.jsonl that are about a bad file, and what is bad in each. */
const FAULTY: Readonly<Record<string, string>> = {
  "config-unknown-type": "unknown-type",
  "deps-cycle": "circle",
  "deps-unknown-step": "unknown-step",
};

export async function checkVisorExamples(reference: string): Promise<Score[]> {
  const filesIn = (folder: string): string[] =>
    ["*.yaml", "*.yml", ".*.yaml"]
      .flatMap((name) => filesMatching(`${reference}/visor/${folder}/**/${name}`))
      .filter((path) => formatOf(Deno.readTextFileSync(path)) === "visor");
  return [
    await score("Visor examples that validate", filesIn("examples"), validates),
    await score("Visor suites and runs that load", ["suites", "runs"].flatMap(filesIn), loads),
  ];
}

/** A key that a real file has and that we do not know counts as a fault of ours. */
async function validates(path: string): Promise<void> {
  const faults = (await validateFile(path)).findings
    .filter(({ severity, rule }) => severity === "error" || rule === "unknown-key");
  if (faults.length > 0) throw new Error(faults.map(summarise).join("\n"));
}

async function loads(path: string): Promise<void> {
  const { findings } = await readDefinition(path);
  const expected = FAULTY[path.split("/").at(-2) ?? ""];
  if (expected === undefined) refuseFaulty(findings);
  else if (!findings.some(({ rule }) => rule === expected)) throw new Error(`No ${expected}.`);
}
