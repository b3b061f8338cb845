// Requests to GitHub's REST API, with its pages and its rate limits.
import { missingCredential } from "../../../action/credentials.ts";
import type { Result } from "../../../action/result.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { send } from "../http/send.ts";
import { Filler } from "../http/variables.ts";
import type { Work } from "../step_type.ts";

const USUAL_URL = "https://api.github.com";
const MOST_PAGES = 100;
const MOST_TRIES = 3;
/** What GitHub asks for when it names no time. */
const USUAL_WAIT_MS = 60_000;

interface ApiRequest {
  readonly method: string;
  /** From the API's root, with the query. */
  readonly path: string;
  readonly json?: unknown;
}

export async function request({ method, path, json }: ApiRequest, work: Work): Promise<Result> {
  const filler = new Filler(work);
  const title = work.task.step;
  const token = filler.variable("GITHUB_TOKEN");
  if (!token) throw missingCredential(title, ["GITHUB_TOKEN"]);
  const headers = {
    accept: "application/vnd.github+json",
    authorization: `Bearer ${token}`,
    "user-agent": "ukiryu",
    "x-github-api-version": "2022-11-28",
  };
  const body = json === undefined ? undefined : { json };
  const url = rootOf(work) + path;
  const { secrets } = filler;
  return await send({ title, method, url, headers, body, secrets }, work, { waitAfter });
}

/** The items of a list, from all its pages. */
export async function everyPage(start: string, work: Work): Promise<unknown[]> {
  const root = rootOf(work);
  const items: unknown[] = [];
  let path = `${start}?per_page=100`;
  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const { data, http } = await request({ method: "GET", path }, work);
    items.push(...[data].flat());
    const next = /<([^>]*)>\s*;\s*rel="next"/.exec(http?.response_headers.link ?? "")?.[1];
    if (next === undefined) return items;
    // The token goes with each request.
    if (!next.startsWith(`${root}/`)) throw unusable("a next page that is on another server");
    path = next.slice(root.length);
  }
  throw unusable(`more than ${MOST_PAGES} pages`);
}

function rootOf(work: Work): string {
  return (new Filler(work).variable("GITHUB_API_URL") ?? USUAL_URL).replace(/\/+$/, "");
}

function waitAfter({ http, failure, stdout }: Result, tries: number): number | undefined {
  if (tries >= MOST_TRIES || http?.status !== 403 && http?.status !== 429) return undefined;
  if (failure?.retryAfterMs !== undefined) return failure.retryAfterMs;
  const { "x-ratelimit-remaining": left, "x-ratelimit-reset": reset, date } = http.response_headers;
  if (left === "0" && Number(reset) > 0) {
    // By the server's clock, as ours may be set otherwise.
    return Math.max(0, Number(reset) * 1000 - (Date.parse(date) || Date.now()));
  }
  return http.status === 429 || /rate limit/i.test(stdout) ? USUAL_WAIT_MS : undefined;
}

function unusable(what: string): Error {
  return new UkiryuError("output_unparsable", `GitHub answered with ${what}.`);
}
