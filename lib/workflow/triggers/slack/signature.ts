// Whether a request is Slack's own, and fresh.
import { hmacSha256, isSameSecret } from "../../../base/text/sha256.ts";
import { concatenate, toBytes } from "../../../base/text/utf8.ts";
import type { HttpRequest } from "../../../host/sockets.ts";

const OLDEST_SECONDS = 5 * 60;

/** Why it is refused, if it is. */
export async function faultOfSignature(
  request: HttpRequest,
  secret: string,
): Promise<string | undefined> {
  const headers = new Map(request.headers);
  const time = headers.get("x-slack-request-timestamp") ?? "";
  if (!/^\d+$/.test(time)) return "X-Slack-Request-Timestamp is missing, or is not a number.";
  if (Math.abs(Date.now() / 1000 - Number(time)) > OLDEST_SECONDS) {
    return "X-Slack-Request-Timestamp is more than five minutes from our time.";
  }
  const signed = concatenate([toBytes(`v0:${time}:`), request.body]);
  const expected = `v0=${await hmacSha256(secret, signed)}`;
  const isRight = await isSameSecret(headers.get("x-slack-signature") ?? "", expected);
  return isRight ? undefined : "X-Slack-Signature is missing, or is not that of this request.";
}
