import { cpSync } from "node:fs";
import { dirname } from "node:path";
import { assert, DENO, join, ROOT, test, UKIRYU } from "./support.ts";
import { blocks, EXAMPLES, PAGES, read } from "./support/manual.ts";

const CONFIG = ["--config", join(ROOT, "deno.json")];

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

/** The pages that open with shell lines which end by themselves, and the tools that those need. */
const OPENINGS = {
  "cli": ["tar", "gzip"],
  "format": ["head"],
  "from-the-gem": ["sort"],
  "from-visor": [],
  "prompts": [],
  "register-limits": ["sort"],
  "runs": ["ls", "wc"],
  "user-settings": ["tar"],
  "visor-tools": ["wc"],
  "workflow-expressions": [],
  "workflow-models": [],
  "workflow-services": ["wc"],
  "workflow-steps": ["fd", "imagemagick", "wc"],
  "workflow-tests": ["cat"],
  "workflows": ["find", "wc"],
  "writing-definitions": ["linux", "split"],
};

/** Other tests cover what these call, so only CI spends the time on their lines. */
const CI_OPENINGS = !Deno.env.get("TEST_REQUIRE_TOOLS") ? {} : {
  "chat": ["wc"],
  "formats": ["wc"],
  "http": [],
  "matimo": [],
  "model-scripts": ["wc", "rg"],
  "models": [],
  "openapi": [],
  "packs": [],
  "sandbox": ["linux", "bwrap", "sed"],
  "scenarios": [],
  "scripts": [],
  "search": ["ffmpeg"],
  "shennong": ["sort"],
  "workflow-reuse": ["wc"],
};

// A YAML block that starts with "# NAME" is that file. Shell lines must succeed, and print each of
// their whole-line comments. A console block must print what it shows.
for (const [name, needs] of Object.entries({ ...OPENINGS, ...CI_OPENINGS })) {
  test(`the opening example of docs/${name}.md runs`, ["unix", ...needs], async (dir) => {
    const [opening] = read(`docs/${name}.md`).split(/^## /m);
    const [, yaml, file] = /^```yaml\n(# (\S+)\n.*?)^```/ms.exec(opening) ?? [];
    const [, kind, lines] = /^```(sh|console)\n(.*?)^```/ms.exec(opening);
    standInForCheckout(dir);
    if (file) dir.write({ [file]: yaml });

    const script = kind === "sh" ? lines : lines.match(/(?<=^\$ ).*/gm).join("\n");
    const promised = lines.match(kind === "sh" ? /(?<=^# ).*/gm : /^[^$\n].*/gm) ?? [];
    const { code, stdout, stderr } = await dir.run("sh", ["-ec", script], {
      env: dir.first("bin"),
    });
    const printed = stdout + stderr;
    if (kind === "sh") assert.equal(code, 0, printed);
    for (const line of promised) assert.ok(printed.includes(line), `No "${line}" in:\n${printed}`);
  });
}

function standInForCheckout(dir) {
  cpSync(join(ROOT, "examples"), dir.at("examples"), { recursive: true });
  dir.link("register", join(ROOT, "register"));
  dir.write({ "README.md": "Read me\n", "LICENSE": "Use it\n", "docs/a.md": "One page\n" });
  dir.picture("red.png");
  dir.program("bin/ukiryu", `exec ${UKIRYU.map((word) => `'${word}'`).join(" ")} "$@"`);
}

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
