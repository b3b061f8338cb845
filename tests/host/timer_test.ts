import { pause } from "../../lib/host/timer.ts";
import { assert, test } from "../support.ts";

test("a pause that is too long for a timer does not end at once", async () => {
  const stop = new AbortController();
  const long = pause(2 ** 31, stop.signal).then(() => "long");
  const first = await Promise.race([long, pause(20).then(() => "short")]);
  stop.abort();
  await long;
  assert.equal(first, "short");
});
