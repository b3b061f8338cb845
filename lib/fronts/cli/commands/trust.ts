import { type TrustScore, trustScores, USUAL_RUNS } from "../../../action/trust/score.ts";
import { count, sentences, show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { command, FORMAT, misuse } from "../command.ts";
import { facts, report, section, table } from "../report.ts";
import { complain } from "../terminal.ts";

const MOST_FAILING = 10;

export default command({
  args: ["[TOOL]"],
  details:
    "The score is the share of checks that held. From 0.95 a tool is Trusted, from 0.80 Unstable, and below that Unreliable. TOOL may be a workflow's name.",
  flags: {
    last: { value: "N", help: `How many runs of each tool count; ${USUAL_RUNS} if not given` },
    ...FORMAT,
  },
  async run({ format, last: given = String(USUAL_RUNS) }, [tool]) {
    if (!/^\d+$/.test(given)) throw misuse(`--last is ${show(given)}, expected a number of runs.`);
    const last = Number(given);
    const all = await trustScores({ last });
    const scores = all.filter((score) => tool === undefined || score.tool === tool);
    if (tool !== undefined && scores.length === 0) {
      const suggestion = didYouMean(tool, all.map((score) => score.tool));
      complain(sentences(`No run of ${show(tool)} with assertions is on record.`, suggestion));
      return 1;
    }
    report(format, { last, tools: scores.map(dataOf) }, () => {
      if (scores.length === 0) return ["No run with assertions is on record."];
      return [
        ...tool === undefined ? overview(scores, last) : details(scores[0], last),
        ...failing(scores),
      ];
    });
  },
});

function dataOf({ lastRunAt, failing, ...rest }: TrustScore): unknown {
  return { ...rest, last_run_at: lastRunAt.toISOString(), failing };
}

function overview(scores: readonly TrustScore[], last: number): string[] {
  const rows = scores.map((each) => [
    ...[each.tool, figureOf(each), labelOf(each)],
    ...[`${each.passed} of ${each.total}`, String(each.runs)],
  ]);
  return [
    ...table([["TOOL", "SCORE", "LABEL", "CHECKS HELD", "RUNS"], ...rows]),
    "",
    `Over each tool's last ${count(last, "run")} with assertions, at most.`,
  ];
}

function details(score: TrustScore, last: number): string[] {
  return facts({
    Tool: score.tool,
    Score: `${figureOf(score)} (${labelOf(score)})`,
    "Checks held": `${score.passed} of ${score.total}`,
    Runs: `the last ${score.runs} with assertions, of at most ${last}`,
  });
}

function failing(scores: readonly TrustScore[]): string[] {
  const worst = scores.flatMap((score) => score.failing).sort((a, b) => b.failed - a.failed);
  const rows = worst.slice(0, MOST_FAILING)
    .map(({ check, failed, total }) => [`${failed} of ${total}`, check]);
  return section("Checks that fail most", table(rows, "  "));
}

/** Rounded down, so that no score is shown as 0.95 and yet is not trusted. */
function figureOf({ passed, total }: TrustScore): string {
  return (Math.floor(passed * 100 / total) / 100).toFixed(2);
}

function labelOf({ label }: TrustScore): string {
  return label[0].toUpperCase() + label.slice(1);
}
