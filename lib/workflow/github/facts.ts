// All that was found out about what set a run off. It is plain data, kept for when it is resumed.
import type { Mapping } from "../../base/document/document.ts";
import type { ChangedFile } from "./files.ts";
import { type Happening, pullRequestOf, type Usual, variablesOf } from "./variables.ts";

export interface Facts {
  /** Absent outside GitHub Actions. */
  readonly happening?: Happening;
  /** The pull request or the issue, or a commit in their shape. */
  readonly topic?: Mapping;
  readonly usual: Usual;
  readonly files: readonly ChangedFile[];
  readonly conversation?: Mapping;
}

export function contextOf({ happening, topic, usual, files, conversation }: Facts): Mapping {
  const pr = { ...pullRequestOf(topic, files, usual), diff: files.map(diffOf).join("") };
  return {
    ...happening ? variablesOf(happening, pr) : { pr },
    ...conversation && { conversation },
  };
}

/** A commit's message, as a pull request's title and body. */
export function topicOfCommit(message: string): Mapping {
  const [title, ...rest] = message.split("\n");
  return { title, body: rest.join("\n").trim() };
}

function diffOf({ path, previous_filename: old = path, patch }: ChangedFile): string {
  const [before, after] = [`a/${old}`, `b/${path}`].map(quotedIfOdd);
  return patch && `diff --git ${before} ${after}\n--- ${before}\n+++ ${after}\n${patch}\n`;
}

/** A name with a line break in it must not pass for lines of the diff. */
function quotedIfOdd(name: string): string {
  const quoted = JSON.stringify(name);
  return quoted === `"${name}"` ? name : quoted;
}
