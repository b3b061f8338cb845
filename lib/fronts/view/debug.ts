// `ukiryu run --debug-server`: waits for Start, runs, and stays for whoever wants to look.
import { onAbort } from "../../base/abort.ts";
import { duration, show } from "../../base/text/phrase.ts";
import { variable } from "../../host/environment.ts";
import { after } from "../../host/timer.ts";
import { misuse } from "../cli/command.ts";
import { portNumber } from "../cli/port.ts";
import { exitCodeOfSignal } from "../cli/signals.ts";
import { stderr } from "../cli/terminal.ts";
import type { RunFlags } from "../run/flags.ts";
import type { Onlooker } from "../run/onlooker.ts";
import type { Job } from "../run/prepare.ts";
import { announce, isAttended } from "./announce.ts";
import { controlsOf } from "./controls.ts";
import { Presence } from "./presence.ts";
import { serveView } from "./server.ts";
import { Session } from "./session.ts";

const USUAL_PORT = 3456;
const USUAL_PATIENCE_MS = 30_000;

/** Runs the job once, and gives its exit code. */
type Perform = (onlooker: Onlooker) => Promise<number>;

/** Gives the last run's exit code: to end the server afterwards is no failure. */
export async function debug(job: Job, flags: RunFlags, perform: Perform): Promise<number> {
  const port = portNumber("debug-port", flags["debug-port"]) ?? USUAL_PORT;
  const startMs = millisecondsIn("VISOR_DEBUG_START_TIMEOUT_MS");
  const patienceMs = millisecondsIn("UKIRYU_DEBUG_LINGER_MS") ??
    (isAttended() ? Infinity : USUAL_PATIENCE_MS);
  const presence = new Presence(patienceMs);
  const session = new Session(job, presence);
  const endpoints = controlsOf(session);
  await using server = await serveView(session, { port, endpoints, onRequest: presence.onRequest });
  await announce(server.url);
  stderr.line("The run waits for Start there, or for a POST to /api/start.");

  const start = (): unknown => session.round.state === "idle" && session.round.turn("running");
  const cancelStart = startMs ? after(startMs, start) : undefined;
  const { signal } = job.settings;
  const ending = patienceMs === Infinity
    ? "Ctrl-C"
    : `Ctrl-C, or ${duration(patienceMs)} with no request`;
  const waitFor = async (news: Promise<void>, mayLeave: boolean): Promise<boolean> => {
    using desertion = mayLeave ? presence.desertion() : undefined;
    return await comesFirst(news, [signal, desertion?.signal]);
  };

  let code: number | undefined;
  while (true) {
    const { round, replaced } = session;
    if (!await waitFor(round.decided, code !== undefined)) break;
    // A round that a reset replaced before it began was never stopped by anyone.
    if (round !== session.round) continue;
    cancelStart?.();
    code = round.state === "stopped" ? 1 : await round.run(perform);
    if (signal?.aborted) return exitCodeOfSignal(signal.reason);
    if (round === session.round) stderr.line(`The live view stays until ${ending}.`);
    if (!await waitFor(replaced, true)) break;
  }
  cancelStart?.();
  return code ?? exitCodeOfSignal(signal?.reason);
}

async function comesFirst(
  news: Promise<void>,
  signals: readonly (AbortSignal | undefined)[],
): Promise<boolean> {
  const { promise, resolve } = Promise.withResolvers<boolean>();
  const listening = signals.map((signal) => onAbort(signal, () => resolve(false)));
  news.then(() => resolve(true));
  return await promise.finally(() => listening.forEach((stopListening) => stopListening()));
}

function millisecondsIn(name: string): number | undefined {
  const text = variable(name);
  if (!text) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw misuse(`${name} is ${show(text)}, expected a whole number of milliseconds.`);
}
