// Runs every example and probe of the embedded register against the installed tools, and holds the
// outcome to the register's standard. With --write JOBS, it also writes docs/register.md from the
// run, and from that file of sample jobs. With --sandbox [TOOL...], it runs only the examples,
// each in the sandbox.
import { testTools } from "../authoring.ts";
import { duration } from "../lib/base/text/phrase.ts";
import { EMBEDDED } from "../lib/catalog/register/embedded.ts";
import { figuresOf } from "./prove/figures.ts";
import { page } from "./prove/page.ts";
import { proveInSandbox } from "./prove/sandbox.ts";

const LEAST_TOOLS = 200;
const LEAST_SHARE = 0.95;
const LEAST_WITH_DATA = 220;
/** Neither Debian nor npm has these. Any other tool that is missing is a gap in the proof. */
const NOT_PACKAGED = ["gl", "ripgrep-all"];

if (Deno.args[0] === "--sandbox") Deno.exit(await proveInSandbox(Deno.args.slice(1)) ? 0 : 1);

const start = performance.now();
let done = 0;
const report = await testTools(EMBEDDED.names(), {
  onResult({ status, tool, implementation, command, kind, name, message }, total) {
    if (status === "failed") {
      console.log(`FAILED ${tool} (${implementation}) ${command} ${kind}: ${name}\n${message}`);
    }
    if (++done % 1000 === 0) console.log(`${done} of ${total} tests run`);
  },
});

const figures = await figuresOf(report);
const { tools, provenTools, present, proven, withData, tally } = figures;
const problems = [
  provenTools.length < LEAST_TOOLS && `Fewer than ${LEAST_TOOLS} tools are proven.`,
  proven < LEAST_SHARE * present && `Under ${100 * LEAST_SHARE}% of the parameters are proven.`,
  withData < LEAST_WITH_DATA && `Fewer than ${LEAST_WITH_DATA} commands return data.`,
  ...[...tools.keys()].filter((name) => !provenTools.includes(name) && !NOT_PACKAGED.includes(name))
    .map((name) => `${name} was not run.`),
  ...report.results.filter(({ kind, status, message }) =>
    message?.startsWith("Skipped") || kind === "settings" && status === "unproven"
  ).map(({ tool, name, message }) => `${tool}: ${name}: ${message}`),
].filter(Boolean);

const [flag, jobs] = Deno.args;
if (flag === "--write") Deno.writeTextFileSync("docs/register.md", page(report, figures, jobs));
const slowest = [...Map.groupBy(report.results, ({ tool }) => tool)]
  .map(([tool, own]) => ({ tool, ms: own.reduce((sum, { durationMs }) => sum + durationMs, 0) }))
  .sort((a, b) => b.ms - a.ms).slice(0, 10).map(({ tool, ms }) => `${tool} ${duration(ms)}`);
console.log([
  ...problems,
  `${provenTools.length} of ${tools.size} tools and ${proven} of ${present} parameters are proven.`,
  `It took ${duration(performance.now() - start)}. The slowest: ${slowest.join(", ")}.`,
  `register: ${tally.passed} passed, ${tally.failed} failed, ${tally.others} skipped`,
].join("\n"));
Deno.exit(problems.length > 0 || tally.failed > 0 ? 1 : 0);
