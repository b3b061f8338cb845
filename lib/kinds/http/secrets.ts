// A secret seldom travels as it was typed, and a server may echo it in any form.
import type { CheckedInput } from "../../action/action.ts";
import type { Mask } from "../../action/secrets.ts";
import { encodedForms, SHORTEST } from "../../base/text/encoded.ts";
import { withoutLogin } from "./address.ts";

/** A cookie may have no name. */
const COOKIE_VALUE = /^([^=;\n]*=|(?![^;\n]*=))[^;\n]+/gm;

interface Sent {
  readonly url: URL | undefined;
  readonly headers: ReadonlyMap<string, string>;
  readonly password?: string;
}

/** Makes a request's credentials secrets of the call, and each encoded form of every secret. */
export function hideSecrets({ url, headers, password }: Sent, input: CheckedInput): void {
  if (password && password.length >= SHORTEST) input.hide(password);
  for (const name of ["authorization", "proxy-authorization"]) {
    const value = headers.get(name) ?? "";
    // The scheme is no secret, and shows what is wrong when a server refuses.
    const proof = value.replace(/^[a-z][\w-]* +|^(?:basic|bearer|token)$/i, "");
    if (proof) input.hide(proof.length < SHORTEST ? value : proof);
  }
  for (const secret of [...input.secrets()]) {
    encodedForms(secret).forEach(input.hide);
    const folded = secret.toLowerCase();
    if (folded !== secret && url?.host.includes(folded)) input.hide(folded);
  }
}

/** An answer's headers, without the sessions and logins that the server put in them. */
export function withoutSessions(
  headers: Readonly<Record<string, string>>,
): Readonly<Record<string, string>> {
  const { "set-cookie": cookies, location } = headers;
  if (cookies === undefined && location === undefined) return headers;
  return {
    ...headers,
    ...cookies && { "set-cookie": cookies.replace(COOKIE_VALUE, "$1***") },
    ...location && { location: withoutLogin(location) },
  };
}

/** Unlike a plain mask, it also finds a secret that JSON spells with escapes of its own choice. */
export function maskedText(text: string, mask: Mask): string {
  const masked = mask(text);
  if (!masked.includes("\\u") && !masked.includes("\\/")) return masked;
  const plain = masked.replace(/\\(?:u[\da-fA-F]{4}|[\\/])/g, plainly);
  const hidden = mask(plain);
  return hidden === plain ? masked : hidden;
}

/** One of JSON's escapes, as `JSON.stringify` would write its character. */
function plainly(escape: string): string {
  if (escape.length === 2) return escape === "\\/" ? "/" : escape;
  const character = String.fromCharCode(parseInt(escape.slice(2), 16));
  return character > "\x7F" ? character : JSON.stringify(character).slice(1, -1);
}
