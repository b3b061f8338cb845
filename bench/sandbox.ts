// What the sandbox adds to a call: the same call inside it and outside. It needs bubblewrap.
import { type Policy, Tool } from "../mod.ts";
import { fail } from "../scripts/deno.ts";
import { printTimes, race } from "./measure.ts";
import { compare, folder, UKIRYU, write } from "./stage.ts";

const CALLS = 200;
const JOBS = String(navigator.hardwareConcurrency);
const PARAMS = { inputs: ["small.txt"] };

export async function benchSandbox(): Promise<void> {
  write("small.txt", "b\nc\na\n");
  const sort = await Tool.get("sort");
  const under = (policy?: Policy) => async (): Promise<void> => {
    const { stdout } = await sort.execute("sort", PARAMS, { cwd: folder, policy });
    if (stdout !== "a\nb\nc\n") fail("A contender did not sort.");
  };
  const medians = await race({
    "With no policy": under(),
    "Under a policy": under({ roots: [folder] }),
    "In the sandbox": under({ roots: [folder], sandbox: true }),
  }, CALLS);
  printTimes("One call of sort, from a program", medians);

  const exec = [...UKIRYU, "exec", "sort", "inputs=small.txt"];
  await compare("From a warm start", {
    "`exec sort`": exec,
    "`exec sort --sandbox`": [...exec, "--sandbox"],
  }, 30);

  write("calls.jsonl", `${JSON.stringify({ tool: "sort", params: PARAMS })}\n`.repeat(CALLS));
  const batch = [...UKIRYU, "batch", "calls.jsonl", "--jobs", JOBS];
  await compare(`${CALLS} calls, ${JOBS} at once`, {
    "`batch`": batch,
    "`batch --sandbox`": [...batch, "--sandbox"],
  }, 5);
}
