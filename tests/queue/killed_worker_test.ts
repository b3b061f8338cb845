import { assert, test, until } from "../support.ts";
import { make, say, startFleet } from "../support/fleet.ts";

test(
  "queue: tool steps run sandboxed on two workers, and finish after one is killed",
  ["linux", "redis-server", "bwrap"],
  async (dir) => {
    await using fleet = await startFleet(dir, { flags: ["--sandbox"] });
    const { redis, cwd, tool, workers } = fleet;
    const waits = [0, 1, 2, 3].map((index) => `wait-strict${index}`);
    const steps = {
      list: { type: "script", content: `return ${JSON.stringify(waits)}`, forEach: true },
      each: {
        ...{ type: "tool", ...make("{{ outputs.list }}"), depends_on: "list" },
        on_fail: { retry: { max: 1 } },
      },
      peek: { type: "tool", ...say("peek"), depends_on: "each", fanout: "reduce" },
    };
    dir.write({ "work/flow.yaml": JSON.stringify({ steps }), "outside.txt": "seen" });
    const args = ["run", "flow.yaml", "-d", tool, "--queue", redis.url, "--debug"];
    const running = dir.ukiryu(args, { cwd, env: { XDG_STATE_HOME: dir.at("state") } });

    // Each worker has two places, so each is now in the middle of two calls.
    await until(() => waits.every((name) => dir.has(`work/pid-${name}`)));
    workers.a.kill("SIGKILL");
    await workers.a.ended;
    dir.write({ "work/go": "" });

    const { code, stdout, stderr } = await running;
    assert.equal(code, 0, stderr);
    assert.deepEqual(waits.map((name) => dir.read(`work/${name}.txt`).trim()), waits);
    assert.equal(dir.read("work/made.log").trim().split("\n").length, 6, "two were run again");
    assert.match(stderr, /peek called .* on b$/m);
    assert.match(stdout + stderr, /unseen/);
  },
);
