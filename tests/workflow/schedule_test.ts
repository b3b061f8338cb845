import * as fc from "fast-check";
import { begin, mayLoop, record, take } from "../../lib/workflow/schedule/schedule.ts";
import { assert, SEED, test } from "../support.ts";

const SUCCEEDED = { status: "succeeded", startedAt: 0, durationMs: 0 };

function scheduleOf(steps, rules = {}) {
  const nodes = Object.entries(steps).map(([name, { needs = [], ...rest }]) => ({
    name,
    needs: needs.map((group) => group.split("|")),
    forEach: false,
    continuesOnFailure: false,
    ...rest,
  }));
  const selected = new Set(nodes.filter(({ on }) => !on).map(({ name }) => name));
  return begin(nodes, { selected, excluded: new Set(), maxLoops: 10, failFast: false, ...rules });
}

const labelOf = ({ step, item, isFinish }) =>
  step.node.name + (item ? `:${item.value}` : "") + (isFinish ? "!" : "");

/** Runs a schedule with no process. `pick` chooses which of the running jobs ends next. */
function play(steps, outcomeOf = () => ({}), { limit = 1, pick = () => 0, ...rules } = {}) {
  const schedule = scheduleOf(steps, rules);
  const [started, running] = [[], []];
  for (;;) {
    for (let job; running.length < limit && (job = take(schedule));) {
      if (job.verdict) record(schedule, job, { ...SUCCEEDED, ...job.verdict });
      else {
        started.push(labelOf(job));
        running.push(job);
      }
    }
    if (running.length === 0) return { started, schedule };
    const [job] = running.splice(pick(running.length), 1);
    const outcome = { ...SUCCEEDED, ...outcomeOf(labelOf(job), job) };
    const isOverBudget = (outcome.route?.goto || outcome.route?.run) && !mayLoop(schedule, job);
    record(schedule, job, isOverBudget ? { ...outcome, route: undefined } : outcome);
  }
}

const order = (...args) => play(...args).started.join(" ");
const by = (table) => (label, job) =>
  typeof table[label] === "function" ? table[label](job) : table[label];
const FAILED = { status: "failed" };

test("one at a time, steps go level by level, in the file's order", () => {
  const steps = { d: { needs: ["b"] }, b: { needs: ["a"] }, a: {}, y: { needs: ["x"] }, x: {} };
  assert.equal(order(steps), "a x b y d");
});

test("a step starts when its own dependencies end, and waits for no level", () => {
  const steps = {
    slow: {},
    a: {},
    b: { needs: ["a"] },
    c: { needs: ["b"] },
    z: { needs: ["slow"] },
  };
  assert.equal(order(steps, undefined, { limit: 2, pick: (n) => n - 1 }), "slow a b c z");
});

test("items go on through a chain, and one that fails is dropped", () => {
  const steps = {
    list: { forEach: true },
    p: { needs: ["list"] },
    q: { needs: ["p"] },
    all: { needs: ["q"], fanout: "reduce" },
  };
  const outcomes = by({ list: { output: ["a", "b", "c"] }, "p:b": FAILED });
  assert.equal(order(steps, outcomes), "list p:a p:b p:c q:a q:c all");
});

test("branches that each take some items join again through any-of", () => {
  const steps = {
    list: { forEach: true },
    odd: { needs: ["list"] },
    even: { needs: ["list"] },
    join: { needs: ["odd|even"] },
    both: { needs: ["odd", "even"] },
  };
  const skipped = { status: "skipped" };
  const outcomes = by({ list: { output: [1, 2, 3] }, "odd:2": skipped, "even:1": skipped });
  assert.match(order(steps, outcomes), / join:1 join:2 join:3 both:3$/);
});

test("a nested list's items keep their outer item", () => {
  const steps = {
    outer: { forEach: true },
    inner: { needs: ["outer"], forEach: true },
    side: { needs: ["outer"] },
    leaf: { needs: ["side", "inner"] },
  };
  const outcomes = by({
    outer: { output: ["a", "b"] },
    "inner:a": { output: ["a1", "a2"] },
    "inner:b": { output: ["b1"] },
    "side:b": FAILED,
  });
  assert.match(order(steps, outcomes), /side:b leaf:a1 leaf:a2$/);
});

test("with an empty list, only a step that must map stays idle further down", () => {
  const steps = {
    list: { forEach: true },
    each: { needs: ["list"] },
    plain: { needs: ["each"] },
    mapped: { needs: ["each"], fanout: "map" },
    all: { needs: ["mapped"], fanout: "reduce" },
  };
  assert.equal(order(steps, by({ list: { output: [] } })), "list plain all");
});

test("a retry goes behind the steps in line, and its dependents wait for it", () => {
  const steps = { a: {}, other: {}, b: { needs: ["a"] } };
  const a = ({ attempt }) => attempt < 3 ? { ...FAILED, route: { retries: true } } : {};
  assert.equal(order(steps, by({ a })), "a other a a b");
});

test("a remedy runs for the items that failed, before their retry", () => {
  const steps = {
    list: { forEach: true },
    mend: { needs: ["list"] },
    work: { needs: ["list"] },
    after: { needs: ["work"] },
  };
  const failsOnce = ({ attempt }) =>
    attempt === 1 ? { ...FAILED, route: { run: ["mend"], retries: true } } : {};
  assert.equal(
    order(steps, by({ list: { output: [1, 2] }, "work:2": failsOnce })),
    "list mend:1 mend:2 work:1 work:2 mend:2 work:2 after:1 after:2",
  );
});

