import { createHmac } from "node:crypto";
import { serveWorkflow } from "../../workflow.ts";
import { text, UKIRYU, until } from "../support.ts";

export const SECRET = "open-sesame-1234";
export const HMAC = { type: "hmac", secret: "${HOOK_SECRET}" };
export const RECEIVER = { type: "http_input", endpoint: "/in" };

/** A step after `got` that adds a line to trace.txt. */
export function notes(line, rest = {}) {
  return { type: "command", depends_on: "got", exec: `echo ${line} >> trace.txt`, ...rest };
}

/** A step that lasts until the file `go` is there, or its folder is gone. */
export function held(rest = {}) {
  const exec = "touch held; while [ -e held ] && [ ! -e go ]; do sleep 0.02; done";
  return { type: "command", depends_on: "got", exec, ...rest };
}

export function traceIn(dir) {
  return dir.has("trace.txt") ? dir.read("trace.txt").split("\n").slice(0, -1) : [];
}

export function signatureOf(body, secret = SECRET) {
  return `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`;
}

export async function post(url, body, headers = {}) {
  const isData = typeof body === "object" && !(body instanceof Uint8Array);
  const init = { method: "POST", body: isData ? JSON.stringify(body) : body, headers };
  const response = await fetch(url, init);
  return { status: response.status, headers: response.headers, body: await response.text() };
}

/** Serves a workflow in this process. `ended(n)` waits for its nth run. */
export async function served(dir, workflow, options = {}) {
  const file = dir.write({ "workflow.yaml": JSON.stringify(workflow) });
  const [runs, warnings, outputs] = [[], [], []];
  const server = await serveWorkflow(file, {
    port: 0,
    cwd: dir.path,
    env: { HOOK_SECRET: SECRET },
    onRun: (run) => runs.push(run),
    onWarning: (message) => warnings.push(message),
    onEvent: ({ task, outcome }) => task?.step === "got" && outcome && outputs.push(outcome.output),
    ...options,
  });
  return {
    ...server,
    ...{ runs, warnings, outputs },
    post: (body, headers = {}, path = "in") => post(server.url + path, body, headers),
    ended: (count) => until(() => runs.length >= count),
  };
}

/** Starts `ukiryu serve`, and waits until it listens or has ended. */
export async function started(dir, ...args) {
  const [program, ...words] = [...UKIRYU, "serve", ...args, "--port", "0"];
  const child = dir.spawn(program, words, { env: { HOOK_SECRET: SECRET }, stderr: "null" });
  let [log, isOver] = ["", false];
  const status = (async () => {
    for await (const chunk of child.stdout) log += text(chunk);
    const ended = await child.status;
    isOver = true;
    return ended;
  })();
  await until(() => isOver || log.includes("POST"));
  const stop = (signal) => {
    try {
      child.kill(signal);
    } catch {
      // It has ended, though we may not have read the last of its log.
    }
    return status;
  };
  return {
    ...{ status, stop, url: /http\S+/.exec(log)?.[0] },
    log: () => log,
    isOver: () => isOver,
    [Symbol.asyncDispose]: () => stop("SIGKILL"),
  };
}
