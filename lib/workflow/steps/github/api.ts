// Requests to GitHub's REST API, with its pages and its rate limits.
import { missingCredential } from "../../../action/credentials.ts";
import { RunError } from "../../../action/failure.ts";
import type { Result } from "../../../action/result.ts";
import { type Mapping, mappingsIn } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { pause } from "../../../host/timer.ts";
import type { StepRequest } from "../http/request.ts";
import { explained, waitAfter } from "./refusals.ts";

const USUAL_URL = "https://api.github.com";
const MOST_PAGES = 100;

/** Whoever asks: a step, or the run itself. */
export interface Client {
  readonly title: string;
  readonly signal?: AbortSignal;
  variable(name: string): string | undefined;
  /** Throws a `RunError` for a request that was sent and failed. */
  send(request: StepRequest): Promise<Result>;
}

interface ApiRequest {
  readonly method: string;
  /** From the API's root, with the query. */
  readonly path: string;
  readonly json?: unknown;
}

export async function request({ method, path, json }: ApiRequest, client: Client): Promise<Result> {
  const { title, signal } = client;
  const token = client.variable("GITHUB_TOKEN");
  if (!token) throw missingCredential(title, ["GITHUB_TOKEN"]);
  const headers = {
    accept: "application/vnd.github+json",
    authorization: `Bearer ${token}`,
    "user-agent": "ukiryu",
    "x-github-api-version": "2022-11-28",
  };
  const body = json === undefined ? undefined : { json };
  const url = rootOf(client) + path;
  for (let tries = 1;; tries++) {
    try {
      return await client.send({ title, method, url, headers, body, secrets: [token] });
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      const wait = waitAfter(error.result, tries);
      if (wait === undefined) throw explained(error);
      await pause(wait, signal);
    }
  }
}

/** The items of a list, from all its pages. */
export async function everyPage(start: string, client: Client): Promise<Mapping[]> {
  const root = rootOf(client);
  const items: Mapping[] = [];
  let path = `${start}?per_page=100`;
  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const { data, http } = await request({ method: "GET", path }, client);
    if (!Array.isArray(data)) throw unusable("something that is not a list");
    items.push(...mappingsIn(data));
    const next = /<([^>]*)>\s*;\s*rel="next"/.exec(http?.response_headers.link ?? "")?.[1];
    if (next === undefined) return items;
    // The token goes with each request.
    if (!next.startsWith(`${root}/`)) throw unusable("a next page that is on another server");
    path = next.slice(root.length);
  }
  throw unusable(`more than ${MOST_PAGES} pages`);
}

export function unusable(what: string): Error {
  return new UkiryuError("output_unparsable", `GitHub answered with ${what}.`);
}

function rootOf(client: Client): string {
  return (client.variable("GITHUB_API_URL") ?? USUAL_URL).replace(/\/+$/, "");
}
