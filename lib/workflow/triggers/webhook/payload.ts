// What is kept of a webhook's request.
import { messageOf } from "../../../base/errors.ts";
import { parseJsonData } from "../../../base/text/json_data.ts";
import { isSecretName } from "../../../base/text/secret_name.ts";
import { toText } from "../../../base/text/utf8.ts";
import type { HttpRequest } from "../../../host/sockets.ts";

/** With a signature, whoever read the state file could send the body again. */
const PROOF = /auth|cookie|signature|hmac|jwt|(?:^|-)key$/;

export interface Payload {
  readonly endpoint: string;
  readonly body: string;
  readonly headers: Readonly<Record<string, string>>;
  /** When it came. */
  readonly timestamp: string;
}

export function payloadOf(endpoint: string, { headers, body }: HttpRequest): Payload {
  const kept = headers.filter(([name]) => !PROOF.test(name) && !isSecretName(name));
  return {
    endpoint,
    body: toText(body).replace(/^\uFEFF/, ""),
    headers: Object.fromEntries(kept),
    timestamp: new Date().toISOString(),
  };
}

/** Why no run could use a body. Taken as text, broken JSON would leave each field empty. */
export function faultIn({ body, headers }: Payload): string | undefined {
  try {
    parseJsonData(body);
  } catch (error) {
    if (error instanceof RangeError) return `The body ${error.message}.`;
    const isStated = /^application\/(?:[\w.-]+\+)?json\b/i.test(headers["content-type"] ?? "");
    if (body === "" || !isStated) return undefined;
    return `The body is not the JSON that its Content-Type says: ${messageOf(error)}`;
  }
}

/** JSON, or a form's fields, or else the text. */
export function dataOf({ body, headers }: Payload): unknown {
  try {
    return parseJsonData(body);
  } catch {
    const isForm = /^application\/x-www-form-urlencoded/i.test(headers["content-type"] ?? "");
    return isForm && body.includes("=") ? Object.fromEntries(new URLSearchParams(body)) : body;
  }
}
