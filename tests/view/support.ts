// What the tests of the live view share.
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { UKIRYU, until } from "../support.ts";
import { HAS_SQLITE } from "../workflow/runs.ts";

export const NEEDS = HAS_SQLITE ? ["unix"] : ["node:sqlite"];

/** Unlike `fetch`, it sends just the headers that it is given. */
export function clientOf(url) {
  const send = (method, path, { body = undefined, headers = {} } = {}) =>
    new Promise((resolve, reject) => {
      const { hostname, port } = new URL(url);
      request({ hostname, port, path, method, headers, agent: false }, async (reply) => {
        const bytes = await buffer(reply);
        resolve({ status: reply.statusCode, headers: reply.headers, bytes, text: String(bytes) });
      }).on("error", reject).end(body);
    });
  const get = async (path) => JSON.parse((await send("GET", path)).text);
  const post = async (path, data?) =>
    JSON.parse((await send("POST", path, { body: JSON.stringify(data) })).text);
  return { url, send, get, post };
}

/** Starts a command that serves the view, with its streams in NAME.out and NAME.err. */
export async function serving(dir, args, env = {}) {
  const [name] = args;
  dir.write({ [`${name}.err`]: "" });
  const line = `exec "$@" >${name}.out 2>${name}.err`;
  const child = dir.spawn("sh", ["-c", line, "sh", ...UKIRYU, ...args], {
    env: { VISOR_NOBROWSER: "true", UKIRYU_DEBUG_LINGER_MS: "600000", ...env },
  });
  let isOver = false;
  const exited = child.output().then(({ code }) => code).finally(() => isOver = true);
  const address = () => /view is at (\S+)\n/.exec(dir.read(`${name}.err`))?.[1];
  await until(() => isOver || address());
  if (!address()) throw new Error(dir.read(`${name}.err`));
  const end = () => {
    if (!isOver) child.kill("SIGTERM");
    return exited;
  };
  return { ...clientOf(address()), exited, end, [Symbol.asyncDispose]: end };
}

export function debugged(dir, workflow, { args = [], env = {} } = {}) {
  dir.write({ "flow.yaml": typeof workflow === "string" ? workflow : JSON.stringify(workflow) });
  return serving(dir, ["run", "flow.yaml", "--debug-server", "--debug-port", "0", ...args], env);
}
