// Brings a folder to a commit. Each step may be repeated, so a checkout that was cut short mends.
import { errorOf } from "../../../action/failure.ts";
import { ValidationError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { paths } from "../../../host/path.ts";
import { namesIn, statOf } from "../../../host/read.ts";
import { makeFolder, remove, writeFile } from "../../../host/write.ts";
import type { Work } from "../step_type.ts";
import { type Git, gitFor } from "./git.ts";
import type { Request } from "./request.ts";

const MARK = "ukiryu-checkout";

/** Gives the commit's id. */
export async function checkOut(request: Request, work: Work): Promise<string> {
  const { folder, source, sparse } = request;
  const { step: { keys }, settings } = work;
  const git = gitFor(request, work);
  const before = (): void => claim(folder, { isResumed: settings.recall !== undefined });
  await git(["init", "--quiet"], { before });
  await git(["config", "--", "remote.origin.url", source]);
  const revision = await fetched(git, request, work);

  if (sparse.length > 0) {
    await git(["sparse-checkout", "set", "--no-cone", "--stdin"], { stdin: sparse.join("\n") });
  } else if (statOf(inRepository(folder, "info/sparse-checkout"))) {
    await git(["sparse-checkout", "disable"]);
  }
  const force = keys.clean === false ? [] : ["--force"];
  await git(["checkout", "--quiet", "--detach", ...force, revision, "--"]);
  if (keys.clean !== false) await git(["clean", "-ffdxq"]);
  if (keys.submodules) {
    const depth = keys.submodules === "recursive" ? ["--recursive"] : [];
    await git(["submodule", "--quiet", "update", "--init", ...force, ...depth]);
  }
  if (keys.lfs) {
    await git(["lfs", "install", "--local"]);
    await git(["lfs", "pull"]);
  }
  return (await git(["rev-parse", "HEAD"])).stdout.trim();
}

/** Gives what the commit goes by in the folder. */
async function fetched(
  git: Git,
  { folder, ref }: Request,
  { step: { keys } }: Work,
): Promise<string> {
  const fetch = ["fetch", "--quiet", "--force", keys.fetch_tags ? "--tags" : "--no-tags"];
  const whole = statOf(inRepository(folder, "shallow")) ? ["--unshallow"] : [];
  const depth = Number(keys.fetch_depth) > 0 ? [`--depth=${keys.fetch_depth}`] : whole;
  const result = await git([...fetch, ...depth, "origin", ref], { allowFailure: true });
  if (result.success) return "FETCH_HEAD";
  if (!/^[\da-f]{4,}$/i.test(ref)) throw errorOf(result);
  // No server knows a commit by the start of its id, and some know it by none.
  await git([...fetch, ...whole, "origin", "+refs/heads/*:refs/remotes/origin/*"]);
  return ref;
}

/** A checkout wipes its folder, so that must be one that holds nobody's work. */
function claim(folder: string, { isResumed }: { isResumed: boolean }): void {
  const repository = inRepository(folder, "");
  const isBare = namesIn(folder).every((name) => name === ".git") &&
    namesIn(repository).length === 0;
  if (!isBare && !statOf(inRepository(folder, MARK))) {
    const message = `Cannot check out into ${show(folder, 300)}: it holds files, and no checkout ` +
      'step made it. Give another "working_directory".';
    throw new ValidationError("file_exists", message);
  }
  makeFolder(repository);
  writeFile(inRepository(folder, MARK), "");
  const locks = isResumed ? namesIn(repository).filter((name) => name.endsWith(".lock")) : [];
  for (const lock of locks) remove(inRepository(folder, lock));
}

function inRepository(folder: string, name: string): string {
  return paths.join(folder, ".git", name);
}
