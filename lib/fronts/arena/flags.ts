// What `ukiryu test` needs to know before it loads anything of scenarios.
import { DATA_LIMITS } from "../../base/document/limits.ts";
import { decodeLoosely } from "../../base/encoding/loosely.ts";
import { show } from "../../base/text/phrase.ts";
import { DATA_FILE, paths } from "../../host/path.ts";
import { optionalStat, readBounded } from "../../host/read.ts";
import { misuse } from "../cli/command.ts";
import { MODEL_FLAGS } from "../cli/model_flags.ts";
import { POLICY_FLAGS } from "../cli/policy_flags.ts";

const { root, allow, audit, definition } = POLICY_FLAGS;

export const ARENA_FLAGS = {
  scenario: { value: "NAME", many: true, help: "Run this scenario of an Arena file only" },
  provider: { value: "NAME", many: true, help: "Run on this provider of an Arena file only" },
  metrics: { value: "FILE", help: "Write the scores of the pack's evals here, for Prometheus" },
  ...MODEL_FLAGS,
  root,
  "read-only": POLICY_FLAGS["read-only"],
  allow,
  audit,
  sandbox: POLICY_FLAGS.sandbox,
  definition,
} as const;

const PARTS = ["Scenario", "Eval", "Provider", "Persona", "PromptConfig", "Tool"];

/** The Arena file that a target is, or that it holds if it is a folder. */
export function arenaFileOf(target: string): string | undefined {
  if (/(?:^|[./\\])arena\.(?:ya?ml|json)$/i.test(target)) return target;
  if (optionalStat(target)?.isDirectory) {
    return ["config.arena.yaml", "arena.yaml"].map((name) => paths.join(target, name))
      .find((file) => optionalStat(file));
  }
  if (!DATA_FILE.test(target) || !optionalStat(target)?.isFile) return undefined;
  const text = textOf(target);
  const kinds = [...text.matchAll(/(?:^kind|"kind")\s*:\s*["']?(\w+)/gm)].map((each) => each[1]);
  if (kinds.includes("Arena")) return target;
  // With a slip in its kind, or none, it is still no definition of a tool.
  if (!PARTS.includes(kinds[0])) {
    return /^apiVersion: *["']?promptkit\b/m.test(text) ? target : undefined;
  }
  if (!/apiVersion|metadata/.test(text)) return undefined;
  throw misuse(
    `${show(target, 200)} is one part of a project. Give the Arena file that lists it, ` +
      "and choose a scenario with --scenario.",
  );
}

/** Whoever reads it next says why it cannot be read. */
function textOf(file: string): string {
  try {
    return decodeLoosely(readBounded(file, DATA_LIMITS.bytes) ?? new Uint8Array());
  } catch {
    return "";
  }
}
