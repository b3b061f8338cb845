// Runs Visor's own suites, unchanged. A step with no mock really runs, so they get a copy of their
// folder, a home of their own, and no network.
import { cpSync } from "node:fs";
import { mapConcurrently } from "../../lib/base/concurrency.ts";
import type { CaseResult } from "../../lib/workflow/suites/report.ts";
import { ROOT, scratchFolder } from "../deno.ts";
import type { Score } from "./score.ts";

/** What Visor made of a file. */
interface Row {
  readonly path: string;
  readonly passed: number;
  readonly skipped: number;
}

export async function checkVisorSuites(reference: string): Promise<Score[]> {
  const rows: Row[] = Deno.readTextFileSync(`${reference}/visor/suites.jsonl`).trim().split("\n")
    .map((line) => JSON.parse(line));
  const folder = scratchFolder();
  cpSync(`${reference}/visor/suites`, folder, { recursive: true });
  const failures: string[] = [];
  for await (const some of mapConcurrently(rows, (row) => failuresOf(row, folder), 2)) {
    failures.push(...some);
  }
  const total = rows.reduce((sum, { passed }) => sum + passed, 0);
  return [{ label: "Cases of Visor's suites", total, failures }];
}

/** One line for each case that passes under Visor, and not here. */
async function failuresOf({ path, passed, skipped }: Row, folder: string): Promise<string[]> {
  const ukiryu = [Deno.execPath(), "run", "-Aq", "--config", `${ROOT}/deno.json`, `${ROOT}/cli.ts`];
  const { stdout, stderr } = await new Deno.Command("unshare", {
    args: ["--map-root-user", "--net", ...ukiryu, "test", path, "--json", "-"],
    cwd: folder,
    env: {
      UKIRYU_WORKFLOWS: `${folder}/defaults`,
      HOME: `${folder}/.home`,
      DENO_DIR: Deno.env.get("DENO_DIR") ?? `${Deno.env.get("HOME")}/.cache/deno`,
    },
  }).output();
  const decoder = new TextDecoder();
  if (stdout.length === 0) return Array(passed).fill(`${path}: ${decoder.decode(stderr).trim()}`);
  const report = JSON.parse(decoder.decode(stdout));
  const failures = (report.results as CaseResult[]).filter(({ status }) => status === "failed")
    .map(({ name, failures }) =>
      `${path}: ${name}: ${failures.map((each) => each.message).join(" ")}`
    );
  const isWhole = report.passed + report.failed === passed && report.skipped === skipped;
  return isWhole ? failures : [...failures, `${path}: the cases are not those that Visor ran`];
}
