// Too long for the usual suite, so CI runs it by name.
import fs from "node:fs";
import { readLines } from "../../lib/base/text/utf8.ts";
import { assert, test, text, UKIRYU, until } from "../support.ts";
import { make, say, startFleet } from "../support/fleet.ts";
import { jsonLines, parseLines } from "../support/queue.ts";

const NEEDS = ["linux", "redis-server"];

test(
  "queue: 20,000 calls outlast a killed worker and a restart, in flat memory",
  NEEDS,
  async (dir) => {
    await using fleet = await startFleet(dir, { names: ["a", "b", "c"], persistent: true });
    const few = await send(2000, { fleet, dir });
    const many = await send(20_000, { fleet, dir }, [
      [5000, () => fleet.workers.a.kill("SIGKILL")],
      [10_000, () => fleet.redis.restart()],
    ]);
    console.log(`Peak MB with 2,000 and 20,000 calls: ${JSON.stringify({ few, many })}`);
    assert.ok(many.sender < few.sender * 1.5, "the sender's memory grew");
    assert.ok(many.redis < few.redis * 1.5, "the memory of Redis grew");
  },
);

test(
  "queue: a write whose worker is killed is lost, unless retries were asked for",
  NEEDS,
  async (dir) => {
    await using fleet = await startFleet(dir, { names: ["a", "b"] });
    const { redis, cwd, workers } = fleet;
    const start = (names, ...flags) =>
      dir.ukiryu(["batch", "--queue", redis.url, ...flags], {
        cwd,
        stdin: jsonLines(names.map(make)),
      });
    // Of four calls, the killed worker has two.
    for (const [victim, flags, failures] of [["a", [], 2], ["b", ["--retries", "1"], 0]]) {
      fs.rmSync(dir.at("work/go"), { force: true });
      if (victim === "b") await fleet.addWorker("c");
      const names = [0, 1, 2, 3].map((index) => `wait-${victim}${index}`);
      const running = start(names, ...flags);
      await until(() => names.every((name) => dir.has(`work/pid-${name}`)));
      workers[victim].kill("SIGKILL");
      await workers[victim].ended;
      dir.write({ "work/go": "" });
      const codes = parseLines((await running).stdout).map((line) => line.error_code);
      assert.equal(codes.length, 4);
      assert.deepEqual(codes.filter(Boolean), Array(failures).fill("call_lost"));
    }
  },
);

/** Each upset comes once that many results are out. Gives the peaks of memory in MB. */
async function send(count, { fleet: { redis, cwd }, dir }, upsets = []) {
  const texts = Array.from({ length: count }, (_, index) => `n${index}`);
  const file = dir.write({ "calls.jsonl": jsonLines(texts.map(say)) });
  const child = dir.spawn(UKIRYU[0], [...UKIRYU.slice(1), "batch", file, "--queue", redis.url], {
    cwd,
    // V8 otherwise enlarges its heap by how fast the machine is, whatever the sender keeps.
    env: { DENO_V8_FLAGS: "--max-semi-space-size=4,--heap-growing-percent=20" },
  });
  const stderr = new Response(child.stderr).bytes();
  const peaks = { sender: 0, redis: 0 };
  let answered = 0;
  for await (const line of readLines(child.stdout)) {
    const { output, error, worker } = JSON.parse(line);
    assert.deepEqual([error, output.stdout], [null, `${texts[answered]}\n`]);
    assert.match(worker, /^[abc]$/);
    answered++;
    if (answered % 250 === 0 && answered < count) {
      peaks.sender = Math.max(peaks.sender, peakOf(child.pid));
      peaks.redis = Math.max(peaks.redis, await redisPeak(redis));
    }
    await upsets.find(([after]) => after === answered)?.[1]();
  }
  assert.equal((await child.status).code, 0, text(await stderr));
  assert.equal(answered, count);
  assert.ok(peaks.sender > 0, "the sender's memory was never read");
  return peaks;
}

/** The sender may have ended while its last results are still in the pipe. */
function peakOf(pid) {
  try {
    const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"));
    return Math.round(kilobytes / 1000);
  } catch {
    return 0;
  }
}

async function redisPeak(redis) {
  const info = await redis.command("INFO", "memory");
  return Math.round(/used_memory_peak:(\d+)/.exec(info)[1] / 1e4) / 100;
}
