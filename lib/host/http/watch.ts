// Lets some work hear of the requests that are made on its behalf, however deep inside it.
import type { Context } from "../context.ts";
import type { Incoming, Outgoing } from "./types.ts";

/** A request that has ended. It has no answer if none came. */
export type Watcher = (
  request: Pick<Outgoing, "method" | "url" | "body">,
  answer?: Pick<Incoming, "status" | "headers">,
) => void;

let watchers: Context<readonly Watcher[]> | undefined;

/** Those that watch the work around this one go on hearing too. */
export async function watchRequests<T>(watcher: Watcher, work: () => Promise<T>): Promise<T> {
  const { newContext } = await import("../context.ts");
  watchers ??= newContext();
  return await watchers.run([...watchers.current() ?? [], watcher], work);
}

/** Whoever sends a request passes its answer through here. */
export function watched<Answer extends Pick<Incoming, "status" | "headers"> | Response>(
  request: Parameters<Watcher>[0],
  coming: Promise<Answer>,
): Promise<Answer> {
  const listening = watchers?.current();
  if (!listening) return coming;
  return coming.then((answer) => {
    const { status, headers } = answer;
    const plain = headers instanceof Headers ? Object.fromEntries(headers) : headers;
    for (const watcher of listening) watcher(request, { status, headers: plain });
    return answer;
  }, (error) => {
    for (const watcher of listening) watcher(request);
    throw error;
  });
}
