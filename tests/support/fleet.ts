// A Redis and worker processes, with a tool that only they can run.
import fs from "node:fs";
import { openQueue } from "../../queue.ts";
import { definition, until } from "../support.ts";
import { workerProcess } from "./queue.ts";
import { startRedis } from "./redis.ts";

/**
 * `say` prints its text, and `make` writes it. A text that starts with `wait` waits for the file
 * `go`, and one with `strict` in it will not write over an old output.
 */
const SCRIPT = `
[ "$1" = --version ] && exec echo 1.0
verb=$1 text=$2
case $text in *strict*) [ -e "$3" ] && exit 9 ;; esac
[ "$verb" = make ] && echo "$text" >> made.log && echo half > "$3"
case $text in
  wait*) { echo $$ > "pid-$text"; } 2> /dev/null; until [ -e go -o ! -e "$PWD" ]; do sleep 0.05; done ;;
  fail*) echo "it failed" >&2; exit 1 ;;
  flaky*) [ -e "$text" ] || { : > "$text"; exit 1; } ;;
  peek*) cat ../outside.txt 2> /dev/null || echo unseen; exit ;;
  token) echo "\${#SOME_TOKEN}"; exit ;;
esac
if [ "$verb" = make ]; then echo "$text" > "$3"; else echo "$text"; fi`;

const TEXT = { name: "text", required: true };
const COMMANDS = [
  { name: "say", subcommand: "say", effect: "read", end_of_options: false, arguments: [TEXT] },
  {
    ...{ name: "make", subcommand: "make", effect: "write", end_of_options: false },
    arguments: [TEXT, { name: "output", type: "file", required: true }],
    outputs: ["output"],
  },
];

/** Calls run in the folder `work`. The definition is `errand.yaml`, and its program is on no PATH of ours. */
export async function startFleet(dir, { names = ["a", "b"], flags = [], ...server } = {}) {
  dir.program("bin/errand", SCRIPT);
  const tool = dir.write({ "errand.yaml": definition(COMMANDS, { name: "errand" }) });
  const cwd = dir.at("work");
  fs.mkdirSync(cwd);
  const stack = [];
  const fleet = {
    ...{ cwd, tool, workers: {} },
    redis: await startRedis(dir, server),
    async addWorker(name) {
      const worker = await workerProcess(dir, fleet.redis.url, name, {
        ...{ cwd, env: dir.first("bin"), flags: ["--jobs", "2", ...flags] },
        tool: { name: "errand", file: tool },
      });
      stack.push(fleet.workers[name] = worker);
      await until(async () => (await fleet.queue.workers()).some((each) => each.name === name));
    },
    async [Symbol.asyncDispose]() {
      // No tool may be left waiting.
      dir.write({ "work/go": "" });
      for (const part of stack.reverse()) await part[Symbol.asyncDispose]();
    },
  };
  stack.push(fleet.redis);
  try {
    fleet.queue = await openQueue(fleet.redis.url);
    stack.push(fleet.queue);
    await Promise.all(names.map(fleet.addWorker));
  } catch (error) {
    await fleet[Symbol.asyncDispose]();
    throw error;
  }
  return fleet;
}

export const say = (text) => ({ tool: "errand", command: "say", params: { text } });
export const make = (text) => ({
  ...{ tool: "errand", command: "make" },
  params: { text, output: `${text}.txt` },
});
