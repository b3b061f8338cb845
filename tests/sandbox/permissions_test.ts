import { assert, CLI } from "../support.ts";
import { test } from "./support.ts";

const AS_INSTALLED = ["read", "write", "env", "run", "net"].map((name) => `--allow-${name}`);

test("the command needs no more permissions than it is installed with", ["cat"], async (dir) => {
  const deno = CLI.flatMap((word) => word === "-A" ? AS_INSTALLED : word);
  const call = ["exec", "cat", "files=a.txt", "--root", "in", "--sandbox", "--raw"];
  const { stdout, stderr } = await dir.run(Deno.execPath(), [...deno, ...call]);
  assert.deepEqual([stdout, stderr], ["inside\n", ""]);
});
