import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { Inbox } from "../../lib/workflow/triggers/inbox.ts";
import { scheduleTrigger } from "../../lib/workflow/triggers/schedule.ts";
import { assert, failure, test, until } from "../support.ts";
import { notes, served, traceIn } from "./support.ts";

const HOUR_MS = 3_600_000;
const job = (keys, rest = {}) => ({
  scheduler: { cron: { daily: { workflow: "got", ...keys } }, ...rest },
  steps: { got: { type: "noop" } },
});

/** The first deliveries of a file, on a clock that only its pauses move. */
async function ticks(dir, workflow, { from, count, asleepMs = 0 }) {
  const definition = await readDefinition(dir.write({ "w.yaml": JSON.stringify(workflow) }));
  let now = Date.parse(from);
  const pause = (ms) => {
    now += ms + asleepMs;
    asleepMs = 0;
    return Promise.resolve();
  };
  const trigger = scheduleTrigger(definition, settingsFor({}), { now: () => now, pause });
  const [deliveries, stop] = [[], new AbortController()];
  await trigger.watch((delivery) => {
    if (deliveries.push(delivery) === count) stop.abort();
    return Promise.resolve("stored");
  }, stop.signal);
  return deliveries;
}

async function times(...args) {
  return (await ticks(...args)).map(({ payload }) => payload.at.slice(5, 16));
}

test("a schedule is in UTC, or in the zone of the file or the job", async (dir) => {
  const [schedule, day] = ["0 9 * * 1-5", { from: "2026-03-06T00:00Z", count: 2 }];
  const york = { default_timezone: "America/New_York" };
  assert.deepEqual(await times(dir, job({ schedule }), day), ["03-06T09:00", "03-09T09:00"]);
  assert.deepEqual(await times(dir, job({ schedule }, york), day), ["03-06T14:00", "03-09T13:00"]);
  assert.deepEqual(
    await times(dir, job({ schedule, timezone: "Asia/Kolkata" }, york), day),
    ["03-06T03:30", "03-09T03:30"],
  );
});

test("a daily job runs once on the days when the clocks change", async (dir) => {
  const workflow = job({ schedule: "30 2 * * *", timezone: "Europe/Paris" });
  assert.deepEqual(
    await times(dir, workflow, { from: "2026-03-28T12:00Z", count: 2 }),
    ["03-29T01:00", "03-30T00:30"],
  );
  assert.deepEqual(
    await times(dir, workflow, { from: "2026-10-24T12:00Z", count: 2 }),
    ["10-25T00:30", "10-26T01:30"],
  );
});

test("ticks that were missed are not made up", async (dir) => {
  const clock = { from: "2026-01-01T00:10Z", count: 2, asleepMs: 5 * HOUR_MS };
  assert.deepEqual(
    await times(dir, job({ schedule: "0 * * * *" }), clock),
    ["01-01T06:00", "01-01T07:00"],
  );
});

test("a tick is stored once, and not while the job's last run lasts", async (dir) => {
  const clock = { from: "2026-01-01T00:00Z", count: 2 };
  const [first, second] = await ticks(dir, job({ schedule: "* * * * *" }), clock);
  using inbox = await Inbox.open(dir.at("w.yaml"));
  assert.equal(await inbox.add(first, 9), "stored");
  const taken = await inbox.take(["schedule"]);
  assert.equal(await inbox.add(second, 9), "busy");
  await inbox.end(taken);
  assert.equal(await inbox.add(first, 9), "repeated");
  assert.equal(await inbox.add(second, 9), "stored");
});

test("a tick runs its step and dependents, with the job's inputs", ["unix"], async (dir) => {
  const schedule = "* * * * * *";
  await using server = await served(dir, {
    ...job({ schedule, inputs: { who: "Ada" } }),
    steps: {
      got: { type: "noop", on: "schedule" },
      greet: notes("{{ schedule.name }} {{ inputs.who }}"),
      own: notes("{{ schedule.name }} {{ event.name }}", { schedule, depends_on: [] }),
      apart: notes("apart", { depends_on: [] }),
    },
  });
  assert.equal(server.url, undefined);
  // One job may run twice before the other has run once.
  await until(() => new Set(server.runs.map(({ cause }) => cause)).size === 2);
  assert.deepEqual(new Set(traceIn(dir)), new Set(["daily Ada", "own schedule"]));
});

test("a bad schedule is refused, with its place", async (dir) => {
  const cases = [
    [{ schedule: "daily" }, /workflow.yaml:1:\d+[^]*"daily" is no schedule/],
    [{ schedule: "61 * * * *" }, /is no schedule/],
    [{ schedule: "0 0 31 2 *" }, /never comes/],
    [{ schedule: "* * * * *", timezone: "Mars/Olympus" }, /is no time zone/],
    [{ schedule: "* * * * *", workflow: "gto" }, /gto/],
    [{ schedule: "* * * * *", enabled: false }, /nothing in it starts a run/],
  ];
  for (const [keys, message] of cases) {
    assert.match((await failure(served(dir, job(keys)))).message, message);
  }
});
