import { planCall } from "../../lib/action/call.ts";
import { compilePattern } from "../../lib/base/text/pattern.ts";
import { assert, failure, test } from "../support.ts";

test("a parameter's pattern may start with (?i), and still holds the whole value", async () => {
  const parameters = [{ name: "mode", kind: "option", type: "string", pattern: "(?i)on|off" }];
  const action = { name: "run", title: "run", parameters, plan: () => ({}) };
  const given = (mode) => planCall(action, { mode }, { parse: true }).values.get("mode");
  assert.equal(given("OFF"), "OFF");
  for (const mode of ["only", "kickoff", "on\n"]) {
    assert.equal((await failure(() => given(mode))).code, "invalid_parameters");
  }
});

test("a pattern may start with (?i) where case is ignored anyway", () => {
  assert.match("Deploy", compilePattern("(?i)deploy", "i"));
});
