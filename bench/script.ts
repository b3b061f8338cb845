// Usage: deno run -A bench/script.ts
// Times 200 calls in one script beside the same calls in `batch`, with the built command.
import { join } from "node:path";
import { build } from "../scripts/build.ts";
import { fail, RUN_FLAGS, scratchFolder } from "../scripts/deno.ts";
import { printTimes, race } from "./measure.ts";

const CALLS = 200;
const ROUNDS = 9;
const JOBS = String(navigator.hardwareConcurrency);
const CALL = 'call("sort", { inputs: ["small.txt"] }).stdout';
const REQUEST = JSON.stringify({ tool: "sort", params: { inputs: ["small.txt"] } });

const folder = scratchFolder();
const program = await build(join(folder, "dist"));
const files = {
  "small.txt": "b\nc\na\n",
  "calls.jsonl": `${REQUEST}\n`.repeat(CALLS),
  "one.jsonl": REQUEST,
  "one.js": `return [${CALL}]`,
  "loop.js": `return range(0, ${CALLS}).map(() => ${CALL})`,
  "map.js": `return map(range(0, ${CALLS}), () => ${CALL}, ${JOBS})`,
};
for (const [name, text] of Object.entries(files)) Deno.writeTextFileSync(join(folder, name), text);

/** A contender that does less must not look fast. */
function ukiryu(calls: number, ...words: string[]): () => Promise<void> {
  const args = ["run", ...RUN_FLAGS, program, ...words];
  return async () => {
    const output = await new Deno.Command(Deno.execPath(), { args, cwd: folder }).output();
    const [stdout, stderr] = [output.stdout, output.stderr].map((b) => new TextDecoder().decode(b));
    const sorted = stdout.split(String.raw`a\nb\nc`).length - 1;
    if (!output.success || sorted < calls) fail(`${words.join(" ")} failed:\n${stderr}`);
  };
}

for (const [jobs, file] of [["1", "loop.js"], [JOBS, "map.js"]]) {
  const medians = await race({
    batch: ukiryu(CALLS, "batch", "calls.jsonl", "--jobs", jobs),
    script: ukiryu(CALLS, "script", file, "--jobs", jobs),
  }, ROUNDS);
  printTimes(`${CALLS} calls, ${jobs} at once`, medians);
}

printTimes(
  "One call",
  await race({
    batch: ukiryu(1, "batch", "one.jsonl"),
    script: ukiryu(1, "script", "one.js"),
  }, ROUNDS),
);
