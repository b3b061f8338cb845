import { VERSION } from "../../lib/base/release.ts";
import { assert, DENO, join, ROOT, test } from "../support.ts";

const read = (name) => Deno.readTextFileSync(join(ROOT, name));

test("every file that states the version or the entry points agrees", () => {
  for (const name of ["deno.json", "package.json"]) {
    assert.equal(JSON.parse(read(name)).version, VERSION);
  }
  const entriesIn = (name) => Object.keys(JSON.parse(read(name)).exports);
  assert.deepEqual(
    entriesIn("package.json").filter((name) => !/schemas|json/.test(name)),
    entriesIn("deno.json"),
  );
});

test(
  "the install script picks this machine's binary, and checks its sum",
  ["unix", "sha256sum"],
  async (dir) => {
    for (const name of ["linux-x64", "macos-arm64"]) {
      dir.program(
        `release/ukiryu-${name}`,
        `echo ${name}`,
      );
    }
    await dir.run("sh", ["-c", "cd release && sha256sum ukiryu-* > SHA256SUMS"]);
    const install = (system, machine) => {
      dir.program("fake/uname", `[ "$1" = -s ] && echo ${system} || echo ${machine}`);
      return dir.run("sh", [join(ROOT, "install.sh"), "release", "my bin"], {
        env: dir.first("fake"),
      });
    };
    await install("Darwin", "arm64");
    assert.equal((await dir.run(dir.at("my bin/ukiryu"), [])).stdout, "macos-arm64\n");
    dir.program("release/ukiryu-linux-x64", "echo changed");
    assert.match((await install("Linux", "x86_64")).stderr, /does not match its sum/);
    assert.match((await install("Linux", "aarch64")).stderr, /no line for ukiryu-linux-arm64/);
    assert.match((await install("SunOS", "sparc")).stderr, /no binary for SunOS/);
    assert.deepEqual([
      [...Deno.readDirSync(dir.at("my bin"))].length,
      dir.read("my bin/ukiryu").includes("macos"),
    ], [1, true]);
  },
);

test(
  "mod.ts runs an embedded tool when it is served over HTTP, as JSR serves it",
  ["unix", "sort"],
  async (dir) => {
    const { imports, publish } = JSON.parse(read("deno.json"));
    await using server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      ({ url }) => {
        const path = new URL(url).pathname.slice(1);
        if (
          path.includes("/") && !publish.include.some((folder) => path.startsWith(folder))
        ) return new Response(null, { status: 404 });
        // JSR writes each bare specifier out in full.
        const source = read(path).replace(
          /(?<=from ")[^"]+/g,
          (name) => Object.hasOwn(imports, name) ? imports[name] : name,
        );
        return new Response(source, { headers: { "content-type": "application/typescript" } });
      },
    );
    const host = `127.0.0.1:${server.addr.port}`;
    dir.write({
      "a.ts":
        `import { Tool } from "http://${host}/mod.ts"; console.log((await (await Tool.get("sort")).execute("sort", {}, { stdin: "b\\na" })).stdout);`,
    });
    const flags = [
      "--no-config",
      "--no-prompt",
      `--reload=http://${host}`,
      `--allow-import=${host}`,
      "--allow-run=sort",
      "--allow-read",
      "--allow-env",
    ];
    const { stdout, stderr } = await dir.run(DENO, ["run", ...flags, "a.ts"]);
    assert.equal(stdout, "a\nb\n\n", stderr);
  },
);
