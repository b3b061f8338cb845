// The changed files, in one shape whether git or the API named them.
import type { Mapping } from "../../base/document/document.ts";
import type { Git } from "./git.ts";

export type ChangedFile = {
  readonly path: string;
  readonly previous_filename?: string;
  readonly status: string;
  readonly additions: number;
  readonly deletions: number;
  readonly changes: number;
  /** From its first `@@`. Empty for a binary file. */
  readonly patch: string;
  /** Whether some of the patch is left out. */
  readonly truncated?: true;
};

type Change = Omit<ChangedFile, "changes" | "truncated">;

const LONGEST_PATCH = 50_000;
const ALL_PATCHES = 2_000_000;
const STATUSES: Readonly<Record<string, string>> = { A: "added", D: "removed", R: "renamed" };
/** Whatever the user's own settings say. */
const DIFF = [
  ...["diff", "--find-renames", "--no-ext-diff", "--no-textconv", "--no-color", "--no-relative"],
  "--submodule=short",
];
/** Git then gives no patch for a larger file, which would leave no room for the others. */
const SMALL_FILES = ["-c", "core.bigFileThreshold=4m"];

/** Between two commits, or one and the files on disk. Nothing, if git cannot tell. */
export async function filesFromGit(git: Git, range: string[]): Promise<ChangedFile[] | undefined> {
  const listing = await git([...DIFF, "--raw", "--numstat", "-z", ...range, "--"]);
  if (!listing) return listing === "" ? [] : undefined;
  const diff = await git([...SMALL_FILES, ...DIFF, "-U3", ...range, "--"], { mayCut: true });
  return diff === undefined ? undefined : bounded(changesIn(listing, patchesIn(diff)));
}

export function filesFromApi(entries: readonly Mapping[]): ChangedFile[] {
  return bounded(entries.map((entry) => ({
    path: String(entry.filename),
    ...typeof entry.previous_filename === "string" &&
      { previous_filename: entry.previous_filename },
    // GitHub's word for a change of mode.
    status: entry.status === "changed" ? "modified" : String(entry.status),
    additions: Number(entry.additions ?? 0),
    deletions: Number(entry.deletions ?? 0),
    patch: String(entry.patch ?? ""),
  })));
}

/** Each file's status and names come first, and then each one's counts, in the patches' order. */
function changesIn(listing: string, patches: readonly string[]): Change[] {
  const fields = listing.split("\0");
  let [at, part] = [0, 0];
  const files: Omit<Change, "additions" | "deletions">[] = [];
  while (fields[at].startsWith(":")) {
    const [letter] = fields[at++].split(" ")[4];
    const before = letter === "R" && { previous_filename: fields[at++] };
    // A file that became a link is shown as removed, and then as added.
    const parts = patches.slice(part, part + (letter === "T" ? 2 : 1));
    part += parts.length;
    const patch = parts.filter(Boolean).join("\n");
    files.push({ path: fields[at++], ...before, status: STATUSES[letter] ?? "modified", patch });
  }
  return files.map((file) => {
    // A binary file has dashes for counts.
    const [additions, deletions] = fields[at].split("\t", 2).map((count) => Number(count) || 0);
    at += file.status === "renamed" ? 3 : 1;
    return { ...file, additions, deletions };
  });
}

function patchesIn(diff: string): string[] {
  const parts = `\n${diff}`.replace(/\n$/, "").split("\ndiff --git ").slice(1);
  return parts.map((part) => /\n(@@ [^]*)/.exec(part)?.[1] ?? "");
}

function bounded(changed: readonly Change[]): ChangedFile[] {
  let room = ALL_PATCHES;
  return changed.map((file) => {
    const changes = file.additions + file.deletions;
    const patch = file.patch.slice(0, Math.min(room, LONGEST_PATCH)).toWellFormed();
    room -= patch.length;
    const isCut = patch.length < file.patch.length || patch === "" && changes > 0;
    return { ...file, changes, patch, ...isCut && { truncated: true } };
  });
}
