import { getEventListeners } from "node:events";
import { onAbort } from "../../lib/base/abort.ts";
import { assert, test } from "../support.ts";

test("callbacks share one listener, which goes with the last of them", () => {
  const controller = new AbortController();
  const listeners = () => getEventListeners(controller.signal, "abort").length;
  const heard = [];
  const listen = (name) => onAbort(controller.signal, () => heard.push(name));
  const stops = ["a", "b"].map(listen);
  assert.equal(listeners(), 1);
  stops.forEach((stop) => stop());
  assert.equal(listeners(), 0);

  listen("c");
  stops[0]();
  listen("d");
  controller.abort();
  listen("late");
  assert.deepEqual(heard, ["c", "d", "late"]);
});
