// Outside GitHub Actions, the branch that is checked out stands for a pull request.
import { show } from "../../base/text/phrase.ts";
import type { RunSettings } from "../run/settings.ts";
import { type Facts, topicOfCommit } from "./facts.ts";
import { type ChangedFile, filesFromGit } from "./files.ts";
import { type Git, gitIn, mergeBase } from "./git.ts";

const BASES = [
  ...["HEAD", "main", "master", "develop"].map((name) => `refs/remotes/origin/${name}`),
  ...["main", "master"].map((name) => `refs/heads/${name}`),
];

/** Nothing, outside a repository or before its first commit. */
export async function factsOfBranch(
  settings: RunSettings,
  warn: (message: string) => void,
): Promise<Facts | undefined> {
  const git = gitIn(settings);
  const commit = await git(["log", "-1", "--no-show-signature", "--format=%an%x00%B"]);
  if (commit === undefined) return undefined;
  const [author, message] = commit.split("\0");
  const head = (await git(["branch", "--show-current"]))?.trim() || "HEAD";
  const ref = await baseOf(git);
  const base = ref?.replace(/^refs\/(?:heads|remotes\/origin)\//, "") ?? "main";

  // To read the files on disk, git runs the repository's filters, which no policy has allowed.
  const uncommitted = settings.policy ? undefined : await filesFromGit(git, ["HEAD"]);
  const files = uncommitted?.length ? uncommitted : await committedSince(ref, git);
  if (!files) warn(`\`files\` is empty: git cannot tell where this branch left ${show(base)}.`);
  else if (files.length === 0) warn(`\`files\` is empty: nothing has changed since ${show(base)}.`);
  const usual = { number: 0, author, authorAssociation: "OWNER", head, base };
  return { topic: topicOfCommit(message), usual, files: files ?? [] };
}

async function baseOf(git: Git): Promise<string | undefined> {
  const listing = await git(["for-each-ref", "--format=%(refname) %(symref)", ...BASES]) ?? "";
  const refs = listing.split("\n").map((line) => line.split(" "));
  const [[ref, target] = []] = BASES.flatMap((base) => refs.filter(([name]) => name === base));
  return target || ref;
}

async function committedSince(
  ref: string | undefined,
  git: Git,
): Promise<ChangedFile[] | undefined> {
  const start = ref && await mergeBase(git, ref, "HEAD");
  return start ? await filesFromGit(git, [start, "HEAD"]) : undefined;
}
