// What a resumed run repeats, and what it takes from before.
import { assert, test } from "../support.ts";
import { gives, run, says } from "./sketches.ts";

/** Runs a workflow several times in one folder, each time carrying on from the outcomes so far. */
function resumable(steps, dir) {
  const stored = new Map();
  const onEvent = ({ type, task, outcome }) =>
    type === "task_ended" && stored.set(task.id, outcome);
  return async (settings = {}) => {
    dir.write({ "trace.txt": "" });
    const hear = (event) => (onEvent(event), settings.onEvent?.(event));
    return await run(steps, {
      cwd: dir.path,
      recall: (id) => stored.get(id),
      ...settings,
      onEvent: hear,
    });
  };
}

test("a resumed run repeats a failed item, and what gathered without it", ["unix"], async (dir) => {
  const resume = resumable({
    list: gives(["a", "b"], { forEach: true }),
    each: says(
      "{{ outputs.list }}",
      { depends_on: "list" },
      "test -f {{ outputs.list }} && echo {{ outputs.list }}",
    ),
    next: says("next {{ outputs.each }}", { depends_on: "each" }, "echo {{ outputs.each }}"),
    all: says("all {{ outputs.next | join: '' }}", { depends_on: "next", fanout: "reduce" }),
    alone: says("alone"),
  }, dir);
  dir.write({ a: "" });
  assert.deepEqual((await resume()).trace, ["alone", "a", "b", "next a", "all a"]);
  dir.write({ b: "" });
  const stop = new AbortController();
  const onEvent = ({ type, task, isReplayed }) =>
    type === "task_ended" && task.step === "each" && !isReplayed && stop.abort();
  assert.deepEqual((await resume({ signal: stop.signal, onEvent })).trace, ["b"]);
  assert.deepEqual((await resume()).trace, ["next b", "all ab"]);
  const last = await resume();
  assert.deepEqual([last.trace, last.success], [[], true]);
});

test("a resumed run keeps its memory, and a fallback's dependents", ["unix"], async (dir) => {
  const resume = resumable({
    count: { type: "memory", operation: "increment", key: "n" },
    first: says("first", {}, "test -f ready"),
    spare: says("spare"),
    either: says("either", { depends_on: "first|spare" }),
    last: says("n={{ 'n' | memory_get }}", { depends_on: ["count", "first"] }),
  }, dir);
  assert.deepEqual((await resume()).trace, ["first", "spare", "either"]);
  dir.write({ ready: "" });
  assert.deepEqual((await resume()).trace, ["first", "n=1"]);
});
