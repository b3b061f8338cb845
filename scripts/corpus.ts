// Checks us against other systems' real files, and what those systems make of them.
// Usage: deno task corpus FOLDER, where FOLDER holds the gem's files, matimo/, shennong/, visor/ and promptkit/.
import { resolve } from "node:path";
import { checkArena } from "./corpus/arena.ts";
import { checkChecks } from "./corpus/checks.ts";
import { checkGem } from "./corpus/gem.ts";
import { checkMatimo } from "./corpus/matimo.ts";
import { checkPacks } from "./corpus/packs.ts";
import { checkScripts } from "./corpus/scripts.ts";
import { checkShennong } from "./corpus/shennong.ts";
import { checkSlack } from "./corpus/slack.ts";
import { checkVisor } from "./corpus/visor.ts";
import { checkVisorExamples } from "./corpus/visor_examples.ts";
import { checkVisorResume } from "./corpus/visor_resume.ts";
import { checkVisorRuns } from "./corpus/visor_runs.ts";
import { checkVisorSuites } from "./corpus/visor_suites.ts";
import { checkVisorTriggers } from "./corpus/visor_triggers.ts";
import { fail } from "./deno.ts";

const CHECKS = [
  checkGem,
  checkMatimo,
  checkShennong,
  checkVisor,
  checkVisorRuns,
  checkVisorResume,
  checkVisorExamples,
  checkVisorSuites,
  checkVisorTriggers,
  checkSlack,
  checkPacks,
  checkChecks,
  checkArena,
  checkScripts,
];

const reference = resolve(Deno.args[0] ?? fail("Usage: deno task corpus FOLDER"));
let hasPassed = true;
for (const check of CHECKS) {
  for (const { label, total, failures } of await check(reference)) {
    failures.forEach((failure) => console.log(failure));
    console.log(`${label}: ${total - failures.length} of ${total}`);
    hasPassed &&= total > 0 && failures.length === 0;
  }
}
Deno.exit(hasPassed ? 0 : 1);
