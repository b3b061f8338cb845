import { toHex } from "./bytes.ts";
import { toBytes } from "./utf8.ts";

/** In hexadecimal. */
export async function sha256(content: string | Uint8Array): Promise<string> {
  const bytes = typeof content === "string" ? toBytes(content) : content as Uint8Array<ArrayBuffer>;
  return toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
}

/** In hexadecimal. */
export async function hmacSha256(secret: string, content: Uint8Array): Promise<string> {
  const method = { name: "HMAC", hash: "SHA-256" };
  const key = await crypto.subtle.importKey("raw", toBytes(secret), method, false, ["sign"]);
  const bytes = content as Uint8Array<ArrayBuffer>;
  return toHex(new Uint8Array(await crypto.subtle.sign("HMAC", key, bytes)));
}

/** The time that it takes says nothing of how alike they are. */
export async function isSameSecret(given: string, expected: string): Promise<boolean> {
  const [one, other] = await Promise.all([sha256(given), sha256(expected)]);
  let difference = 0;
  for (let at = 0; at < one.length; at++) difference |= one.charCodeAt(at) ^ other.charCodeAt(at);
  return difference === 0;
}
