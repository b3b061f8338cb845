import { dirname } from "node:path";
import { assert, DENO, join, ROOT, test } from "./support.ts";

const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(join(ROOT, "docs"))].map(({ name }) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
const read = (page) => Deno.readTextFileSync(join(ROOT, page));
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, code]) =>
    code
  );

const CONFIG = ["--config", join(ROOT, "deno.json")];
const EXAMPLES = PAGES.flatMap((page) =>
  blocks(page, "ts").map((code, index) => ({ page, number: index + 1, code }))
);

// Together, since each check reads the whole library.
test("every example type-checks", async (dir) => {
  const files = EXAMPLES.map(({ page, number, code }) =>
    dir.write({ [`${page}.${number}.ts`]: code })
  );
  const { code, stderr } = await dir.run(DENO, ["check", ...CONFIG, ...files]);
  assert.ok(code === 0 && files.length > 5, stderr);
});

for (const { page, number, code } of EXAMPLES) {
  const needs = [...code.matchAll(/(?:Tool\.get\(|tool: )"(\w+)"/g)].map(([, name]) => name);
  test(`example ${number} of ${page} runs`, ["unix", ...needs], async (dir) => {
    dir.write({ "README.md": "", "example.ts": code });
    const ran = await dir.run(DENO, ["run", "-A", ...CONFIG, "example.ts"]);
    assert.ok(ran.code === 0 && ran.stdout !== "", ran.stderr);
    const promised = /^console\.log.*; \/\/ (.*)/m.exec(code)?.[1];
    if (promised) {
      assert.ok(ran.stdout.replace(/\p{Cc}\[\d+m/gu, "").includes(promised), ran.stdout);
    }
  });
}

test("the guide's definition passes the guide's checks", ["linux", "split"], async (dir) => {
  dir.write({ "split.yaml": blocks("docs/writing-definitions.md", "yaml")[0] });
  for (const line of ["validate split.yaml --strict", "lint split.yaml", "test split.yaml"]) {
    const { code, stdout } = await dir.ukiryu(line);
    assert.equal(code, 0, stdout);
  }
});

test("the README shows the workflow that is tested, and leads to every page", () => {
  assert.equal(blocks("README.md", "yaml")[0], read("examples/workflows/album.yaml"));
  assert.deepEqual(PAGES.slice(1).filter((page) => !read("README.md").includes(`](${page})`)), []);
});

test("every link between the pages leads somewhere", () => {
  for (const page of PAGES) {
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
      const headings = read(file ? join(dirname(page), file) : page).match(/(?<=^#+ ).*/gm) ?? [];
      assert.ok(
        !anchor ||
          headings.some((title) =>
            title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-") === anchor
          ),
        `${page}: ${file}#${anchor}`,
      );
    }
  }
});
