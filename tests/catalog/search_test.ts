import { readFileSync } from "node:fs";
import { EMBEDDED } from "../../lib/catalog/register/embedded.ts";
import { registerAt } from "../../lib/catalog/register/folder.ts";
import { rankCommands } from "../../lib/catalog/search/rank.ts";
import { assert, definition, join, ROOT, test } from "../support.ts";

const BREW = { name: "brew", description: "Heat water", keywords: ["cup of tea", "picture"] };
const kettle = (command = BREW, rest = {}) => definition(command, { name: "kettle", ...rest });

async function best(query, registers = [EMBEDDED]) {
  const [match] = await rankCommands(query, registers);
  return match && `${match.tool} ${match.command}`;
}

for (const set of ["held_out_1", "held_out_2", "held_out_3"]) {
  test(`a right tool is first for 9 in 10 phrases of ${set}`, async () => {
    const rows = readFileSync(join(ROOT, "tests/catalog/phrases", `${set}.tsv`), "utf8")
      .split(/\r?\n/).filter((line) => line && !line.startsWith("#"));
    let right = 0;
    for (const [phrase, tools] of rows.map((row) => row.split("\t"))) {
      const [match] = await rankCommands(phrase, [EMBEDDED]);
      if (tools.split(" ").includes(match?.tool)) right++;
    }
    // The misses are not shown, so that nobody tunes on them.
    console.log(`${set}: ${right} of ${rows.length}`);
    assert.ok(right >= 0.9 * rows.length);
  });
}

test("synonyms, word order and slips of the keyboard lead to the command", async () => {
  const expected = {
    "pull the soundtrack out of a movie": "ffmpeg extract_audio",
    "webp to png": "dwebp decode",
    "png to webp": "cwebp encode",
    "create a directry": "mkdir create",
    "renmae a brnach": "git branch rename",
    "compile a c program": "gcc compile",
    "compile a c++ program": "g++ compile",
  };
  for (const [query, command] of Object.entries(expected)) assert.equal(await best(query), command);
});

test("a format's name is found in the plural", async () => {
  for (const format of ["pdf", "mp3", "jpg"]) {
    const [one, several] = [format, `${format}s`].map((word) => `join ${word}`);
    assert.deepEqual(await rankCommands(several, [EMBEDDED]), await rankCommands(one, [EMBEDDED]));
  }
});

test("an exact name ranks first", async () => {
  for (const { tool, commands } of await EMBEDDED.wording()) {
    assert.equal((await best(tool)).split(" ")[0], tool);
    for (const { name } of commands) assert.equal(await best(`${tool} ${name}`), `${tool} ${name}`);
  }
  assert.equal(await best("gs"), "ghostscript convert");
  assert.equal(await best("which"), "ukiryu which");
});

test("a blank query gives every command, and nonsense gives none", async () => {
  const tools = new Set((await rankCommands(" ", [EMBEDDED])).map(({ tool }) => tool));
  assert.deepEqual([...tools], EMBEDDED.names());
  for (const query of ["zzzqqq", "the", "?!", "hasOwnProperty", "q".repeat(100_000)]) {
    assert.equal(await best(query), undefined);
  }
});

test("the embedded register is searched without loading a tool", async () => {
  const register = { ...EMBEDDED, load: () => assert.fail("A tool was loaded") };
  assert.equal(await best("query JSON", [register]), "jq process");
});

test("a definition that is added, changed or broken is noticed by the next query", async (dir) => {
  dir.write({ "tools/broken/1.0.yaml": "name: [" });
  const registers = [registerAt(dir.path, () => []), EMBEDDED];
  assert.equal(await best("tea", registers), undefined);
  dir.write({ "tools/kettle/1.0.yaml": kettle() });
  assert.equal(await best("cups of tea", registers), "kettle brew");
  assert.equal(await best("photo", registers.slice(0, 1)), "kettle brew");
  dir.write({ "tools/kettle/1.0.yaml": kettle({ name: "boil", keywords: ["cocoa"] }) });
  assert.equal(await best("cocoa", registers), "kettle boil");
  dir.write({ "tools/jq/1.0.yaml": definition({ name: "mine" }, { name: "jq" }) });
  const matches = await rankCommands("jq", registers);
  assert.deepEqual(matches.filter(({ tool }) => tool === "jq").map(({ command }) => command), [
    "mine",
  ]);
});

test("search finds a user's definition, unless told to leave those out", ["unix"], async (dir) => {
  dir.write({ ".home/.local/share/ukiryu/definitions/kettle/1.0.yaml": kettle() });
  const mine = await dir.ukiryu("search a cup of tea --limit 1");
  assert.deepEqual([mine.code, mine.stdout], [0, "kettle  brew  (not installed) Heat water\n"]);
  const none = await dir.ukiryu("search tea --system");
  assert.deepEqual([none.code, none.stdout], [1, ""]);
  assert.match(none.stderr, /Nothing matches "tea".*ukiryu list/);
});

test("search applies --limit after --installed", ["unix"], async (dir) => {
  const pour = { name: "pour", description: "Serve tea to the guests" };
  dir.write({
    "mine/tools/kettle/1.0.yaml": kettle({ name: "tea" }),
    "mine/tools/teapot/1.0.yaml": definition(pour, { name: "teapot" }),
  });
  const search = (flags) =>
    dir.ukiryu(`search tea -r mine -f json ${flags}`, { env: dir.first("bin") });
  const none = await search("--installed");
  assert.deepEqual([none.code, none.json], [1, []]);
  assert.match(none.stderr, /Leave out --installed/);

  dir.program("bin/teapot", "");
  assert.deepEqual((await search("--limit 1")).json, [
    { tool: "kettle", command: "tea", description: null, available: false },
  ]);
  assert.deepEqual((await search("--limit 1 --installed")).json, [
    { tool: "teapot", command: "pour", description: pour.description, available: true },
  ]);
  assert.equal((await search("--limit 0")).code, 2);
});
