// Runs each of the sample workflows as a user would, and compares the trace that it leaves.
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Score, score } from "./score.ts";

interface Row {
  readonly name: string;
  readonly args: readonly string[];
  readonly trace: readonly string[];
}

const CLI = fileURLToPath(new URL("../../cli.ts", import.meta.url));

export async function checkVisorRuns(reference: string): Promise<Score[]> {
  const rows: Row[] = Deno.readTextFileSync(`${reference}/visor/runs.jsonl`).trim().split("\n")
    .map((line) => JSON.parse(line));
  return [
    await score("Visor workflows that leave their trace", rows, (row) => check(row, reference)),
  ];
}

async function check({ name, args, trace }: Row, reference: string): Promise<void> {
  const folder = Deno.makeTempDirSync();
  try {
    cpSync(`${reference}/visor/runs/${name}`, folder, { recursive: true });
    Deno.chmodSync(folder, 0o700);
    Deno.writeTextFileSync(`${folder}/trace.txt`, "");
    const { code, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "-A", "-q", CLI, "run", "workflow.yaml", "--max-parallelism", "1", ...args],
      cwd: folder,
      env: { XDG_STATE_HOME: `${folder}/.state` },
    }).output();
    const left = Deno.readTextFileSync(`${folder}/trace.txt`).split("\n").slice(0, -1);
    if (code <= 2 && JSON.stringify(left) === JSON.stringify(trace)) return;
    throw new Error(
      `It exited ${code} and left ${JSON.stringify(left)}. ${new TextDecoder().decode(stderr)}`,
    );
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
