// What is printed of a run, before it and after it.
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { graphOf } from "../../lib/workflow/plan/graph.ts";
import { previewOf } from "../../lib/workflow/plan/preview.ts";
import { markdownOf } from "../../lib/workflow/report/markdown.ts";
import { sarifOf } from "../../lib/workflow/report/sarif.ts";
import { assert, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const ODD = 'say "hi" \\N <b>&amp; `x` end]';

function definitionOf(dir, steps) {
  return readDefinition(dir.write({ "flow.yaml": JSON.stringify({ steps }) }));
}

async function reportOf(dir, steps, files = {}) {
  const result = await runYaml({ steps }, { cwd: dir.path, files });
  return { ...result, definition: await readDefinition(dir.at("workflow.yaml")) };
}

const routed = (dir) =>
  definitionOf(dir, {
    end: { type: "command", exec: "rm x", depends_on: [ODD], on_fail: { run: ["mend"] } },
    [ODD]: { type: "command", exec: "ls", forEach: true, if: "1 < 2" },
    mend: { type: "noop", tags: ["later"] },
    other: { type: "noop", tags: ["later"] },
  });

test("a plan has each step that could run, after those that it needs", async (dir) => {
  const steps = await previewOf(await routed(dir), settingsFor({ cwd: dir.path }));
  assert.deepEqual(steps.map(({ name, notes }) => [name, ...notes]), [
    [ODD, "if: 1 < 2"],
    ["mend", "only if a route leads to it"],
    ["end", `for each item of ${ODD}`, "on_fail run: mend"],
  ]);
  assert.match(steps[2].action, /rm x/);
});

test("Graphviz draws a step's name as it was written", ["dot"], async (dir) => {
  const stdin = graphOf(await routed(dir), new Set(["end", ODD, "mend"]), "dot");
  const { json } = await dir.run("dot", ["-Tjson"], { stdin });
  const textsOf = ({ _ldraw_ }) => _ldraw_.flatMap(({ text }) => text ?? []);
  assert.deepEqual(json.objects.map(textsOf), [["end", "command"], [ODD, "command"], [
    "mend",
    "noop",
  ]]);
  assert.deepEqual(json.edges.map(({ tail, head, label }) => [tail, head, label]).sort(), [
    [0, 2, "on_fail run"],
    [1, 0, "each"],
  ]);
});

test("Mermaid is given a name's marks as numbers", async (dir) => {
  assert.deepEqual(graphOf(await routed(dir), new Set(["end", ODD]), "mermaid").split("\n"), [
    "flowchart TD",
    '  s1["end<br/>command"]',
    '  s2["say #34;hi#34; #92;N #60;b#62;#38;amp#59; #96;x#96; end#93;<br/>command"]',
    '  s2 -->|"each"| s1',
    "",
  ]);
});

test("a step's text stays text in Markdown", ["unix"], async (dir) => {
  const issues = [{
    severity: "warning",
    message: "a | `b`\n# <img src=x> @all",
    file: "f",
    line: 2,
  }];
  const report = await reportOf(dir, {
    lint: { type: "command", exec: "cat issues.json" },
    say: { type: "command", exec: "cat text", depends_on: ["lint"] },
  }, { "issues.json": JSON.stringify({ issues }), text: "```\n# out\n````" });
  const markdown = markdownOf(report);
  assert.ok(
    markdown.includes("\n| warning | `lint` | `f:2` | `` a \\| `b` # <img src=x> @all `` |  |\n"),
    markdown,
  );
  assert.ok(markdown.endsWith("### `say`\n\n`````\n```\n# out\n````\n`````\n"), markdown);
});

test("SARIF has only the lines and addresses that it allows", ["unix"], async (dir) => {
  const issues = [
    { severity: "critical", message: "{0}", file: "a b/#c.js", line: 7, endLine: 3, ruleId: "r" },
    { severity: "info", message: "m", file: dir.at("d.js"), line: 0, ruleId: "r" },
    { severity: "warning", message: "nowhere" },
  ];
  const report = await reportOf(dir, {
    lint: { type: "command", exec: "cat issues.json" },
    bad: { type: "command", exec: "exit 4" },
  }, { "issues.json": JSON.stringify({ issues }) });
  const { runs: [{ tool, results, invocations }] } = JSON.parse(JSON.stringify(sarifOf(report)));
  const found = results.filter(({ properties }) => properties.step === "lint");
  assert.deepEqual(
    found.map(({ level, locations: [{ physicalLocation }] }) => [level, physicalLocation]),
    [
      ["error", { artifactLocation: { uri: "a%20b/%23c.js" }, region: { startLine: 7 } }],
      ["note", { artifactLocation: { uri: "d.js" } }],
      ["warning", { artifactLocation: { uri: "workflow.yaml" } }],
    ],
  );
  assert.equal(found[0].message.text, "{{0}}");
  for (const { ruleId, ruleIndex } of results) {
    assert.equal(tool.driver.rules[ruleIndex].id, ruleId);
  }
  assert.equal(invocations[0].executionSuccessful, false);
  assert.match(invocations[0].toolExecutionNotifications.at(-1).message.text, /^bad: .*code 4/);
});
