// The live view's page, as files to serve. Its source is in page/, at the top of the repository.
import { FILES } from "./generated.ts";

/** Each file by its path in a URL. None has an inline script or style, or names another origin. */
export function pageFiles(): Readonly<Record<string, { type: string; body: string }>> {
  return FILES;
}
