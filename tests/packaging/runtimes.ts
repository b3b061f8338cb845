// The tests of processes, and of what is built on them, again on Node and on Bun: against the npm
// package as it is built. It takes minutes, so it is run by name, as CI does.
import { cpSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildPackage } from "../../scripts/npm.ts";
import { lowerForNode } from "../../scripts/npm/lower.ts";
import { bundlePortably } from "../../scripts/portable.ts";
import { assert, DENO, join, ROOT, test, which } from "../support.ts";

const FILES = [
  ...readdirSync(join(ROOT, "tests/process")).map((name) => `process/${name}`),
  "batch/batch_test.ts",
  "cli/exec_test.ts",
  "cli/terminal_test.ts",
  "function/tools_test.ts",
  ...["answer", "faults", "remote", "request", "secrets"].map((name) => `http/${name}_test.ts`),
  "host/abort_test.ts",
  "host/thread_test.ts",
  "mcp/protocol_test.ts",
  "mcp_client/life_test.ts",
  "policy/policy_test.ts",
  "result/judge_test.ts",
  "routing/detect_test.ts",
  "template/pipes_test.ts",
];

/** Node reports no failure when a file cannot load, and leaves out the tests after it. */
const LOADED = "Every file has loaded.";

/** How each runtime runs a file of tests, and how it counts those that pass. */
const RUNNERS = {
  node: { args: ["--test-reporter=tap"], passed: /^# pass (\d+)/m },
  bun: { args: ["test"], passed: /^ *(\d+) pass$/m },
};

const folder = Deno.makeTempDirSync({ prefix: "ukiryu-runtimes-" });
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
const library = pathToFileURL(join(folder, "dist/npm/mod.js")).href;
let built;

async function build() {
  await buildPackage(folder);
  for (const name of ["package.json", "bin"]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  const all = join(folder, "all_test.js");
  const imports = FILES.map((file) => `import "${pathToFileURL(join(ROOT, "tests", file))}";`);
  Deno.writeTextFileSync(all, [...imports, `console.log("${LOADED}");`].join("\n"));
  await bundlePortably([all], join(folder, "draft"), { "mod.ts": library });
  await lowerForNode([join(folder, "draft/all_test.js")], join(folder, "tests"), {
    external: [library],
  });
}

for (const [name, { args, passed }] of Object.entries(RUNNERS)) {
  test(`the package passes the tests of processes on ${name}`, ["unix", name], async (dir) => {
    await (built ??= build());
    const command = [which(name), join(folder, "bin/ukiryu.mjs")];
    const { code, stdout, stderr } = await dir.run(
      name,
      [...args, join(folder, "tests/all_test.js")],
      {
        env: {
          TEST_UKIRYU: JSON.stringify(command),
          TEST_LIBRARY: library,
          TEST_SKIPS: "",
          NO_COLOR: "1",
        },
      },
    );
    const report = stdout + stderr;
    assert.equal(code, 0, report);
    assert.ok(report.includes(LOADED), report);
    assert.ok(passed.exec(report)[1] > 50, report);
    console.log(`${passed.exec(report)[1]} tests passed on ${name}.`);
  });
}

test(
  "under Deno, the package still says which permission it lacks",
  ["unix", "sort"],
  async (dir) => {
    await (built ??= build());
    const flags = ["--no-config", "--no-prompt", "--allow-read", "--allow-env"];
    const command = [join(folder, "dist/npm/cli.js"), "exec", "sort"];
    assert.match((await dir.run(DENO, ["run", ...flags, ...command])).stderr, /--allow-run=sort/);
  },
);
