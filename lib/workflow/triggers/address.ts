// Where a file asks to be served: `http_server`'s host, port and TLS.
import { isRemote } from "../../base/text/address.ts";
import { toText } from "../../base/text/utf8.ts";
import { paths } from "../../host/path.ts";
import { readBytes } from "../../host/read.ts";
import type { ServeOptions } from "../../host/sockets.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { blockAt, faultAt, requiredText } from "./config.ts";

const USUAL_PORT = 8080;
const LAST_PORT = 65_535;

export function addressOf(definition: Definition, settings: RunSettings): ServeOptions {
  const { host, port = USUAL_PORT, tls } = blockAt(definition, "http_server");
  if (Number(port) > LAST_PORT) {
    const message = `"port" is ${port}, expected at most ${LAST_PORT}`;
    throw faultAt(definition, ["http_server", "port"], message);
  }
  // A block with no `enabled` is taken at its word, so that nothing goes in the clear by mistake.
  const isSecure = tls && blockAt(definition, "http_server", "tls").enabled !== false;
  const pem = (key: string): string => pemOf(definition, key, settings);
  return {
    host: host ? requiredText(definition, ["http_server", "host"], settings) : undefined,
    port: Number(port),
    tls: isSecure ? { cert: pem("cert"), key: pem("key") } : undefined,
  };
}

/** It is given as its text, or as a path from the workflow's folder. */
function pemOf(definition: Definition, key: string, settings: RunSettings): string {
  const at = ["http_server", "tls", key];
  const text = requiredText(definition, at, settings);
  if (text.includes("-----BEGIN")) return text;
  const { file } = definition.document;
  try {
    return toText(readBytes(paths.resolve(isRemote(file) ? "." : paths.dirname(file), text)));
  } catch {
    // The text may be a key that lost its first line, so it is not shown.
    throw faultAt(definition, at, `"${key}" is neither PEM text nor a file that can be read`);
  }
}
