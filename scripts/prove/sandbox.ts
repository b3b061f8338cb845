// Runs the register's examples in the sandbox, and accounts for each one that fails there.
import { type TestResult, testTools } from "../../authoring.ts";
import { duration } from "../../lib/base/text/phrase.ts";
import { EMBEDDED } from "../../lib/catalog/register/embedded.ts";
import { MISSES } from "./misses.ts";

const KNOWN = new Map(Object.values(MISSES).flatMap((tools) => Object.entries(tools)));

/** Whether each tool that was named ran, and none has more misses than it is known to have. */
export async function proveInSandbox(named: readonly string[]): Promise<boolean> {
  const start = performance.now();
  const { results } = await testTools(named.length > 0 ? named : EMBEDDED.names(), {
    sandbox: true,
  });
  const ran = results.filter(({ status }) => status === "passed" || status === "failed");
  const failed = ran.filter(({ status }) => status === "failed");
  const unexplained = [...Map.groupBy(failed, ({ tool }) => tool)]
    .flatMap(([tool, own]) => own.length > (KNOWN.get(tool) ?? 0) ? own : []);
  const absent = named.filter((name) => !ran.some(({ tool }) => tool === name));
  const explained = failed.filter((result) => !unexplained.includes(result));
  const passed = ran.length - failed.length;
  console.log([
    ...unexplained.map(({ tool, implementation, command, name, message }) =>
      `FAILED ${tool} (${implementation}) ${command}: ${name}\n${message}`
    ),
    ...absent.map((name) => `${name} was not run.`),
    ...linesOfCauses(explained),
    `${toolsIn(ran).length - toolsIn(failed).length} of ${toolsIn(ran).length} tools miss none.`,
    `It took ${duration(performance.now() - start)}.`,
    `sandbox: ${passed} of ${ran.length} examples passed ` +
    `(${(100 * passed / ran.length).toFixed(1)}%)`,
  ].join("\n"));
  return unexplained.length === 0 && absent.length === 0;
}

function linesOfCauses(misses: readonly TestResult[]): string[] {
  return Object.entries(MISSES).flatMap(([cause, tools]) => {
    const own = misses.filter(({ tool }) => Object.hasOwn(tools, tool));
    return own.length > 0 ? `${cause}: ${own.length}, of ${toolsIn(own).join(", ")}.` : [];
  });
}

function toolsIn(results: readonly TestResult[]): string[] {
  return [...new Set(results.map(({ tool }) => tool))];
}
