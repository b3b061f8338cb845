// From the words of a command line to what is to be run.
import { absolute } from "../../host/path.ts";
import { statOf } from "../../host/read.ts";
import { isRemote } from "../../base/text/address.ts";
import type { Mapping } from "../../base/document/document.ts";
import { either, show } from "../../base/text/phrase.ts";
import { rootsOf } from "../../action/policy/fence.ts";
import type { Request, StoredRun } from "../../workflow/journal/store.ts";
import { type Flag, misuse } from "../cli/command.ts";
import { isGiven } from "../cli/fence_flags.ts";
import { LASTING_FLAGS, type RunFlags, SELECTING_FLAGS } from "./flags.ts";

export interface Order {
  readonly file: string;
  /** The inputs, each as `name=value`. */
  readonly pairs: readonly string[];
  readonly flags: RunFlags;
  readonly resumed?: { readonly run: StoredRun; readonly request: Request };
}

const USUAL_FILES = ["visor.yaml", ".visor.yaml", "visor.yml", ".visor.yml"];

export async function orderFrom(flags: RunFlags, args: readonly string[]): Promise<Order> {
  const { resume, config } = flags;
  checkDebugging(flags);
  // A bare --resume has taken the word after it, which may be the file or an input.
  const isId = !!resume && /^\w+$/.test(resume) && !statOf(resume)?.isFile;
  const words = resume && !isId ? [resume, ...args] : args;
  const pairs = words.filter((word) => word.includes("=") && !statOf(word)?.isFile);
  const [file, extra] = [...config ? [config] : [], ...words.filter((it) => !pairs.includes(it))];
  if (extra !== undefined) {
    throw misuse(`Unexpected argument ${show(extra)}. Give one file, and inputs as name=value.`);
  }
  if (resume === undefined) return { file: file ?? usualFile(), pairs, flags };

  refuseWithResume(flags);
  const { findRun } = await import("../../workflow/journal/runs.ts");
  const folder = isGiven(flags.root) ? rootsOf({ roots: flags.root })[0] : absolute(".");
  const path = file === undefined || isRemote(file) ? file : absolute(file);
  const resumed = await findRun(isId ? resume : { folder, file: path });
  const given = Object.entries(flags).filter(([, value]) => isGiven(value));
  const merged = { ...resumed.request.notes, ...Object.fromEntries(given) };
  return { file: file ?? resumed.run.file, pairs, flags: merged, resumed };
}

/** The flags to keep with a run, which may be resumed from another folder. */
export function lastingFlags(flags: RunFlags): Mapping {
  const kept = Object.entries<Flag>(LASTING_FLAGS).flatMap(([name, flag]) => {
    const value = flags[name as keyof RunFlags];
    if (!isGiven(value)) return [];
    if (name === "queue") return [[name, withoutPassword(String(value))]];
    if (flag.value !== "FILE" && flag.value !== "DIR") return [[name, value]];
    return [[name, Array.isArray(value) ? value.map(absolute) : absolute(String(value))]];
  });
  return Object.fromEntries(kept);
}

function withoutPassword(address: string): string {
  return Object.assign(new URL(address), { password: "", search: "" }).href;
}

function usualFile(): string {
  const file = USUAL_FILES.find((name) => statOf(name));
  if (file) return file;
  throw misuse(`FILE is missing, and this folder has no ${either(USUAL_FILES.slice(0, 2))}.`);
}

function checkDebugging(flags: RunFlags): void {
  if (flags["debug-server"]) {
    const stray = (["watch", "dry-run", "graph"] as const).find((name) => flags[name]);
    if (stray) throw misuse(`--debug-server shows a run as it goes, so it takes no --${stray}.`);
  } else if (flags["debug-port"] !== undefined) throw misuse("--debug-port needs --debug-server.");
}

function refuseWithResume(flags: RunFlags): void {
  const names = [...Object.keys(SELECTING_FLAGS), "watch", "dry-run", "graph"];
  const stray = names.find((name) => isGiven(flags[name as keyof RunFlags]));
  if (stray) throw misuse(`--resume carries on a run as it began, so it takes no --${stray}.`);
}
