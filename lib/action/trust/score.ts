// How far a tool can be trusted: the share of its assertions that have held lately.
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Entry } from "./entry.ts";
import { MOST_RUNS, readHistory } from "./history.ts";

/** How the assertions of a tool, or of a workflow, have turned out. */
export interface TrustScore {
  /** The name of the tool or the workflow. */
  readonly tool: string;
  /** `passed` divided by `total`. */
  readonly score: number;
  /** `trusted` from 0.95, `unstable` from 0.8, and `unreliable` below that. */
  readonly label: "trusted" | "unstable" | "unreliable";
  /** How many runs were counted. */
  readonly runs: number;
  /** How many checks held. */
  readonly passed: number;
  /** How many checks were made. */
  readonly total: number;
  /** When the latest of the runs ended. */
  readonly lastRunAt: Date;
  /** The checks that have failed, with the one that failed most first. */
  readonly failing: readonly {
    /** The command and the check, in the words of its file. */
    readonly check: string;
    /** How many times it failed. */
    readonly failed: number;
    /** How many times it was made. */
    readonly total: number;
  }[];
}

/** Which runs to score. */
export interface TrustOptions {
  /** Only those of this tool or workflow. */
  readonly tool?: string;
  /** How many of each one's latest runs that had assertions: up to 1,000. Absent: 100. */
  readonly last?: number;
}

export const USUAL_RUNS = 100;

/** The score of each tool and workflow that has a history, the lowest first. */
export async function trustScores(options: TrustOptions = {}): Promise<TrustScore[]> {
  const { tool, last = USUAL_RUNS } = options;
  if (!Number.isInteger(last) || last < 1 || last > MOST_RUNS) {
    const message = `"last" is ${show(last)}, expected a number of runs from 1 to ${MOST_RUNS}.`;
    throw new ValidationError("invalid_option", message);
  }
  const history = await readHistory();
  const wanted = history.filter((entry) => tool === undefined || entry.tool === tool);
  const byTool = Map.groupBy(wanted, (entry) => entry.tool);
  return Array.from(byTool.values(), (entries) => scoreOf(entries.slice(-last)))
    .sort((a, b) => a.score - b.score || (a.tool < b.tool ? -1 : 1));
}

function scoreOf(entries: readonly Entry[]): TrustScore {
  const checks = entries.flatMap((entry) => entry.checks);
  const tallies = new Map<string, { check: string; failed: number; total: number }>();
  for (const [check, hasHeld] of checks) {
    const { failed = 0, total = 0 } = tallies.get(check) ?? {};
    tallies.set(check, { check, failed: failed + (hasHeld ? 0 : 1), total: total + 1 });
  }
  const passed = checks.filter(([, hasHeld]) => hasHeld).length;
  const score = passed / checks.length;
  const { tool, at } = entries[entries.length - 1];
  return {
    tool,
    score,
    label: score >= 0.95 ? "trusted" : score >= 0.8 ? "unstable" : "unreliable",
    runs: entries.length,
    passed,
    total: checks.length,
    lastRunAt: new Date(at),
    failing: [...tallies.values()].filter(({ failed }) => failed > 0)
      .sort((a, b) => b.failed - a.failed),
  };
}
