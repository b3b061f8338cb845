// Times `ukiryu serve` on webhooks that all come at once, each of which runs one command.
import { join } from "node:path";
import { readLines } from "../lib/base/text/utf8.ts";
import { fail } from "../scripts/deno.ts";
import { folder, UKIRYU, write } from "./stage.ts";

const WEBHOOKS = 200;

export async function benchServe(): Promise<void> {
  const steps = {
    got: { type: "http_input", endpoint: "/in" },
    act: { type: "command", depends_on: "got", exec: "true" },
  };
  write("served.yaml", JSON.stringify({ steps }));
  const [program, ...args] = [...UKIRYU, "serve", "served.yaml", "--port", "0"];
  const env = { XDG_STATE_HOME: join(folder, "served") };
  await using server = new Deno.Command(program, { args, env, cwd: folder, stdout: "piped" })
    .spawn();
  const lines = readLines(server.stdout);
  const url = `${(await lines.next()).value.split(" ").at(-1)}in`;
  const start = performance.now();
  const since = (): string => `${Math.round(performance.now() - start)} ms`;
  await Promise.all(Array.from({ length: WEBHOOKS }, async () => {
    const response = await fetch(url, { method: "POST", body: "{}" });
    if (!response.ok) fail(await response.text());
    await response.body?.cancel();
  }));
  const acknowledged = since();
  for (let ended = 0; ended < WEBHOOKS;) {
    if ((await lines.next()).value.includes(" succeeded ")) ended++;
  }
  console.log(`${WEBHOOKS} webhooks at once: acknowledged in ${acknowledged}, run in ${since()}`);
}
