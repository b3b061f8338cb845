// Usage: deno task bench [start] [call] [http] [openapi] [model] [script] [workflow] [serve] [sandbox] [node] [stream] [batch] [queue] [scale].
// It needs GNU time, GNU Parallel, make, bubblewrap and Redis.
import { cpSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { fail, ROOT } from "../scripts/deno.ts";
import { buildPackage } from "../scripts/npm.ts";
import {
  compare,
  denoRun,
  folder,
  piped,
  printPeaks,
  run,
  runApart,
  UKIRYU,
  write,
} from "./stage.ts";
import { benchSandbox } from "./sandbox.ts";
import { benchQueue } from "./queue.ts";
import { benchServe } from "./serve.ts";
import { benchWorkflows } from "./workflow.ts";

const GIB = 1024 ** 3;
const CALLS = 2000;
/** execa 10 needs Node 22. */
const NODE_PEERS = ["execa@9", "tinyexec@1"];
const JOBS = String(navigator.hardwareConcurrency);

const SORT = ["exec", "sort", "inputs=small.txt"];
write("small.txt", "b\nc\na\n");

function batchOf(calls: number): string[] {
  write(
    `${calls}.jsonl`,
    `${JSON.stringify({ tool: "sort", params: { inputs: ["small.txt"] } })}\n`.repeat(calls),
  );
  return [...UKIRYU, "batch", `${calls}.jsonl`, "--jobs", JOBS];
}

const PARTS: Readonly<Record<string, () => Promise<void>>> = {
  async start() {
    write(
      "bare.js",
      'Deno.stdout.writeSync((await new Deno.Command("sort", { args: ["small.txt"] }).output()).stdout);',
    );
    await compare("From a warm start", {
      "A bare script that spawns sort": denoRun("bare.js"),
      "`exec sort`": [...UKIRYU, ...SORT],
      "`exec sort --raw`": [...UKIRYU, ...SORT, "--raw"],
      "`list`": [...UKIRYU, "list"],
      "`describe imagemagick convert`": [...UKIRYU, "describe", "imagemagick", "convert"],
      "A completion": [...UKIRYU, "__complete", "--", "bash", "ukiryu exec imagemagick convert re"],
    }, 100);
    await run(["git", "init", "--quiet", "repository"]);
    write(
      "git.js",
      'Deno.stdout.writeSync((await new Deno.Command("git", { args: ["-C", "repository", "status"] }).output()).stdout);',
    );
    await compare("With the largest definition", {
      "A bare script that spawns git": denoRun("git.js"),
      "`exec git status`": [...UKIRYU, "exec", "git", "status", "directory=repository"],
      "`describe git log`": [...UKIRYU, "describe", "git", "log"],
    }, 50);
  },

  serve: benchServe,
  sandbox: benchSandbox,

  async call() {
    const script = join(ROOT, "bench/calls/main.ts");
    console.log(
      (await run([Deno.execPath(), "run", "-A", "-q", script, join(folder, "small.txt")]))
        .trimEnd(),
    );
  },

  http: () => runApart("http/main.ts"),
  openapi: () => runApart("openapi.ts", ...UKIRYU),
  model: () => runApart("model.ts"),
  script: () => runApart("script.ts"),
  workflow: benchWorkflows,

  async node() {
    const project = join(folder, "node");
    const ours = join(project, "ukiryu");
    await buildPackage(ours);
    for (const name of ["package.json", "bin"]) {
      cpSync(join(ROOT, name), join(ours, name), { recursive: true });
    }
    cpSync(join(ROOT, "bench/calls/node.mjs"), join(project, "node.mjs"));
    await run(
      [Deno.execPath(), "bundle", "-o", "measure.mjs", join(ROOT, "bench/measure.ts")],
      project,
    );
    write("node/package.json", "{}");
    await run(["npm", "install", "--ignore-scripts", "./ukiryu", ...NODE_PEERS], project);
    console.log((await run(["node", "node.mjs", join(folder, "small.txt")], project)).trimEnd());
  },

  async stream() {
    await run(piped(["head", "-c", String(GIB), "/dev/urandom"], "> big"));
    const raw = [...UKIRYU, "exec", "cat", "files=big", "--raw"];
    await run(piped(raw, "| cmp - big"));
    // wc does next to nothing, so it shows the cost of the pipe itself; sha256sum has work to do.
    const readers = [{ words: ["wc", "-c"], call: '"count", { bytes: true }' }, {
      words: ["sha256sum"],
      call: '"compute", {}',
    }];
    for (const { words: [name, ...args], call } of readers) {
      const direct = piped(["cat", "big"], `| ${[name, ...args].join(" ")}`);
      write(
        "pipe.js",
        `import { Tool } from ${JSON.stringify(import.meta.resolve("../mod.ts"))};
        const [cat, reader] = [await Tool.get("cat"), await Tool.get("${name}")];
        console.log((await reader.execute(${call}, { stdin: cat.stream("concatenate", { files: ["big"] }) })).stdout);`,
      );
      write(
        "bare.js",
        `const cat = new Deno.Command("cat", { args: ["big"], stdout: "piped" }).spawn();
        await cat.stdout.pipeTo(new Deno.Command("${name}", { args: ${
          JSON.stringify(args)
        }, stdin: "piped" }).spawn().stdin);`,
      );
      const library = [
        Deno.execPath(),
        "run",
        "-A",
        "--config",
        join(ROOT, "deno.json"),
        "pipe.js",
      ];
      if (!(await run(library)).includes((await run(direct)).split(/\s/)[0])) {
        fail("The library's pipe changed the data.");
      }
      await compare(`1 GiB from cat to ${name}`, {
        "The tools, run directly": direct,
        "Through `--raw`": piped(raw, `| ${[name, ...args].join(" ")}`),
        "Through a library pipe": library,
        "Through Deno's own `pipeTo`": denoRun("bare.js"),
      }, 5);
      await printPeaks({ "`--raw`": raw, "A library pipe": library });
    }
  },

  async batch() {
    write("names", "small.txt\n".repeat(CALLS));
    await compare(`${CALLS} calls, ${JOBS} at once`, {
      "GNU Parallel": ["parallel", "--will-cite", "-k", "-j", JOBS, "-a", "names", "sort"],
      "`batch`": batchOf(CALLS),
      "`xargs -P`": ["xargs", "-P", JOBS, "-n", "1", "-a", "names", "sort"],
    }, 5);
  },

  queue: benchQueue,

  async scale() {
    const copy = join(folder, "large");
    cpSync(ROOT, copy, {
      recursive: true,
      filter: (path) => !/[\\/](?:\.git|node_modules|dist|binaries)$/.test(path),
    });
    const tools = join(copy, "register/tools");
    for (const { name } of [...Deno.readDirSync(tools)]) {
      for (let n = 1; n < 10; n++) {
        cpSync(join(tools, name), join(tools, `${name}-${n}`), { recursive: true });
      }
    }
    for (const task of ["generate", "build"]) await run([Deno.execPath(), "task", task], copy);
    await compare("`exec sort`", {
      "The usual register": [...UKIRYU, ...SORT],
      "One ten times the size": [...denoRun(join(copy, "dist/ukiryu.js")), ...SORT],
    }, 100);
    await printPeaks({
      [`\`batch\` of ${CALLS}`]: batchOf(CALLS),
      [`\`batch\` of ${10 * CALLS}`]: batchOf(10 * CALLS),
    });
  },
};

console.log(
  `${cpus().length} x ${cpus()[0].model}, ${
    Math.round(totalmem() / GIB)
  } GiB, ${Deno.build.target}, Deno ${Deno.version.deno}`,
);
for (const part of Deno.args.length > 0 ? Deno.args : Object.keys(PARTS)) {
  await (PARTS[part] ??
    fail(`There is no part "${part}": expected ${Object.keys(PARTS).join(", ")}.`))();
}
