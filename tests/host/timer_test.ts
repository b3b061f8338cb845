import { after, pause } from "../../lib/host/timer.ts";
import { assert, test, until } from "../support.ts";

test("a pause that is too long for a timer does not end at once", async () => {
  const stop = new AbortController();
  const long = pause(2 ** 31, stop.signal).then(() => "long");
  const first = await Promise.race([long, pause(20).then(() => "short")]);
  stop.abort();
  await long;
  assert.equal(first, "short");
});

test("timers fire, or are cancelled, however many came before", async () => {
  const fired = [];
  for (let index = 0; index < 1200; index++) {
    const cancel = after(1, () => fired.push(index));
    if (index % 400 > 0) cancel();
  }
  await new Promise((resolve) => after(50, resolve));
  await until(() => fired.length >= 3);
  assert.deepEqual(fired.sort((a, b) => a - b), [0, 400, 800]);
});
