// The files of a pull request or a push: from git if the checkout has the history, or from the API.
import { type Mapping, mappingsIn, valueAt } from "../../base/document/document.ts";
import { count } from "../../base/text/phrase.ts";
import { type Client, everyPage, request, unusable } from "../steps/github/api.ts";
import { issueIn, pathIn, type Repository } from "../steps/github/issue.ts";
import { type ChangedFile, filesFromApi, filesFromGit } from "./files.ts";
import { type Git, mergeBase } from "./git.ts";

export interface Sources {
  readonly git: Git;
  readonly client: Client;
  readonly repository: Repository;
  warn(message: string): void;
}

/** The API lists no more files than these, and does not say that it stopped. */
const MOST_OF_PULL = 3000;
const MOST_OF_PUSH = 300;

export async function filesOfPull(pull: Mapping, sources: Sources): Promise<ChangedFile[]> {
  const { git, client, repository, warn } = sources;
  const [base, head] = ["base", "head"].map((side) => commitIn(valueAt(pull, [side, "sha"])));
  const local = await between(base, head, git);
  // Once a branch is merged, git sees no difference.
  if (local?.length) return local;
  const { issue_number: number } = issueIn(repository, pull.number);
  const files = filesFromApi(await everyPage(pathIn(repository, `pulls/${number}/files`), client));
  if (files.length >= MOST_OF_PULL && pull.changed_files !== files.length) {
    warn(cutShort(files, pull.changed_files));
  }
  return files;
}

export async function filesOfPush(push: Mapping, sources: Sources): Promise<ChangedFile[]> {
  const { git, client, repository, warn } = sources;
  const [before, after] = [push.before, push.after].map(commitIn);
  if (!after) return [];
  // A new branch or tag has no commit before it.
  const trunk = String(valueAt(push, ["repository", "default_branch"]) ?? "main");
  const local = await between(before ?? `refs/remotes/origin/${trunk}`, after, git);
  if (local) return local;
  const path = pathIn(repository, `compare/${before ?? encodeURIComponent(trunk)}...${after}`);
  // Its pages are of commits. The first has all the files.
  const { data } = await request({ method: "GET", path: `${path}?per_page=1` }, client);
  const entries = valueAt(data, ["files"]);
  if (!Array.isArray(entries)) throw unusable("a comparison that lists no files");
  const files = filesFromApi(mappingsIn(entries));
  if (files.length >= MOST_OF_PUSH) warn(cutShort(files));
  return files;
}

async function between(
  base: string | undefined,
  head: string | undefined,
  git: Git,
): Promise<ChangedFile[] | undefined> {
  if (!base || !head) return undefined;
  const start = await mergeBase(git, base, head);
  return start ? await filesFromGit(git, [start, head]) : undefined;
}

/** Nothing else from a payload may become one of git's arguments. All zeros is no commit. */
function commitIn(value: unknown): string | undefined {
  return /^(?!0+$)[0-9a-f]{40,64}$/.exec(String(value))?.[0];
}

function cutShort(files: readonly ChangedFile[], total?: unknown): string {
  return `GitHub's API lists only ${count(files.length, "file")}, and there ${
    total ? `are ${total}` : "may be more"
  }. To have them all, check out with fetch-depth: 0.`;
}
