// Times `ukiryu run`, with its journal, beside a bare script and make that start the same commands.
import { join } from "node:path";
import { fail } from "../scripts/deno.ts";
import { compare, denoRun, folder, printPeaks, run, UKIRYU, write } from "./stage.ts";

type Commands = Record<string, readonly string[]>;

const BARE = "A bare script";
const OURS = "`ukiryu run`";
const USUAL_PARALLELISM = 3;

export async function benchWorkflows(): Promise<void> {
  Deno.env.set("XDG_STATE_HOME", join(folder, "state"));
  await compare("One step", chain(1), 50);
  await compare("A chain of 100", chain(100), 20);
  for (const jobs of [1, USUAL_PARALLELISM]) {
    await holdToCount(items(500, jobs), 500);
    await compare(`\`forEach\` over 500, ${jobs} at once`, items(500, jobs), 10);
  }
  await printPeaks({
    "`forEach` over 500": items(500)[OURS],
    "`forEach` over 5,000": items(5000)[OURS],
  });
  await compare("Ten times the steps", {
    "A chain of 1,000": chain(1000)[OURS],
    "A chain of 10,000": chain(10_000)[OURS],
  }, 3);
  await compare("Ten times the items", {
    "500 items": items(500)[OURS],
    "5,000 items": items(5000)[OURS],
  }, 3);
}

function chain(length: number): Commands {
  const name = `chain-${length}`;
  const lines = (line: (step: string, before: string) => string): string =>
    Array.from({ length }, (_, n) => line(`s${n}`, n === 0 ? "" : `s${n - 1}`)).join("\n");
  const steps = lines((step, before) =>
    `  ${step}: { type: command, exec: "true", depends_on: [${before}] }`
  );
  write(`${name}.yaml`, `steps:\n${steps}\n`);
  write(`${name}.mk`, `${lines((step, before) => `${step}: ${before}\n\t@true`)}\n`);
  write(
    `${name}.js`,
    `for (let n = 0; n < ${length}; n++) await new Deno.Command("true").output();`,
  );
  return {
    [BARE]: denoRun(`${name}.js`),
    [OURS]: [...UKIRYU, "run", `${name}.yaml`],
    make: ["make", "-f", `${name}.mk`, `s${length - 1}`],
  };
}

function items(count: number, jobs = USUAL_PARALLELISM): Commands {
  const name = `items-${count}-${jobs}`;
  const list = `echo "[$(seq -s, 1 ${count})]"`;
  write(
    `${name}.yaml`,
    JSON.stringify({
      steps: {
        list: { type: "command", forEach: true, exec: list },
        each: {
          type: "command",
          depends_on: ["list"],
          exec: "echo {{ outputs.list }} >> trace.txt",
        },
      },
    }),
  );
  write(
    `${name}.mk`,
    `all: $(addprefix item-,$(shell seq ${count}))\nitem-%:\n\t@echo $* >> trace.txt\n`,
  );
  write(
    `${name}.js`,
    `const sh = (line) => new Deno.Command("/bin/sh", { args: ["-c", line] }).output();
    const items = JSON.parse(new TextDecoder().decode((await sh(${
      JSON.stringify(list)
    })).stdout)).values();
    await Promise.all(Array.from({ length: ${jobs} }, async () => {
      for (const item of items) await sh("echo " + item + " >> trace.txt");
    }));`,
  );
  return {
    [BARE]: denoRun(`${name}.js`),
    [OURS]: [...UKIRYU, "run", `${name}.yaml`, "--max-parallelism", String(jobs)],
    make: ["make", "-f", `${name}.mk`, "-j", String(jobs)],
  };
}

/** A contender that does less must not look fast. */
async function holdToCount(commands: Commands, count: number): Promise<void> {
  for (const [name, command] of Object.entries(commands)) {
    write("trace.txt", "");
    await run(command);
    const lines = new Set(Deno.readTextFileSync(join(folder, "trace.txt")).trim().split("\n"));
    if (lines.size !== count) fail(`${name} left ${lines.size} of ${count} lines.`);
  }
}
