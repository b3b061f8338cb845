import { Worker as Consumer } from "bullmq";
import { messageOf, UkiryuError, ValidationError } from "../../base/errors.ts";
import { shortHash } from "../../base/text/hash.ts";
import { show } from "../../base/text/phrase.ts";
import { listTools } from "../../catalog/list.ts";
import { hostName } from "../../host/host_name.ts";
import { pause } from "../../host/timer.ts";
import type { Calls } from "../mcp/calls.ts";
import { type CallOptions, openCalls } from "../mcp/open.ts";
import { briefly, connect, type ConnectOptions, placeOf } from "./connection.ts";
import { Desk } from "./desk.ts";
import { BEAT_MS, LEASE_MS, ledgerOn, PREFIX } from "./ledger.ts";
import { FORMAT, type Job, questionsOf, type WorkerInfo } from "./messages.ts";
import { Shift } from "./shift.ts";

type WorkerTool = WorkerInfo["tools"][number];

/** Which calls a worker runs, and within which limits. */
export interface WorkerOptions extends CallOptions, ConnectOptions {
  /** The name that its results carry. Absent: the machine's, and a few random digits. */
  readonly name?: string;
  /** Run each tool in a process group of its own, where a terminal's Ctrl-C does not reach it. */
  readonly processGroup?: boolean;
}

/** A worker that is taking calls. To dispose of it is to `close` it. */
export interface Worker extends AsyncDisposable {
  /** What it has told the senders. */
  readonly info: WorkerInfo;
  /** Takes no more calls, lets those that are running finish, and leaves. */
  close(): Promise<void>;
  /** Ends the calls that are running, and leaves. Their senders treat them as lost. */
  abort(): Promise<void>;
}

/** Runs the calls that senders put on a Redis, until it is closed. It outlasts a restart of Redis. */
export async function startWorker(url: string, options: WorkerOptions = {}): Promise<Worker> {
  const { onWarning: warn = () => {}, processGroup = false } = options;
  const id = crypto.randomUUID();
  const calls = await openCalls(options);
  const info = await describe(calls, options.name ?? `${hostName()}-${id.slice(0, 4)}`, warn);
  const queue = `q${shortHash(JSON.stringify([FORMAT, info.tools, info.policy]))}`;
  const announcement = { format: FORMAT, queue, info };
  const redis = await connect(url, options);
  const ledger = ledgerOn(redis);
  const shift = new Shift(id, ledger, new Desk(calls, info.name, processGroup), warn);
  await shift.beat(announcement).catch((error) => {
    redis.disconnect();
    throw new ValidationError("connection_failed", `Redis refuses a worker: ${messageOf(error)}`);
  });
  redis.on("ready", () => warn(`The queue at ${placeOf(redis)} is back.`));

  const consume = (name: string, kind: "answer" | "run"): Consumer<Job> =>
    new Consumer<Job>(name, ({ data }) => shift.take(data, kind), {
      connection: redis,
      prefix: PREFIX,
      concurrency: info.jobs,
      // These bring back a job whose worker died before claiming it. No claimed call runs again.
      lockDuration: LEASE_MS,
      stalledInterval: 1000,
      maxStalledCount: 1000,
      runRetryDelay: BEAT_MS,
    }).on("error", () => {});
  const consumers = [consume(queue, "run"), consume(questionsOf(queue), "answer")];

  const left = new AbortController();
  (async function keepBeating(): Promise<void> {
    while (!left.signal.aborted) {
      await Promise.all([shift.beat(announcement), ledger("sweep")]).catch((error) => {
        if (!left.signal.aborted) warn(`Redis refuses this worker: ${messageOf(error)}`);
      });
      await pause(BEAT_MS, left.signal);
    }
  })();

  async function leave(): Promise<void> {
    const paused = Promise.all(consumers.map((consumer) => consumer.pause(true)));
    await shift.finish();
    left.abort();
    await briefly(Promise.all([paused, ledger("leave", id)]));
    await briefly(Promise.all(consumers.map((consumer) => consumer.close(true))));
    redis.hangUp();
  }

  let leaving: Promise<void> | undefined;
  const close = (): Promise<void> => leaving ??= leave();
  const abort = (): Promise<void> => {
    shift.endCalls();
    return close();
  };
  // BullMQ never gets over a first connection that fails, so senders would wait on us for ever.
  await Promise.all(consumers.map((consumer) => consumer.waitUntilReady())).catch(async (error) => {
    await close();
    const message = `Cannot take calls from the queue at ${placeOf(redis)}: ${messageOf(error)}`;
    throw new UkiryuError("connection_failed", message);
  });
  return { info, close, abort, [Symbol.asyncDispose]: close };
}

async function describe(
  calls: Calls,
  name: string,
  warn: (message: string) => void,
): Promise<WorkerInfo> {
  const { jobs, policy: { allow = [], readOnly = false, sandbox = false } } = calls.limits;
  if (!Number.isInteger(jobs) || jobs < 1) {
    throw new ValidationError("invalid_option", `"jobs" is ${show(jobs)}, expected 1 or more.`);
  }
  const policy = { roots: calls.roots, allow: [...allow].sort(), readOnly, sandbox };
  return { name, host: hostName(), jobs, policy, tools: await toolsOf(calls, warn) };
}

async function toolsOf(calls: Calls, warn: (message: string) => void): Promise<WorkerTool[]> {
  const { tools: names } = calls.limits;
  if (!names) {
    return (await listTools(calls.limits)).filter(({ available }) => available)
      .map(({ name, implementation, version }) => ({
        name,
        implementation: implementation ?? "default",
        version: version ?? undefined,
      }));
  }
  const tools: WorkerTool[] = [];
  for (const name of [...new Set(names)].sort()) {
    const { available, implementation, version } = (await calls.open(name)).toolset;
    if (available) tools.push({ name, implementation, version });
    else warn(`${name} is not installed, so it is not offered.`);
  }
  return tools;
}
