// A program that was written against a release keeps working. When a test here fails, bring back
// what it names: a release's record is never edited.
import { fieldsOf, formatNames, lostNames } from "../../scripts/surface/names.ts";
import { PARTS } from "../../scripts/surface/parts.ts";
import { assert, ROOT, test } from "../support.ts";
import { recorded, VERSIONS } from "./releases.ts";

for (const [part, namesIn] of Object.entries(PARTS)) {
  test(`nothing in a release's ${part}.json is gone`, ["unix"], async () => {
    const today = await namesIn(ROOT);
    const lost = VERSIONS.flatMap((version) => {
      const released = JSON.parse(recorded(version, `${part}.json`));
      return lostNames(released, today).map((name) => `${version} had ${name}`);
    });
    assert.ok(lost.length === 0, `These are gone:\n${lost.join("\n")}`);
  });
}

test("the comparison names what is gone, and passes what is new", () => {
  const released = JSON.parse(formatNames({ list: ["--all", "-a"], info: ["--all"] }));
  assert.deepEqual(lostNames(released, { list: ["--all", "--new"], more: ["-a"] }), [
    "info: --all",
    "list: -a",
  ]);
  const grown = { list: ["-a", "--all", "--new"], info: ["--all"], more: ["-a"] };
  assert.deepEqual(lostNames(released, grown), []);
});

test("a parameter may come to take any value, but not fewer values", () => {
  const released = { "tar create sort values": ["name", "none"] };
  assert.deepEqual(lostNames(released, {}), []);
  assert.deepEqual(lostNames(released, { "tar create sort values": ["name"] }), [
    "tar create sort values: none",
  ]);
});

test("a report's fields are found at any depth, with the codes that they hold", () => {
  assert.deepEqual(fieldsOf({ status: "error", files: [{ path: null }] }), [
    "status",
    "status=error",
    "files",
    "files[]",
    "files[].path",
  ]);
});
