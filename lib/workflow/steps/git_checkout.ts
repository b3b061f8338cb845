// A step that puts one commit of a repository in a folder.
import { type Fault, isMapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { paths } from "../../host/path.ts";
import { checkOut } from "./checkout/check_out.ts";
import { requestOf } from "./checkout/request.ts";
import { StepFailure } from "./failure.ts";
import { written } from "./keys.ts";
import { missingFault } from "./missing.ts";
import type { Done, Site, StepType, Work } from "./step_type.ts";

export default { check, preview, run } satisfies StepType;

async function run(work: Work): Promise<Done> {
  if (work.mock) return mocked(work.mock.value);
  try {
    const request = await requestOf(work);
    const { folder: path, ref, repository } = request;
    const commit = await inTurn(path, work, () => checkOut(request, work));
    const place = { path, workspace_path: path, worktree_id: paths.basename(path) };
    return { output: { success: true, ...place, ref, commit, repository, is_worktree: false } };
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    throw new StepFailure(error.code, error.message, { success: false, error: error.message });
  }
}

/** Two tasks may want the same folder at once. */
function inTurn<T>(folder: string, { shared }: Work, work: () => Promise<T>): Promise<T> {
  const key = `checkout ${folder}`;
  const turn = Promise.resolve(shared.get(key)).then(work, work);
  shared.set(key, turn);
  return turn;
}

function mocked(mock: unknown): Done {
  if (!isMapping(mock)) return { output: { success: true, path: String(mock) } };
  if (mock.success !== false) return { output: mock };
  throw new StepFailure("step_failed", `The mock of a checkout failed: ${mock.error ?? ""}`, mock);
}

function check(site: Site): Fault[] {
  const programs = site.step.keys.lfs === true ? ["git", "git-lfs"] : ["git"];
  return programs.flatMap((name) => missingFault({ name, isNeeded: true }, "type", site) ?? []);
}

function preview(site: Site): string {
  const repository = written(site, "repository") ?? "this repository";
  return `check out ${written(site, "ref") || "HEAD"} of ${repository}`;
}
