/** Whether a place that a file names is on the web, and not a path. */
export function isRemote(address: string): boolean {
  return /^https?:\/\//i.test(address);
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Adds to the query that it has, if any. */
export function withQuery(url: string, query: string[][]): string {
  if (query.length === 0) return url;
  const [address] = url.split("#");
  return `${address}${address.includes("?") ? "&" : "?"}${new URLSearchParams(query)}`;
}

/** A text that is wrongly encoded stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
