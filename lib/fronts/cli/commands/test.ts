import { toJUnit } from "../../../authoring/test/junit.ts";
import type { Coverage, TestReport, TestResult } from "../../../authoring/test/types.ts";
import { testTools } from "../../../authoring/test/test.ts";
import { ARENA_FLAGS, arenaFileOf } from "../../arena/flags.ts";
import { SUITE_FLAGS, suiteFilesIn } from "../../suites/flags.ts";
import { command, misuse, REGISTER, SELECTION, TRACING, wholeNumber } from "../command.ts";
import { serialise, table, tallyLine, totalsBy } from "../report.ts";
import { exitCodeOfSignal, whenInterrupted } from "../signals.ts";
import { progressBar, showStatus, stdout } from "../terminal.ts";

const COLOURS = { passed: "green", failed: "red", skipped: "dim", unproven: "yellow" } as const;
const FOR_TOOLS = ["command", "no-probes", "implementation"];

export default command({
  args: ["[TOOL|FILE...]"],
  details:
    "Each test runs in a scratch folder. With no tool, it tests them all. An Arena file has its scenarios run on its models, and a workflow's file has its cases run. Exits with 1 if any test fails.",
  flags: {
    format: { short: "f", choices: ["text", "json", "junit"], help: "How to print the report" },
    jobs: { short: "j", value: "N", help: "Run this many tests at once" },
    command: { short: "c", value: "NAME", help: "Test this command only" },
    "no-probes": { help: "Run the examples and smoke tests alone" },
    verbose: { short: "v", help: "List every test, and not just those that need a look" },
    implementation: { ...SELECTION.implementation, help: "Test this implementation only" },
    ...REGISTER,
    ...ARENA_FLAGS,
    ...SUITE_FLAGS,
    sandbox: { help: "Make each call in the sandbox; of a tool's tests, run the examples alone" },
    ...TRACING,
  },
  async run({ format = "text", verbose, ...flags }, targets) {
    const arenas = targets.flatMap((target) => arenaFileOf(target) ?? []);
    const isArena = arenas.length > 0;
    const suites = isArena ? [] : suiteFilesIn(targets, flags);
    if (suites.length > 0) {
      refuseStray(flags, [...FOR_TOOLS, "scenario", "provider", "metrics"], "not for a workflow");
      const { testSuites } = await import("../../suites/test.ts");
      return await testSuites(suites, { ...flags, format, verbose });
    }
    refuseStray(flags, Object.keys(SUITE_FLAGS), "only for a workflow's tests");
    if (isArena && arenas.length < targets.length) {
      throw misuse("Test Arena files and tools in separate runs.");
    }
    if (isArena) {
      refuseStray(flags, FOR_TOOLS, "not for an Arena file");
      const { testArenas } = await import("../../arena/test.ts");
      return await testArenas(arenas, { ...flags, format, verbose });
    }
    refuseStray({ ...flags, sandbox: false }, Object.keys(ARENA_FLAGS), "only for an Arena file");
    const signal = whenInterrupted();
    let done = 0;
    const tested = await testTools(targets, {
      ...flags,
      jobs: wholeNumber("jobs", flags.jobs),
      probes: !flags["no-probes"],
      signal,
      onResult(result, total) {
        const needsLook = result.status === "failed" ||
          result.status === "unproven" && result.kind !== "example" ||
          result.message?.startsWith("Skipped");
        if (format === "text" && (verbose || needsLook) && !signal.aborted) {
          stdout.line(lineFor(result));
        }
        showStatus(`${progressBar(++done, total)} ${result.tool}`);
      },
    });
    showStatus("");
    if (signal.aborted) return exitCodeOfSignal(signal.reason);
    if (format === "json") stdout.write(serialise({ ...totals(tested), ...tested }, format));
    else stdout.write(format === "junit" ? toJUnit(tested) : summary(tested));
    return totals(tested).failed > 0 ? 1 : 0;
  },
});

function refuseStray(
  flags: Readonly<Record<string, unknown>>,
  others: readonly string[],
  why: string,
): void {
  const stray = others.find((name) => [flags[name]].flat().some(Boolean));
  if (stray) throw misuse(`--${stray} is ${why}.`);
}

function totals({ results }: TestReport): Record<string, number> {
  return totalsBy(Object.keys(COLOURS), results);
}

function lineFor(
  { status, tool, implementation, command, kind, name, message }: TestResult,
): string {
  const title = [
    tool,
    implementation !== "default" && `(${implementation})`,
    command,
    `${kind}: ${name}`,
  ].filter(Boolean).join(" ");
  return [
    `${stdout.paint(COLOURS[status], status)} ${title}`,
    ...message ? [message.replace(/^/gm, "    ")] : [],
  ].join("\n");
}

function summary(tested: TestReport): string {
  const proof = ({ installed, present, unproven }: Coverage): string =>
    installed ? `${present - unproven.length} of ${present} parameters proven` : "not installed";
  const rows = table(
    tested.coverage.map((
      each,
    ) => [each.tool, each.implementation, each.version ?? "", proof(each)]),
  );
  return [...rows, tallyLine(totals(tested)), ""].join("\n");
}
