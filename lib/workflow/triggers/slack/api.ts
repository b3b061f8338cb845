// Slack's Web API, of which we use one method.
import { masker } from "../../../action/secrets.ts";
import { valueAt } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { toText } from "../../../base/text/utf8.ts";
import { pause } from "../../../host/timer.ts";
import { exchange } from "../../../kinds/http/exchange.ts";
import { jsonIn } from "../../steps/json.ts";

const MOST_TRIES = 5;
const USUAL_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 120_000;
const MOST_ANSWER_BYTES = 1024 * 1024;

export interface Access {
  /** What the names of the methods follow. It ends in a slash. */
  readonly root: URL;
  readonly token: string;
}

export interface Reply {
  readonly channel: string;
  readonly thread_ts: string;
  readonly text: string;
}

/** It is sent again only if Slack cannot have posted it. */
export async function postMessage(
  reply: Reply,
  { root, token }: Access,
  signal?: AbortSignal,
): Promise<void> {
  const mask = masker([token]);
  const request = {
    method: "POST",
    url: new URL("chat.postMessage", root),
    headers: {
      authorization: `Bearer ${token}`,
      "content-type": "application/json; charset=utf-8",
    },
    // To show a preview, Slack would fetch any address that a model wrote.
    body: JSON.stringify({ ...reply, unfurl_links: false, unfurl_media: false }),
  };
  // A post that is under way is not stopped, since nobody could then tell whether it was made.
  const options = { maxOutputBytes: MOST_ANSWER_BYTES };
  for (let tries = 1;; tries++) {
    if (signal?.aborted) throw new UkiryuError("aborted", "A post to Slack was stopped.");
    const { arrival, bytes, mishap } = await exchange(request, options, mask);
    if (!mishap) return expectOk(jsonIn(mask(toText(bytes))));
    const wait = mishap.retryAfterMs ?? USUAL_WAIT_MS * tries;
    const isTurnedAway = arrival?.answer.status === 429 || arrival?.answer.status === 503;
    if (!isTurnedAway || tries === MOST_TRIES || wait > LONGEST_WAIT_MS) {
      throw new UkiryuError(mishap.code, mask(`A post to Slack ${mishap.cause}.`));
    }
    await pause(wait, signal);
  }
}

/** Slack refuses with the status 200. */
function expectOk(answer: unknown): void {
  if (valueAt(answer, ["ok"]) === true) return;
  const error = valueAt(answer, ["error"]);
  throw error === undefined
    ? new UkiryuError("output_unparsable", `The answer to a post is not one of Slack's.`)
    : new UkiryuError("tool_error", `Slack refused a post: ${show(error)}.`);
}
