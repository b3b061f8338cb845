// The request that a step's keys describe.
import { textsByName } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { withQuery } from "../../../base/text/address.ts";
import { isSecretName } from "../../../base/text/secret_name.ts";
import type { Body } from "../../../kinds/http/body.ts";
import type { RequestCall } from "../../../kinds/http/request.ts";
import type { Piece } from "../../../language/pieces.ts";
import { formText, jsonText, markupText, plainText, urlText } from "../holes.ts";
import { jsonIn } from "../json.ts";
import { written } from "../keys.ts";
import type { Work } from "../step_type.ts";
import { Filler } from "./variables.ts";

export interface StepRequest extends RequestCall {
  readonly secrets: readonly string[];
}

export async function requestOf(work: Work, method: string): Promise<StepRequest> {
  const filler = new Filler(work);
  const address = urlText(await filler.pieces(written(work, "url") ?? ""));
  const url = withQuery(address, await textsOf(work.step.keys.query, filler));
  const headers = Object.fromEntries(
    (await textsOf(work.step.keys.headers, filler))
      .map(([name, value]) => [name.toLowerCase(), value.replace(/\n$/, "")]),
  );
  const { body, type } = await bodyOf(work, filler, headers["content-type"]);
  if (type) headers["content-type"] ??= type;
  return { title: work.task.step, method, url, headers, body, secrets: filler.secrets };
}

async function textsOf(mapping: unknown, filler: Filler): Promise<[string, string][]> {
  const texts: [string, string][] = [];
  for (const [name, text] of Object.entries(textsByName(mapping))) {
    const pieces = await filler.pieces(text, { isHidden: isSecretName(name) });
    texts.push([name, plainText(pieces)]);
  }
  return texts;
}

async function bodyOf(
  work: Work,
  filler: Filler,
  type = "",
): Promise<{ body?: Body; type?: string }> {
  const { body } = work.step.keys;
  if (body === undefined || body === null) return {};
  const isForm = /x-www-form-urlencoded/i.test(type);
  if (typeof body === "object") {
    if (isForm) return { body: { form: await textsOf(body, filler) } };
    return { body: { json: await dataOf(body, filler) } };
  }
  const pieces = await filler.pieces(written(work, "body")!, { isBody: true });
  if (isForm) return { body: { text: formText(pieces) } };
  if (/[/+](?:xml|html)\b/i.test(type)) return { body: { text: markupText(pieces) } };
  const isStated = /[/+]json\b/i.test(type) && !/ndjson/i.test(type);
  const start = type ? "" : plainText(pieces).trimStart()[0];
  if (isStated || start === "{" || start === "[") {
    const text = jsonText(pieces).trim();
    const data = jsonIn(text);
    if (isStated ? data !== undefined : typeof data === "object") {
      return { body: { text }, type: "application/json" };
    }
    if (isStated || startsAsObject(pieces)) throw notJson(work);
  }
  return { body: { text: plainText(pieces) } };
}

/** A body that is written as YAML. A text that is one hole keeps its value's type. */
async function dataOf(node: unknown, filler: Filler): Promise<unknown> {
  if (typeof node === "string") {
    const pieces = (await filler.pieces(node, { isBody: true })).filter((piece) => piece !== "");
    const [only] = pieces;
    return pieces.length === 1 && typeof only !== "string" ? only.value ?? null : plainText(pieces);
  }
  if (typeof node !== "object" || node === null) return node;
  const values = await Promise.all(Object.values(node).map((value) => dataOf(value, filler)));
  if (Array.isArray(node)) return values;
  return Object.fromEntries(Object.keys(node).map((key, index) => [key, values[index]]));
}

function startsAsObject([first]: readonly Piece[]): boolean {
  return typeof first === "string" && /^\s*\{/.test(first);
}

function notJson({ task }: Work): Error {
  const message = `Cannot build "${task.step}": its body is not JSON once its holes are filled. ` +
    "To send other text, give a Content-Type such as text/plain.";
  return new ValidationError("invalid_parameters", message);
}
