// Workers for the tests: in this process, or as processes that can be killed.
import { startWorker } from "../../queue.ts";
import { definition, UKIRYU, until } from "../support.ts";

const command = (name, effect) => ({
  name,
  effect,
  end_of_options: false,
  options: [
    { name: "script", cli: "-c", required: true },
    { name: "pin", cli: "--pin", secret: true, aliases: ["code"] },
  ],
  flags: [{ name: "online", cli: "--online", network: true }],
});

/** A shell whose commands claim an effect, so that a test can be a call of either kind. */
export function shellFile(dir) {
  const commands = [command("read", "read"), command("write", "write"), command("run", "execute")];
  return dir.write({ ".tools/sh.yaml": definition(commands, { name: "sh" }) });
}

export function call(dir, command, script, options = {}, rest = {}) {
  return {
    tool: "sh",
    command,
    params: { script },
    options: { cwd: dir.path, ...options },
    ...rest,
  };
}

export function workerHere(dir, url, { policy, ...options } = {}) {
  const definitions = [shellFile(dir)];
  return startWorker(url, {
    ...{ definitions, tools: ["sh"], policy: { roots: [dir.path], ...policy } },
    ...options,
  });
}

/** `ukiryu worker`, once it is ready. `said` waits for words on its stderr. */
export async function workerProcess(dir, url, name, flags = [], env = {}) {
  const [program, ...words] = UKIRYU;
  const log = `.${name}.log`;
  dir.write({ [log]: "" });
  const child = dir.spawn("sh", [
    ...["-c", `exec "$@" 2> ${log}`, "sh", program, ...words],
    ...["worker", "--queue", url, "--name", name, "-d", shellFile(dir), "--tools", "sh", ...flags],
  ], { env });
  let isOver = false;
  const ended = child.output().finally(() => isOver = true);
  const said = (words) => until(() => isOver || dir.read(log).includes(words));
  await said("is ready");
  if (isOver) throw new Error(dir.read(log));
  return {
    said,
    ended,
    kill: (signal) => child.kill(signal),
    async [Symbol.asyncDispose]() {
      if (!isOver) child.kill("SIGKILL");
      await ended;
    },
  };
}
