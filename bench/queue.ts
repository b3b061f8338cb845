// Times `batch --queue` beside a local batch, one worker beside eight, and what a job costs Redis.
import { join } from "node:path";
import { readLines } from "../lib/base/text/utf8.ts";
import { fail } from "../scripts/deno.ts";
import { printTimes, race } from "./measure.ts";
import { folder, run, UKIRYU, write } from "./stage.ts";

const CALLS = 2000;
const ROUNDS = 3;
const JOBS = navigator.hardwareConcurrency;
const WAITS = 160;
const WAIT_SECONDS = 0.25;

export async function benchQueue(): Promise<void> {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = listener.addr;
  listener.close();
  const args = ["--bind", "127.0.0.1", "--port", String(port), "--save", ""];
  await using redis = new Deno.Command("redis-server", { args, cwd: folder, stdout: "piped" })
    .spawn();
  await untilReady(redis.stdout);
  const url = `redis://127.0.0.1:${port}`;
  await smallCalls(url);
  await waitingCalls(url);
}

/** Redis and a worker both say when they are ready. */
async function untilReady(log: ReadableStream<Uint8Array>): Promise<void> {
  const lines = readLines(log);
  for (let line = await lines.next(); !line.done; line = await lines.next()) {
    if (/\bready\b/i.test(line.value)) return;
  }
  fail("Redis or a worker did not start.");
}

async function smallCalls(url: string): Promise<void> {
  const batch = batchOf("sorts.jsonl", CALLS, { tool: "sort", params: { inputs: ["small.txt"] } });
  const local = [...batch, "--jobs", String(JOBS)];
  const queued = [...batch, "--queue", url];
  await using workers = await startWorkers(url, { count: 1, flags: ["--jobs", String(JOBS)] });
  const contenders = { "`batch`": () => run(local), "`batch --queue`": () => run(queued) };
  printTimes(`${CALLS} calls, ${JOBS} at once`, await race(contenders, ROUNDS));

  const [redisBefore, workerBefore] = [await redisSeconds(url), secondsOf(workers.pids[0])];
  const sender = await timed(queued);
  const redis = await redisSeconds(url) - redisBefore;
  const worker = secondsOf(workers.pids[0]) - workerBefore;
  const costs = {
    "`batch`, with the tool": await timed(local),
    "`batch --queue`, in all": sender + worker + redis,
    "The sender": sender,
    "The worker, with the tool": worker,
    "Redis": redis,
  };
  const each = Object.entries(costs).map(([name, seconds]) => [name, seconds * 1000 / CALLS]);
  printTimes("Processor time for each call", Object.fromEntries(each));
  console.log(`\nOne core of Redis is full at ${Math.round(CALLS / redis)} calls a second.`);
}

async function waitingCalls(url: string): Promise<void> {
  const commands = [{ name: "wait", effect: "read", arguments: [{ name: "seconds" }] }];
  const profiles = [{ name: "default", commands }];
  write("sleep.yaml", JSON.stringify({ name: "sleep", version: "generic", profiles }));
  const request = { tool: "sleep", params: { seconds: String(WAIT_SECONDS) } };
  const batch = [...batchOf("waits.jsonl", WAITS, request), "--queue", url];
  const times: Record<string, number> = {};
  for (const count of [8, 1]) {
    await using _workers = await startWorkers(url, {
      count,
      flags: ["--jobs", "1", "-d", "sleep.yaml", "--tools", "sleep"],
    });
    const start = performance.now();
    await run(batch);
    times[count === 1 ? "1 worker" : `${count} workers`] = performance.now() - start;
  }
  printTimes(`${WAITS} calls that wait ${WAIT_SECONDS} s`, times);
}

function batchOf(file: string, calls: number, request: object): string[] {
  write(file, `${JSON.stringify(request)}\n`.repeat(calls));
  return [...UKIRYU, "batch", file];
}

async function startWorkers(
  url: string,
  { count, flags }: { count: number; flags: readonly string[] },
): Promise<AsyncDisposable & { pids: number[] }> {
  const [program, ...args] = [...UKIRYU, "worker", "--queue", url, ...flags];
  const children = Array.from(
    { length: count },
    () => new Deno.Command(program, { args, cwd: folder, stderr: "piped" }).spawn(),
  );
  await Promise.all(children.map(({ stderr }) => untilReady(stderr)));
  return {
    pids: children.map(({ pid }) => pid),
    async [Symbol.asyncDispose](): Promise<void> {
      for (const child of children) child.kill();
      await Promise.all(children.map(({ status }) => status));
    },
  };
}

/** The processor time of a command, and of all that it starts. */
async function timed(command: readonly string[]): Promise<number> {
  await run(["/usr/bin/time", "-f", "%U %S", "-o", "cpu", ...command]);
  return sum(Deno.readTextFileSync(join(folder, "cpu")).trim().split(" "));
}

/** The same so far, for a process that is running. Linux counts it in hundredths. */
function secondsOf(pid: number): number {
  const fields = Deno.readTextFileSync(`/proc/${pid}/stat`).split(") ")[1].split(" ");
  return sum(fields.slice(11, 15)) / 100;
}

async function redisSeconds(url: string): Promise<number> {
  const info = await run(["redis-cli", "-u", url, "INFO", "cpu"]);
  return sum(info.match(/(?<=^used_cpu_(?:sys|user):)[\d.]+/gm) ?? []);
}

function sum(numbers: readonly string[]): number {
  return numbers.reduce((total, each) => total + Number(each), 0);
}
