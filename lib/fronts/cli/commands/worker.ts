import { count } from "../../../base/text/phrase.ts";
import { mayEndAnyProcess } from "../../../host/permissions.ts";
import { onInterruption } from "../../../host/system.ts";
import { isTerminal } from "../../../host/terminal.ts";
import type { WorkerInfo } from "../../queue/messages.ts";
import type { Worker } from "../../queue/worker.ts";
import { command, FORMAT, misuse, TRACING } from "../command.ts";
import { limitsFrom, POLICY_FLAGS } from "../policy_flags.ts";
import { report, table } from "../report.ts";
import { stderr } from "../terminal.ts";

export default command({
  details: "Ctrl-C lets its calls finish, and a second ends them. " +
    "UKIRYU_QUEUE_PASSWORD may hold the password.",
  flags: {
    queue: { value: "URL", help: "Take calls from this Redis: redis://HOST or rediss://HOST" },
    ca: { value: "FILE", help: "Trust these authorities for rediss://; or set UKIRYU_QUEUE_CA" },
    name: { value: "NAME", help: "Name the worker in its results" },
    list: { help: "Show the workers that are there, and run nothing" },
    ...POLICY_FLAGS,
    tools: { ...POLICY_FLAGS.tools, help: "Offer only these tools" },
    ...FORMAT,
    ...TRACING,
  },
  async run({ queue: url, ca: caFile, name, list, format, ...flags }) {
    if (url === undefined) throw misuse("Say which Redis with --queue redis://HOST.");
    if (list) {
      const { openQueue } = await import("../../queue/sender.ts");
      await using sender = await openQueue(url, { caFile });
      const workers = await sender.workers();
      return report(format, workers, () => linesOf(workers));
    }
    const { startWorker } = await import("../../queue/worker.ts");
    // A terminal sends Ctrl-C to our whole group, and the tools are to finish.
    const processGroup = mayEndAnyProcess() && (isTerminal("stdin") || isTerminal("stderr"));
    const worker = await startWorker(url, { ...limitsFrom(flags), caFile, name, processGroup });
    await workUntilInterrupted(worker);
  },
});

function workUntilInterrupted(worker: Worker): Promise<void> {
  const { name, jobs, tools } = worker.info;
  const { promise, resolve } = Promise.withResolvers<void>();
  let interruptions = 0;
  onInterruption(() => {
    if (interruptions++ > 0) return resolve(worker.abort());
    stderr.line("Finishing the calls that are running. Ctrl-C again ends them.");
    resolve(worker.close());
  });
  stderr.line(`${name} is ready: ${count(tools.length, "tool")}, ${jobs} at once.`);
  return promise;
}

function linesOf(workers: readonly WorkerInfo[]): string[] {
  if (workers.length === 0) return ["No worker is there."];
  const rows = workers.map(({ name, host, jobs, policy, tools }) => {
    const { roots = [], allow = [], readOnly, sandbox } = policy;
    const limits = [readOnly && "read-only", sandbox && "sandbox", ...allow].filter(Boolean);
    const names = tools.length > 6 ? count(tools.length, "tool") : tools.map(({ name }) => name);
    return [name, host, String(jobs), String(names), roots.join(","), limits.join(",")];
  });
  return table([["NAME", "HOST", "JOBS", "TOOLS", "ROOTS", "POLICY"], ...rows]);
}
