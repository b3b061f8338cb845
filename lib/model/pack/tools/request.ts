// Where a tool's arguments go in its request. Each stays a value, in the URL, a header or the body.
import type { CheckedInput } from "../../../action/action.ts";
import { plainValues } from "../../../action/input/values.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { withQuery } from "../../../base/text/address.ts";
import { show } from "../../../base/text/phrase.ts";
import type { RequestCall } from "../../../kinds/http/request.ts";
import { renderGo } from "../../../language/go/render.ts";
import { printed } from "../../../language/go/values.ts";
import type { HttpBinding } from "../types.ts";
import { answerOf } from "./checked.ts";

/** Applies a JMESPath, if there is one. */
export type Picker = (data: unknown, path: string | undefined) => unknown;

const WITH_BODY = ["POST", "PUT", "PATCH"];

export function requestOf(
  http: HttpBinding,
  input: CheckedInput,
  pick: Picker,
): Omit<RequestCall, "title"> {
  const args = plainValues(input.values);
  const method = (http.method ?? "POST").toUpperCase();
  const hasBody = WITH_BODY.includes(method);
  const { query_params = [], static_query, static_body, body_mapping } = http.request ?? {};
  const placed = placedNames(http);
  const entries = Object.entries(args);
  const rest = Object.fromEntries(entries.filter(([name]) => !placed.includes(name)));
  const listed = Object.fromEntries(entries.filter(([name]) => query_params.includes(name)));
  const query = { ...listed, ...!hasBody && !http.request?.query_params && rest, ...static_query };
  return {
    method,
    url: withArguments(renderGo(http.url, args, { print: inUrl }), query),
    headers: {
      ...templatedHeaders(http, args),
      ...http.request?.static_headers,
      ...http.headers,
      ...secretHeaders(http, input),
    },
    body: hasBody ? { json: pick({ ...rest, ...static_body }, body_mapping) } : undefined,
  };
}

/** The arguments that have a place of their own, or are to have none. */
function placedNames({ url, request = {} }: HttpBinding): string[] {
  const { query_params = [], exclude = [], header_params = {} } = request;
  const holes = [url, ...Object.values(header_params)].join().matchAll(/\{\{[-\s]*\.(\w+)/g);
  return [...query_params, ...exclude, ...Array.from(holes, ([, name]) => name)];
}

/** A header whose argument was not given is not sent. */
function templatedHeaders({ request }: HttpBinding, args: Mapping): Record<string, string> {
  const headers = Object.entries(request?.header_params ?? {}).flatMap(([name, template]) => {
    let isWhole = true;
    const print = (value: unknown): string => {
      if (value === undefined) isWhole = false;
      return printed(value);
    };
    const text = renderGo(template, args, { print });
    return isWhole ? [[name, text]] : [];
  });
  return Object.fromEntries(headers);
}

function secretHeaders(
  { headers_from_env = [] }: HttpBinding,
  input: CheckedInput,
): Record<string, string> {
  return Object.fromEntries(headers_from_env.map((pair) => {
    const [name, variable] = pair.split("=");
    const value = input.credential(variable);
    if (value !== undefined) return [name, value];
    throw new ValidationError("credential_missing", `The variable ${variable} is not set.`);
  }));
}

function inUrl(value: unknown): string {
  if (value === undefined) refuse("An argument that the URL needs was not given.");
  const text = printed(value);
  // However they are encoded, these would climb the path.
  if (text === "." || text === "..") refuse(`${show(text)} cannot be a part of a URL.`);
  return encodeURIComponent(text.toWellFormed());
}

/** An argument cannot replace what the author wrote in the URL's own query. */
function withArguments(url: string, query: Mapping): string {
  const [address] = url.split("#");
  const own = new URLSearchParams(address.split("?")[1]);
  const pairs = Object.entries(query).filter(([name]) => !own.has(name))
    .map(([name, value]) => [name, answerOf(value).content]);
  return withQuery(url, pairs);
}

function refuse(message: string): never {
  throw new ValidationError("invalid_parameters", message);
}
