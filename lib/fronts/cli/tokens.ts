// How `ukiryu auth` prints a token, and takes one back.
import { mappingOf } from "../../base/document/document.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { isTerminal } from "../../host/terminal.ts";
import type { Token } from "../../kinds/http/oauth/token.ts";
import { type FlagValues, type FORMAT, misuse } from "./command.ts";
import { readText } from "./input.ts";
import { report, visible } from "./report.ts";
import { stderr } from "./terminal.ts";

const MOST_TOKEN_BYTES = 1024 * 1024;

/** `known` is a refresh token that the user has already. */
export function printToken(
  token: Token,
  { format, known }: FlagValues<typeof FORMAT> & { readonly known?: string },
): void {
  const data = {
    access_token: token.accessToken,
    token_type: token.tokenType,
    refresh_token: token.refreshToken ?? null,
    expires_at: token.expiresAt ?? null,
    scopes: token.scopes ?? null,
    extra: token.extra,
  };
  report(format, data, () => {
    // The old one may be spent now, so the new one must not be lost.
    if (known && token.refreshToken !== known) {
      stderr.line("The provider replaced the refresh token. The new one is on the second line.");
      return [token.accessToken, token.refreshToken ?? ""].map(visible);
    }
    if (!known && token.refreshToken) {
      stderr.line("With --format json, the refresh token is printed too.");
    }
    return [visible(token.accessToken)];
  });
}

/** A bare token, or the first of some fields in the JSON that we print. An argument would show in `ps`. */
export async function tokenOnStdin(fields: readonly string[]): Promise<string> {
  if (isTerminal("stdin")) stderr.line("Paste the token, and then end the input.");
  const text = (await readText("-", MOST_TOKEN_BYTES)).trim();
  const [token = ""] = text.startsWith("{") ? fieldsIn(text, fields) : [text];
  if (/^[^\r\n]+$/.test(token)) return token;
  throw misuse(`Expected one token on stdin, or JSON that has ${fields.join(" or ")}.`);
}

/** The parser's own error is dropped, since it would quote the token. */
function fieldsIn(json: string, fields: readonly string[]): string[] {
  const parsed = mappingOf(parseJsonOr(json));
  return fields.map((name) => parsed[name]).filter((value) => typeof value === "string");
}
