// Who may call a webhook: `http_server.auth`.
import { toBase64 } from "../../../base/text/bytes.ts";
import { show } from "../../../base/text/phrase.ts";
import { hmacSha256, isSameSecret } from "../../../base/text/sha256.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { toBytes } from "../../../base/text/utf8.ts";
import type { HttpRequest } from "../../../host/sockets.ts";
import { SERVING_KEYS } from "../../load/keys/serving.ts";
import type { RunSettings } from "../../run/settings.ts";
import type { Definition } from "../../workflow.ts";
import { blockAt, faultAt, requiredText } from "../config.ts";

const AT = ["http_server", "auth"];
/** Visor's, and GitHub's. */
const SIGNATURES = ["x-webhook-signature", "x-hub-signature-256"];

export interface Guard {
  /** What a request that is refused should have had. */
  readonly wants: string;
  /** For `WWW-Authenticate`. */
  readonly challenge: string;
  admits(request: HttpRequest): Promise<boolean>;
}

/** Nothing, if the file lets anyone call. It throws if a secret is missing. */
export function guardOf(definition: Definition, settings: RunSettings): Guard | undefined {
  refuseStrayKeys(definition);
  const text = (key: string): string => requiredText(definition, [...AT, key], settings);
  switch (blockAt(definition, ...AT).type) {
    case "hmac":
      return signed(text("secret"));
    case "bearer_token":
      return authorised("Bearer", text("secret"), "its bearer token");
    case "basic": {
      const login = toBase64(toBytes(`${text("username")}:${text("password")}`));
      return authorised("Basic", login, "its user name and password");
    }
  }
}

/** Elsewhere such a key is a warning. Here it may be a misspelt `auth` or `tls`. */
function refuseStrayKeys(definition: Definition): void {
  const known = Object.keys(SERVING_KEYS.http_server.keys ?? {});
  const stray = Object.keys(blockAt(definition, "http_server")).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const suggestion = didYouMean(stray, known) || "Remove it.";
  throw faultAt(definition, ["http_server", stray], `Unknown key ${show(stray)}`, suggestion);
}

function signed(secret: string): Guard {
  return {
    wants: "the body's signature, in X-Webhook-Signature or X-Hub-Signature-256",
    challenge: "HMAC-SHA256",
    async admits({ headers, body }) {
      const expected = `sha256=${await hmacSha256(secret, body)}`;
      for (const [name, value] of headers) {
        const isSignature = SIGNATURES.includes(name);
        if (isSignature && await isSameSecret(value.toLowerCase(), expected)) return true;
      }
      return false;
    },
  };
}

function authorised(scheme: string, credentials: string, wants: string): Guard {
  const form = new RegExp(`^${scheme} +(.*)$`, "i");
  return {
    wants,
    challenge: `${scheme} realm="webhooks"`,
    admits({ headers }) {
      const header = new Map(headers).get("authorization") ?? "";
      return isSameSecret(form.exec(header)?.[1] ?? "", credentials);
    },
  };
}
