// What the page asks of its server, and what it is told.
import type { RunReply } from "../lib/fronts/view/replies.ts";

export interface Listener {
  hear(news: RunReply, isFresh: boolean): void;
  lose(error: unknown): void;
}

/** The server answered, and said no. */
export class Refusal extends Error {}

/** Events that come faster than this are fetched together. */
const BREATH_MS = 60;
const RETRY_MS = 2000;

/** Listens for as long as the page is open. */
export async function follow(listener: Listener): Promise<never> {
  let last: RunReply | undefined;
  while (true) {
    try {
      const query = last && { after: String(last.next), seen: last.seen };
      const news = await get<RunReply>("run", query);
      if (last && news.generation !== last.generation) {
        last = undefined;
        continue;
      }
      listener.hear(news, !last);
      last = news;
      if (!news.more) await sleep(BREATH_MS);
    } catch (error) {
      listener.lose(error);
      // What answers next may be another process, with another run.
      last = undefined;
      await sleep(RETRY_MS);
    }
  }
}

export async function get<T>(name: string, query: Record<string, string> = {}): Promise<T> {
  const run = new URLSearchParams(location.search).get("run");
  const search = new URLSearchParams(run ? { ...query, run } : query);
  return await read(await fetch(`/api/${name}?${search}`));
}

export async function post(name: string, body: object = {}): Promise<void> {
  const headers = { "content-type": "application/json" };
  await read(await fetch(`/api/${name}`, { method: "POST", headers, body: JSON.stringify(body) }));
}

export function explain(error: unknown): string {
  return error instanceof Refusal ? error.message : "The server has gone.";
}

async function read<T>(response: Response): Promise<T> {
  const body = response.ok ? await response.json() : await response.json().catch(() => ({}));
  if (response.ok && body.success !== false) return body;
  throw new Refusal(body.error ?? `The server answered ${response.status}.`);
}

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
