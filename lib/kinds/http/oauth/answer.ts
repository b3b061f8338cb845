// What providers really answer, brought to what the standard says that they should.
import { isMapping, mappingOf } from "../../../base/document/document.ts";
import { shorten } from "../../../base/text/phrase.ts";
import { isSecretName } from "../../../base/text/secret_name.ts";

const LONGEST_REASON = 300;
const FORM = /^[\w.%-]+=[^\s&]*(?:&[\w.%-]+=[^\s&]*)*$/;

export type Fields = Readonly<Record<string, unknown>>;

export interface Answer {
  readonly status: number;
  readonly text: string;
  /** Absent if the text is neither a JSON object nor a form. */
  readonly fields?: Fields;
}

export interface Refusal {
  /** The provider's own code. */
  readonly reason?: string;
  /** Its words. They are whole, so that a secret in them can be masked before they are cut. */
  readonly description?: string;
}

/** The content type is not to be trusted: a form may come as plain text, and JSON as HTML. */
export function answerOf(status: number, body: string): Answer {
  const text = body.trim();
  try {
    const parsed: unknown = JSON.parse(text);
    return { status, text, fields: isMapping(parsed) ? parsed : undefined };
  } catch {
    const fields = FORM.test(text) ? Object.fromEntries(new URLSearchParams(text)) : undefined;
    return { status, text, fields };
  }
}

/** Nothing, if the provider agreed. Several refuse with the status 200. */
export function refusalIn({ status, text, fields }: Answer): Refusal | undefined {
  const isOk = status >= 200 && status < 300;
  if (status >= 300 && status < 400) {
    return { description: "It redirects, and secrets do not follow a redirect" };
  }
  if (!fields) return isOk ? undefined : { description: text.replace(/<[^<>]*>/g, " ") };
  if (isOk && !fields.error && fields.ok !== false) return undefined;
  const inner = mappingOf(fields.error);
  const reason = firstText(fields.error, inner.type, inner.status, fields.code, fields.status);
  const description = firstText(fields.error_description, inner.message, fields.message);
  // In a shape that we do not know, the body is all that says why. That of a success may hold a token.
  return { reason, description: description ?? (reason || isOk ? undefined : plainly(fields)) };
}

/** The fields of a granted token, with the gaps and oddities that are harmless mended. */
export function grantIn(fields: Fields): Fields {
  // A token that acts for a person, and not for an app, may be alone one level down.
  const inner = fields.access_token ? {} : mappingOf(fields.authed_user);
  const given = Object.entries({ ...fields, ...inner.access_token ? inner : {} })
    .filter(([name, value]) => value !== null && (value !== "" || name === "scope"));
  const grant = Object.fromEntries(given);
  return {
    ...grant,
    token_type: grant.token_type ?? "bearer",
    expires_in: Number(grant.expires_in) > 0 ? Number(grant.expires_in) : undefined,
    scope: Array.isArray(grant.scope) ? grant.scope.join(" ") : grant.scope,
  };
}

/** A provider's words, on one line that cannot move a terminal's cursor. */
export function brief(text: string): string {
  return shorten(text.replace(/[\s\p{Cc}]+/gu, " ").trim(), LONGEST_REASON).replace(/\.$/, "");
}

/** With no escapes of the provider's own choice, behind which a secret could pass the mask. */
function plainly(fields: Fields): string {
  return JSON.stringify(fields, (name, value) => isSecretName(name) ? "***" : value);
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === "string" && value !== "");
}
