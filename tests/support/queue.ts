// Workers and senders for the tests: in this process, or as processes that can be killed.
import { startWorker } from "../../queue.ts";
import { assert, definition, text, UKIRYU, until } from "../support.ts";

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

/** `ukiryu worker`, once it is ready. It has the shell, unless `tool` gives a name and a file. */
export async function workerProcess(dir, url, name, { flags = [], tool, ...options } = {}) {
  const { name: tools, file } = tool ?? { name: "sh", file: shellFile(dir) };
  const args = ["worker", "--queue", url, "--name", name, "-d", file, "--tools", tools, ...flags];
  const worker = startUkiryu(dir, args, options);
  await worker.said("is ready");
  return worker;
}

let logs = 0;

/** Our command line, which is killed if it outlasts the test. `said` waits for words on its stderr. */
export function startUkiryu(dir, args, options?) {
  const log = `.stderr-${logs++}`;
  const words = ["-c", 'exec "$@" 2> "$0"', dir.write({ [log]: "" }), ...UKIRYU, ...args];
  const child = dir.spawn("sh", words, options);
  let isOver = false;
  const ended = child.output().then(({ code, stdout }) => {
    isOver = true;
    return { code, stdout: text(stdout), stderr: dir.read(log) };
  });
  return {
    ended,
    kill: (signal) => child.kill(signal),
    async said(words) {
      await until(() => isOver || dir.read(log).includes(words));
      assert.ok(dir.read(log).includes(words), dir.read(log));
    },
    async [Symbol.asyncDispose]() {
      try {
        child.kill("SIGKILL");
      } catch {
        // It has ended already.
      }
      await ended;
    },
  };
}

/** Waits until Redis holds just so many calls of the one sender, running ones included. */
export function untilWaiting(redis, count) {
  return until(async () => {
    const [key] = await redis.command("keys", "ukiryu:calls:*");
    return key && await redis.command("hlen", key) === count;
  });
}

export const jsonLines = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join("");
export const parseLines = (lines) =>
  lines.split("\n").filter(Boolean).map((line) => JSON.parse(line));
