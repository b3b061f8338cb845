import { COMMANDS } from "../../lib/fronts/cli/commands.ts";
import { assert, definition, test } from "../support.ts";

test("the help fits a screen, and names every command", async (dir) => {
  const lines = (await dir.ukiryu("--help")).stdout.trimEnd().split("\n");
  assert.ok(lines.length < 24 && lines.every(({ length }) => length <= 80), lines.join("\n"));
  const words = lines.flatMap((line) => line.split(" "));
  const names = Object.keys(COMMANDS).filter((name) => COMMANDS[name].topic);
  assert.deepEqual(names.filter((name) => !words.includes(name)), []);
});

test("the full help says what each command does, and each has its own", async (dir) => {
  const { stdout } = await dir.ukiryu("help --all");
  for (const [name, { summary }] of Object.entries(COMMANDS).filter(([, { topic }]) => topic)) {
    assert.ok(stdout.includes(summary), name);
    const own = await dir.ukiryu(["help", name]);
    assert.ok(own.code === 0 && own.stdout.includes(`ukiryu ${name}`), name);
  }
});

test("the line to run a tool of a file names that file", async (dir) => {
  dir.write({ "my tool.yaml": definition([{ name: "go" }]) });
  for (const words of [["describe"], ["exec", "--help"]]) {
    const { stdout } = await dir.ukiryu([...words, "-d", "my tool.yaml", "demo", "go"]);
    assert.match(stdout, /ukiryu exec -d 'my tool\.yaml' demo go/);
  }
});

test("a wrong use exits 2, with a suggestion", async (dir) => {
  const expected = {
    "lst": /Did you mean "list"/,
    "list --formt json": /did you mean --format/,
    "which": /TOOL is missing/,
    "cache claer": /Did you mean "clear"/,
  };
  for (const [line, message] of Object.entries(expected)) {
    const { code, stderr } = await dir.ukiryu(line);
    assert.ok(code === 2 && message.test(stderr), `${line}: ${code} ${stderr}`);
  }
});

test("each command that reports has text and JSON", ["unix"], async (dir) => {
  const command = {
    name: "go",
    description: "Goes",
    options: [{ name: "size", cli: "-s", type: "integer", range: [1, 9] }],
    exit_codes: { standard: { 3: "Stuck" } },
    env_vars: [{ name: "DISPLAY", value: "" }],
  };
  dir.write({
    "tools/demo/1.yaml": definition(command, {
      version_detection: { command: "-V", pattern: "(\\d+)" },
    }),
  });
  dir.program("bin/demo", "echo 42");
  const env = { ...dir.first("bin"), UKIRYU_REGISTER: dir.path };
  const reports = [
    [
      "list",
      /✓ +demo +42/,
      (
        [{ name, available, version, implementation }],
      ) => [name, available, version, implementation],
      ["demo", true, "42", "default"],
    ],
    ["info demo --all", /Execution Mode: +headless/, (info) => info.implementations.length, 1],
    ["info", /Tools: +1/, (info) => info.path, dir.path],
    ["commands demo", /go +Goes/, ([{ name }]) => name, "go"],
    ["opts demo go", /size +integer +Range: 1 to 9/, ([{ parameters }]) => parameters[0].range, {
      min: 1,
      max: 9,
    }],
    ["describe demo go", /3 +failure +Stuck/, ({ exitCodes }) => exitCodes[0].meaning, "Stuck"],
    ["which demo", /bin\/demo/, ({ executable }) => executable, dir.at("bin/demo")],
    ["system shells", /Shell: +bash/, ({ shells }) => shells.length, 8],
    ["version", /^ukiryu \d/, ({ deno }) => deno, Deno.version.deno],
    ["register path", /ukiryu-test/, ({ path }) => path, dir.path],
  ];
  for (const [line, text, pick, expected] of reports) {
    assert.match((await dir.ukiryu(line, { env })).stdout, text);
    assert.deepEqual(pick((await dir.ukiryu(`${line} --format json`, { env })).json), expected);
  }
  assert.match((await dir.ukiryu("exec demo help", { env })).stdout, /go +Goes/);
});
