// The live view's page, as files to serve.

/** Each file by its path in a URL. */
export function pageFiles(): Readonly<Record<string, { type: string; body: string }>> {
  return {
    "/": { type: "text/html; charset=utf-8", body: "<!doctype html><title>Ukiryu</title>" },
  };
}
