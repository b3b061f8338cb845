// `--NAME` has always set a parameter, so a flag that came later must not take the word from it.
import { COMMANDS } from "../../lib/fronts/cli/commands.ts";
import { assert, definition, test } from "../support.ts";
import { recorded, VERSIONS } from "./releases.ts";

const { flags } = (await COMMANDS.exec.load()).default;
const released = JSON.parse(recorded(VERSIONS[0], "commands.json"))["ukiryu exec"]
  .map((flag) => /^(?:--)?([^=]*)/.exec(flag)[1]);
const young = Object.entries(flags).filter(([name]) => !released.includes(name));

test("a young flag of exec still sets a program's parameter of its name", ["unix"], async (dir) => {
  assert.ok(young.length > 10);
  const declared = ([name]) => ({ name: name.replaceAll("-", "_"), cli: `--${name}` });
  const options = young.filter(([, { value }]) => value).map(declared);
  const switches = young.filter(([, { value }]) => !value).map(declared);
  dir.write({ "sh.yaml": definition({ name: "run", options, flags: switches }, { name: "sh" }) });
  const words = young.map(([name, { value }]) => value ? `--${name}=x.log` : `--${name}`);
  const { json } = await dir.ukiryu(["exec", "sh.yaml", "run", ...words, "-D", "-f", "json"]);
  const given = json.command.argv.join(" ").replaceAll(" x.log", "=x.log").split(" ");
  assert.deepEqual(given.sort(), words.sort());
  assert.equal(dir.has("x.log"), false);
});

test("such a flag is ours where the command has no such parameter", ["unix"], async (dir) => {
  dir.write({ "sh.yaml": definition({ name: "run" }, { name: "sh" }) });
  const { code } = await dir.ukiryu("exec sh.yaml run --trace=x.log --user-settings");
  assert.equal(code, 0);
  assert.match(dir.read("x.log"), /"traceId"/);
});