test("a remedy that depends on the step that failed still runs", () => {
  const steps = { a: {}, mend: { needs: ["a"] }, b: { needs: ["a"] } };
  const a = ({ attempt }) =>
    attempt === 1 ? { ...FAILED, route: { run: ["mend"], retries: true } } : {};
  assert.equal(order(steps, by({ a })), "a mend a b");
});

test("a goto lets its own level end, and holds back what follows", () => {
  const steps = {
    a: {},
    c: { needs: ["a"] },
    b: { needs: ["a"] },
    e: { needs: ["a"] },
    d: { needs: ["c"] },
  };
  const b = ({ step }) => step.passes === 1 ? { route: { goto: "a" } } : {};
  assert.equal(order(steps, by({ b })), "a c b e a c b e d");
});

test("a loop does not wait for a branch that it has no part in", () => {
  const steps = { slow: {}, a: {}, b: { needs: ["a"] }, z: { needs: ["slow"] } };
  const b = ({ step }) => step.passes < 3 ? { route: { goto: "a" } } : {};
  assert.equal(order(steps, by({ b }), { limit: 2, pick: (n) => n - 1 }), "slow a b a b a b z");
});

test("a goto with an event runs the dependents of that event, and what the target lacks", () => {
  const on = (event) => ({ on: [event] });
  const steps = {
    start: {},
    setup: on("push"),
    target: { needs: ["setup"], ...on("push") },
    fits: { needs: ["target"], ...on("push") },
    other: { needs: ["target"], ...on("tag") },
  };
  const outcomes = by({ start: { route: { goto: "target", event: "push" } } });
  assert.equal(order(steps, outcomes, { event: "manual" }), "start setup target fits");
});

test("on_finish sees all that follows, and its steps end before its goto is chosen", () => {
  const steps = {
    list: { forEach: true, onFinish: {} },
    each: { needs: ["list"] },
    last: { needs: ["each"], fanout: "reduce" },
    sum: { on: ["never"] },
  };
  const finish = ({ attempt }) => attempt === 1 ? { route: { run: ["sum"], retries: true } } : {};
  assert.equal(
    order(steps, by({ list: { output: [1] }, "list!": finish }), { limit: 4 }),
    "list each:1 last list! sum list!",
  );
});

test("a step that asks keeps its dependents, and no others, waiting", () => {
  const steps = { ask: {}, reply: { needs: ["ask"] }, other: {} };
  const { started, schedule } = play(steps, by({ ask: { status: "waiting" } }));
  assert.deepEqual(started, ["ask", "other"]);
  assert.equal(schedule.steps.get("reply").status, "waiting");
});

test("a step does without a dependency that tags leave out, and not one of another event", () => {
  const steps = { a: { on: ["x"] }, b: { needs: ["a"] } };
  assert.equal(order(steps), "");
  assert.equal(order(steps, undefined, { excluded: new Set(["a"]) }), "b");
});

const graphs = fc.array(
  fc.record({
    needs: fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 2 }), { maxLength: 2 }),
    forEach: fc.constantFrom(false, false, true),
    fanout: fc.constantFrom(undefined, undefined, "map", "reduce"),
    continuesOnFailure: fc.constantFrom(false, false, true),
    size: fc.nat(3),
    fails: fc.nat(4),
    route: fc.constantFrom(undefined, undefined, "goto", "run", "retry", "mend"),
    target: fc.nat(),
  }),
  { minLength: 1, maxLength: 7 },
).map((steps) =>
  Object.fromEntries(steps.map((step, index) => [`s${index}`, {
    ...step,
    target: `s${step.target % steps.length}`,
    needs: index === 0
      ? []
      : step.needs.map((group) => group.map((n) => `s${n % index}`).join("|")),
  }]))
);

function outcomeFor(_, { step: { node }, item, attempt }, isRouted = false) {
  const fails = (node.fails + (item?.path.at(-1) ?? 0)) % 5 === 0;
  const retries = fails && attempt < 3;
  const routes = {
    goto: { goto: node.target },
    run: { run: [node.target] },
    retry: { retries },
    mend: retries ? { run: [node.target], retries } : undefined,
  };
  return {
    status: fails ? "failed" : "succeeded",
    output: Array.from({ length: node.size }, (_, index) => `${item?.value ?? ""}${index}`),
    route: isRouted ? routes[node.route] : undefined,
  };
}

function picker(picks) {
  let turn = 0;
  return (count) => picks[turn++ % picks.length] % count;
}
const picks = fc.array(fc.nat(), { minLength: 1 });

test("without routing, the same tasks run however the running ones end", () => {
  fc.assert(
    fc.property(graphs, picks, fc.integer({ min: 2, max: 5 }), (steps, picked, limit) => {
      const alone = play(steps, outcomeFor).started;
      const together = play(steps, outcomeFor, { limit, pick: picker(picked) }).started;
      assert.deepEqual(together.toSorted(), alone.toSorted());
    }),
    SEED,
  );
});

test("with any routing a run ends within its budget, and leaves no step waiting", () => {
  fc.assert(
    fc.property(graphs, picks, fc.integer({ min: 1, max: 4 }), (steps, picked, limit) => {
      const routed = (label, job) => outcomeFor(label, job, true);
      const { schedule } = play(steps, routed, { limit, pick: picker(picked), maxLoops: 4 });
      assert.ok(schedule.loops <= 4);
      assert.deepEqual(schedule.pending, []);
      for (const { node, status } of schedule.steps.values()) {
        assert.ok(["succeeded", "failed", "skipped"].includes(status), `${node.name} is ${status}`);
      }
    }),
    { ...SEED, numRuns: 2000 },
  );
});
