import { planCall } from "../../lib/action/call.ts";
import { compilePattern, matchesWhole } from "../../lib/base/text/pattern.ts";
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

test("Ruby's sets hold the same characters in a class, out of one and negated", () => {
  const all = [...Array(128).keys(), 0xe9, 0x4e2d].map((code) => String.fromCharCode(code));
  const cases = [
    [/[\da-f]/i, "\\h", "[\\h]", "[^\\H]", "[[:xdigit:]]", "[^[:^xdigit:]]"],
    [/[^\da-f]/i, "\\H", "[\\H]", "[^\\h]", "[[:^xdigit:]]", "(?i)[\\H]"],
    [/[\da-f+z-]/i, "[+-\\h-zZ]", "[\\h+zZ-]"],
    [/[\da-f[\]]/i, "[\\]\\h[]", "\\[|\\h|\\]"],
    [/[^\d_]/, "[^[:digit:]_]"],
    [/[^a-z]|q/, "[[:^lower:]q]"],
    [/\S/, "[[:^space:]]"],
    [/(?![a-z\d])[!-~]/i, "[[:punct:]]"],
    [/[\w \t]/, "[[:word:][:blank:]]"],
    [/[\\h]/, "[\\\\h]"],
    [/[AZz]/, "[\\A\\Z\\z]"],
    [/[:digt]/, "[:digit:]"],
    [/[^]/, "\\A[^]\\z", "[\\h\\H]"],
  ];
  for (const [expected, ...sources] of cases) {
    for (const source of sources) {
      const matched = all.filter((each) => matchesWhole(source, each));
      assert.deepEqual(matched, all.filter((each) => expected.test(each)), source);
    }
  }
  assert.throws(() => compilePattern("[[:alpha:]"), SyntaxError);
});

test("a pattern may start with (?i) where case is ignored anyway", () => {
  assert.match("Deploy", compilePattern("(?i)deploy", "i"));
});
