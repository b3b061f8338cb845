import fs from "node:fs";
import { assert, join, ROOT, test, UKIRYU, until } from "../support.ts";

const TOOLS = ["unix", "mkdir", "fd", "graphicsmagick", "libreoffice", "pdfunite", "pdftotext"];
const RUN = ["run", join(ROOT, "examples/workflows/album.yaml")];
const PICTURES = ["-rf.png", "it's $(here).png", "café 100%d.png", "a:b [1].png", "@z.png"];

test("album: it survives a kill half way, and a second run does no work", TOOLS, async (dir) => {
  PICTURES.forEach((name) => dir.picture(name));
  dir.write({ "-notes #1.rtf": "{\\rtf1 Words from a document}" });
  const stamps = (folder) =>
    Object.fromEntries(
      fs.readdirSync(dir.at(folder), { recursive: true }).filter((name) => !/^\.|~$/.test(name))
        .map((name) => [name, fs.statSync(dir.at(folder, name)).mtimeMs]),
    );

  const [program, ...words] = [...UKIRYU, ...RUN, "--max-parallelism", "1"];
  const child = dir.spawn(program, words);
  await until(() => dir.has("thumbs") && Object.keys(stamps("thumbs")).length >= 3);
  child.kill("SIGKILL");
  await child.output();
  assert.equal(dir.has("album.pdf"), false);
  const [first, stamp] = Object.entries(stamps("thumbs")).sort((a, b) => a[1] - b[1])[0];

  const resumed = await dir.ukiryu([...RUN, "--resume"]);
  assert.equal(resumed.code, 0, resumed.stdout + resumed.stderr);
  assert.equal(stamps("thumbs")[first], stamp);
  assert.deepEqual(
    Object.keys(stamps("thumbs")).sort(),
    PICTURES.map((name) => `${name}.png`).sort(),
  );
  const { stdout: text } = await dir.run("pdftotext", ["album.pdf", "-"]);
  assert.match(text, /Words from a document/);
  assert.equal(text.split("\f").length - 1, PICTURES.length + 1);

  const made = () => [stamps("thumbs"), stamps("pages"), fs.statSync(dir.at("album.pdf")).mtimeMs];
  const before = made();
  assert.equal((await dir.ukiryu(RUN)).code, 0);
  assert.deepEqual(made(), before);
});
