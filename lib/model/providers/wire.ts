// An answer on its way from a server to the SDK. Its form is told by its text, not by its headers.
import { isMapping } from "../../base/document/document.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { readLines, toBytes } from "../../base/text/utf8.ts";
import { ModelError } from "./failure.ts";
import { type Fields, hasFinish, type Mend } from "./mend.ts";

/** The server sent a whole answer where a stream was asked for, or the reverse. */
export class OtherForm extends Error {
  readonly response: Response;

  constructor(response: Response) {
    super("the answer is not in the form that was asked for");
    this.response = response;
  }
}

const EVENT_LINE = /^(?:data|event|id|retry)?:/;
const STOP = { choices: [{ index: 0, delta: {}, finish_reason: "stop" }] };

/** A `fetch` that gives a whole answer, mended. */
export function readingWhole(post: typeof fetch, mend?: Mend): typeof fetch {
  return async (url, init) => {
    const response = await post(url, init);
    if (!response.ok) return response;
    const text = (await response.text()).trimStart();
    if (!EVENT_LINE.test(text)) return new Response(whole(text, mend));
    throw new OtherForm(new Response(streamOf(events(text.split(/\r?\n/), mend))));
  };
}

/** A `fetch` that gives a stream of events, each mended as it comes. */
export function readingStream(post: typeof fetch, mend?: Mend): typeof fetch {
  return async (url, init) => {
    const response = await post(url, init);
    if (!response.ok || !response.body) return response;
    const rest = readLines(response.body);
    let first = await rest.next();
    while (!first.done && first.value.trim() === "") first = await rest.next();
    const start = first.done ? "" : first.value.trimStart();
    const lines = following(start, rest);
    if (first.done || EVENT_LINE.test(start)) return new Response(streamOf(events(lines, mend)));
    let text = "";
    for await (const line of lines) text += `${line}\n`;
    throw new OtherForm(new Response(whole(text, mend)));
  };
}

async function* following(first: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield first;
  yield* rest;
}

function whole(text: string, mend?: Mend): string {
  const data = mappingIn(text);
  if (!data) return text;
  if (data.error) {
    const said = isMapping(data.error) ? data.error.message ?? data.error : data.error;
    const reason = typeof said === "string" ? said : JSON.stringify(said);
    throw new ModelError(`the server answered with an error. ${reason}`);
  }
  mend?.(data);
  return JSON.stringify(data);
}

async function* events(
  lines: AsyncIterable<string> | string[],
  mend?: Mend,
): AsyncGenerator<string> {
  let isFinished = false;
  for await (const line of lines) {
    const text = line.startsWith("data:") ? line.slice("data:".length).trim() : "";
    // A server that closes its stream with this mark was not cut off, though it gave no reason.
    const data: Fields | undefined = text === "[DONE]" && !isFinished ? STOP : mappingIn(text);
    if (data) mend?.(data);
    isFinished ||= data !== undefined && hasFinish(data);
    yield data ? `data: ${JSON.stringify(data)}\n\n` : `${line}\n`;
  }
}

function mappingIn(text: string): Fields | undefined {
  return text.startsWith("{") ? parseJsonOr(text) as Fields | undefined : undefined;
}

function streamOf(texts: AsyncGenerator<string>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await texts.next();
      if (done) controller.close();
      else controller.enqueue(toBytes(value));
    },
    cancel: () => void texts.return(undefined).catch(() => {}),
  });
}
