// This needs the binary that `deno task compile` makes, so it runs only when it is named.
import { copyFileSync } from "node:fs";
import { targetNamed } from "../../scripts/compile/target.ts";
import { join, ROOT, test, which } from "../support.ts";
import { assertCommandWorks } from "./real_calls.ts";
import { assertServicesWork, SERVICE_NEEDS } from "./services.ts";

const TOOLS = ["sort", "tar", "ps", "mv", "bwrap"];
const NEEDS = ["sh", ...TOOLS, ...SERVICE_NEEDS];

test("the binary makes real calls, alone in a folder", NEEDS, async (dir) => {
  // A project's files must not reach it.
  dir.write({
    "alone/.keep": "",
    ".env": "UKIRYU_DRY_RUN=1",
    "bunfig.toml": 'preload = ["./none.js"]',
  });
  const binary = dir.at("alone/ukiryu");
  copyFileSync(join(ROOT, "binaries", targetNamed(Deno.build.target).file), binary);
  for (const name of ["sh", ...TOOLS]) dir.link(`tools/${name}`, which(name));
  dir.link("tools/sleep", "/bin/sleep");
  const options = { env: { PATH: dir.at("tools") } };
  await assertCommandWorks(dir, binary, options);
  await assertServicesWork(dir, binary, options);
});
