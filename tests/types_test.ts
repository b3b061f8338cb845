// Programs that use the library must compile, and wrong ones must not.
import { generateTypes } from "../authoring.ts";
import { ZOO } from "./catalog/zoo.ts";
import { RELEASED, VERSIONS } from "./released/releases.ts";
import { assert, definition, DENO, join, ROOT, test } from "./support.ts";
import { EXAMPLES } from "./support/manual.ts";

// `deno check` fails on a line that is marked as an error and is none, as well as on any other error.
const SCRIPT = `import { Tool } from "${new URL("../mod.ts", import.meta.url)}";
import type { MyDemoCommands } from "./demo.ts";

const ffmpeg = await Tool.get("ffmpeg");
await ffmpeg.execute("convert", { inputs: ["a.mov"], output: "b.mp4", preset: "fast" }, { timeoutMs: 1 });
// @ts-expect-error: no such command
await ffmpeg.execute("convrt", { inputs: ["a.mov"], output: "b.mp4" });
// @ts-expect-error: no such parameter
await ffmpeg.execute("convert", { inputs: ["a.mov"], output: "b.mp4", presett: "fast" });
// @ts-expect-error: no such value
await ffmpeg.execute("convert", { inputs: ["a.mov"], output: "b.mp4", preset: "quick" });
// @ts-expect-error: the parameters are required
await ffmpeg.execute("convert");

const { data } = await (await Tool.get("git")).execute("log");
data?.[0].subject.toUpperCase();
// @ts-expect-error: no such field
data?.[0].subjet;

const find = await Tool.get("find");
find.build("find", { tests: [{ or: [{ name: "*.c" }, { not: [{ type: "d" }] }] }] });
// @ts-expect-error: no such value, however deep the record
find.build("find", { tests: [{ or: [{ not: [{ type: "x" }] }] }] });

const { data: findings = [] } = await (await Tool.get("shellcheck")).execute("check", { files: ["a.sh"] });
const severity: "error" | "warning" | "info" = findings[0].severity;

await (await Tool.get(Deno.args[0])).execute("anything", { at: "all" });

const mine = await Tool.load<MyDemoCommands>("demo.yaml");
const pages: number = (await mine.execute("count pages", { level: 1 })).data.pages;
// @ts-expect-error: a number is wanted
mine.build("count pages", { level: "1" });
`;

const IMPORTER = `import "./odd.ts";
import { Tool } from "@ukiryu/ukiryu";
import type { ZooCommands } from "./zoo.ts";
const zoo = await Tool.load<ZooCommands>("zoo.json");
const requestBody = { name: "Gil", tags: ["tall"] } as const;
export const id: number = (await zoo.execute("animals/adopt", { pen: "north", requestBody })).data.id;
// @ts-expect-error
zoo.build("animals/adopt", { pen: "west", requestBody });
// @ts-expect-error
zoo.build("animals/adopt", { requestBody: { tags: [] } });
`;

const ODD = `tools:
  odd:
    exec: echo {{ args.n }} {{ args.text }}
    parseJson: true
    inputSchema: { properties: { n: { type: number, enum: [1, .inf] } } }
    outputSchema: { properties: { none: { type: [] } } }`;

// In one test, since each check reads the whole library.
test("the manual's examples, each release's programs and generated types compile", async (dir) => {
  assert.ok(EXAMPLES.length > 5);
  const files = [
    ...EXAMPLES.map(({ page, number, code }) => dir.write({ [`${page}.${number}.ts`]: code })),
    ...VERSIONS.map((version) => join(RELEASED, version, "types.ts")),
    join(RELEASED, "refused.ts"),
    await usingPrograms(dir),
    await usingOtherFormats(dir),
  ];
  const checked = await dir.run(DENO, ["check", "--config", join(ROOT, "deno.json"), ...files]);
  assert.ok(checked.code === 0, checked.stderr);
});

async function usingPrograms(dir) {
  const command = {
    name: "count pages",
    options: [{
      name: "level",
      cli: "-l",
      type: "integer",
      required: true,
      description: "Ends */ early @deprecated",
    }],
    parse_output: { type: "json", fields: { pages: "integer" } },
  };
  const types = await generateTypes(
    dir.write({ "demo.yaml": definition(command, { name: "my-demo" }) }),
  );
  assert.match(types, /\/\*\* Ends \*\\\/ early \\@deprecated\. \*\/\n +readonly level: number;/);
  return dir.write({ "demo.ts": types, "script.ts": SCRIPT });
}

async function usingOtherFormats(dir) {
  return dir.write({
    "zoo.ts": await generateTypes(dir.write({ "zoo.json": ZOO })),
    "odd.ts": await generateTypes(dir.write({ "odd.yaml": ODD })),
    "use.ts": IMPORTER,
  });
}
