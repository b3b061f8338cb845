// Serves the specification's chat recipe, with a restart before each turn, and holds each post to
// Slack's OpenAPI document.
import { deepStrictEqual, ok } from "node:assert";
import { fileURLToPath } from "node:url";
import { pause } from "../../lib/host/timer.ts";
import type { Received } from "../../tests/support/server.ts";
import {
  deliver,
  envelope,
  modelServer,
  slackServer,
  startServing,
} from "../../tests/support/slack.ts";
import { type Score, score } from "./score.ts";

interface Operation {
  readonly consumes: readonly string[];
  readonly parameters: readonly { name: string; in: string; type: string; required?: boolean }[];
}

const CLI = fileURLToPath(new URL("../../cli.ts", import.meta.url));
const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));
const LONGEST_TURN_MS = 60_000;
const TURNS = ["First", "Second", "Third"];

export async function checkSlack(reference: string): Promise<Score[]> {
  const requests: Received[] = [];
  const spec = Deno.readTextFileSync(`${reference}/../specs/015_recipes.txt`);
  const recipes = [...spec.matchAll(/^version: "1.0"\n\nslack:\n.*?^ +goto: ask$/gms)];
  const talks = await score(
    "Slack chat recipes hold three turns across restarts",
    recipes.map((_, index) => index),
    async (index) => requests.push(...await converse(recipes[index][0])),
  );
  const { basePath, paths } = JSON.parse(Deno.readTextFileSync(`${reference}/openapi/slack.json`));
  const posts = await score(
    "Posts fit Slack's OpenAPI document",
    requests,
    // deno-lint-ignore require-await
    async (request) => {
      const path = paths[request.url.replace(basePath, "")];
      check(request, path[request.method.toLowerCase()]);
    },
  );
  return [talks, posts];
}

async function converse(recipe: string): Promise<Received[]> {
  const folder = Deno.makeTempDirSync();
  Deno.writeTextFileSync(`${folder}/chat.yaml`, recipe);
  await using slack = await slackServer();
  await using model = await modelServer();
  const env = { ...slack.env, ...model.env, XDG_STATE_HOME: folder };
  const spawn = (args: string[]): Deno.ChildProcess =>
    new Deno.Command(Deno.execPath(), {
      args: ["run", "-Aq", "--config", CONFIG, CLI, ...args],
      env,
      cwd: folder,
      stdout: "piped",
    }).spawn();
  try {
    for (const [index, text] of TURNS.entries()) {
      const { url, stop } = await startServing("chat.yaml", spawn);
      const event = index === 0 ? {} : { type: "message", thread_ts: "1.0" };
      await deliver(url, envelope(`1.${index}`, text, event));
      const deadline = Date.now() + LONGEST_TURN_MS;
      while (slack.posts.length < 2 * (index + 1) && Date.now() < deadline) await pause(20);
      await stop("SIGTERM");
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
  const prompt = "Please type your message. (Posted only when the workflow is waiting.)";
  deepStrictEqual(slack.texts("1.0"), TURNS.flatMap((_, index) => [`Reply ${index + 1}`, prompt]));
  deepStrictEqual(
    model.prompts[2].match(/^(?:User|Assistant): .*/gm),
    ["User: First", "Assistant: Reply 1", "User: Second", "Assistant: Reply 2", "User: Third"],
  );
  return slack.requests;
}

/** The document's `token` header is the bearer token, which the server has checked. */
function check({ headers, body }: Received, { consumes, parameters }: Operation): void {
  ok(consumes.includes(headers["content-type"].split(";")[0]));
  const given = JSON.parse(body);
  const fields = parameters.filter((parameter) => parameter.in === "formData");
  for (const { name, required } of fields) ok(!required || name in given, `${name} is missing`);
  for (const [name, value] of Object.entries(given)) {
    deepStrictEqual([name, typeof value], [name, fields.find((each) => each.name === name)?.type]);
  }
}
