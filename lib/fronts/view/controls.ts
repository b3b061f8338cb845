// The endpoints that Visor's debug server has, and the one that answers a step's question.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { toText } from "../../base/text/utf8.ts";
import type { HttpRequest } from "../../host/sockets.ts";
import type { ExecutionState } from "./replies.ts";
import { badRequest, type Endpoints } from "./server.ts";
import type { Session } from "./session.ts";

export function controlsOf(session: Session): Endpoints {
  const timestamp = (): string => new Date().toISOString();
  const state = (): ExecutionState => session.round.state;
  /** A script cannot know that a run has just ended, so to come too late is no HTTP error. */
  const acknowledge = (error?: string): object => ({
    success: error === undefined,
    executionState: state(),
    error,
  });
  const turn = (to: Exclude<ExecutionState, "idle">): object =>
    acknowledge(session.round.turn(to) ? undefined : "The run is over. Reset it, then start it.");

  return {
    "GET /api/status": () => ({
      // As in Visor, this is said of the server, and tells a script that it is ready.
      isRunning: true,
      executionState: state(),
      isPaused: state() === "paused",
      spanCount: session.round.spans.size,
      timestamp: timestamp(),
    }),
    "GET /api/spans": () => ({
      spans: session.round.spans.all(),
      total: session.round.spans.size,
      timestamp: timestamp(),
      executionState: state(),
    }),
    "GET /api/config": () => ({ config: session.config, timestamp: timestamp() }),
    "POST /api/config"(request) {
      bodyOf(request);
      return {
        success: true,
        message: "It was received, and has no effect: the file is what runs.",
      };
    },
    "GET /api/results": () => ({
      results: session.round.results,
      timestamp: timestamp(),
      executionState: state(),
    }),
    "POST /api/start": () => turn("running"),
    "POST /api/pause": () => turn("paused"),
    "POST /api/resume": () =>
      state() === "idle" ? acknowledge("The run has not been started.") : turn("running"),
    "POST /api/stop": () => turn("stopped"),
    "POST /api/reset"() {
      session.reset();
      return acknowledge();
    },
    "POST /api/answer"(request) {
      const { id, text } = bodyOf(request);
      if (typeof id !== "string" || typeof text !== "string") {
        throw badRequest('An answer needs "id" and "text", both as text.');
      }
      if (session.round.questions.answer(id, text)) return acknowledge();
      throw badRequest("That question is not open: it has been answered, or its run has ended.");
    },
  };
}

function bodyOf({ body }: HttpRequest): Mapping {
  const data = parseJsonOr(toText(body));
  if (data === undefined) throw badRequest("The body is not JSON.");
  if (!isMapping(data)) throw badRequest("The body is not a JSON object.");
  return data;
}
