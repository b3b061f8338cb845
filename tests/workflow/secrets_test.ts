// A run's secrets, however they are spelt, in every place that a run is shown or kept.
import fs from "node:fs";
import { assert, join, test, until } from "../support.ts";
import { serve } from "../support/server.ts";
import { debugged, NEEDS } from "../view/support.ts";

/** No encoding or quoting changes the word that each has at both ends. */
const INPUT = `hush1 'a' "b" $c\\d/é+(!)&hush1`;
const VARIABLE = "hush2'%/ hush2";

function workflowFor(url) {
  const step = (type, keys) => ({ type, continue_on_failure: true, ...keys });
  const request = (keys) => step("http_client", { url, ...keys });
  const steps = {
    bare: step("command", { exec: "echo {{ inputs.password }} >&2; false" }),
    double: step("command", { exec: 'echo "is {{ inputs.password }}"; false' }),
    single: step("command", { exec: "echo 'is {{ inputs.password }}'; false" }),
    filtered: step("command", { exec: "echo {{ inputs.password | url_encode }} $MY_TOKEN" }),
    encoded: step("command", { exec: "echo {{ inputs.password | json }}" }),
    curl: step("command", { exec: `: -H "X-Api-Key: hush3-key" '${url}?token=hush4'; false` }),
    path: request({ url: `${url}/{{ inputs.password }}?q={{ inputs.password }}` }),
    query: request({ query: { q: "{{ inputs.password }}", v: "${MY_TOKEN}", api_key: "hush5 é" } }),
    literal: request({ url: `${url}?page=shown&api_key=hush6` }),
    header: request({ headers: { "X-Api-Key": "hush7", Authorization: "Bearer hush8" } }),
    last: { type: "log", message: "{{ inputs.password }}" },
  };
  return { inputs: [{ name: "password" }], steps };
}

test("no spelling of a secret is shown or kept", NEEDS, async (dir) => {
  await using server = await serve(({ url, headers }, response) => {
    response.statusCode = 400;
    response.end(JSON.stringify([url, headers["x-api-key"], headers.authorization]));
  });
  const env = { MY_TOKEN: VARIABLE, XDG_STATE_HOME: dir.at("kept") };
  const args = [`password=${INPUT}`, "--trace", "t.ndjson", "--output", "json"];
  await using view = await debugged(dir, workflowFor(server.url), { args, env });
  await view.post("/api/start");
  await until(async () => (await view.get("/api/results")).results);
  const { events, run } = await view.get("/api/run");
  const tasks = events.filter(({ type }) => type === "task_ended")
    .map(({ task }) => `task?id=${encodeURIComponent(task.id)}`);
  const places = {};
  for (const path of ["config", "spans", "results", "run", ...tasks]) {
    places[path] = (await view.send("GET", `/api/${path}`)).text;
  }
  await view.end();
  for (const name of ["run.out", "run.err", "t.ndjson"]) places[name] = dir.read(name);
  places.show = (await dir.ukiryu(["runs", "show", run.id], { env })).stdout;
  for (const name of fs.readdirSync(dir.at("kept"), { recursive: true })) {
    const path = join(dir.at("kept"), name);
    if (fs.statSync(path).isFile()) places[name] = fs.readFileSync(path, "latin1");
  }
  for (const [name, text] of Object.entries(places)) {
    assert.equal(/.{0,80}hush\d.{0,80}/s.exec(text)?.[0], undefined, name);
  }
  assert.ok(places.run.includes("?page=shown&api_key=***"));
  assert.equal(server.requests.filter(({ url }) => url.endsWith("api_key=hush6")).length, 1);
});
