// The secrets that a file spells out: under a telling name, in an address, or in a header of curl's.
import { isMapping } from "../../base/document/document.ts";
import { isSecretName } from "../../base/text/secret_name.ts";

export interface Written {
  readonly text: string;
  /** Where it is in the file. */
  readonly path: string;
  /** Whether it goes into a request as a credential, and does not only have the name of one. */
  readonly isSent: boolean;
}

/** Passed over before the slower test of a name. */
export const HINT = /token|secret|pass|credential|auth|bearer|key|_pat|cookie/i;
export const HOLE = /\{[{%]|\$[{A-Z_]/;

const LOGIN = /(:\/\/[^\s/:@]*:)([^\s/@]+)(?=@)/g;
const FIELD = /([?&]([\w-]+)=)([^&#\s"'{$]+)/g;
const HEADER = /((?:-H|--header) +["']([\w-]+): *)([^"'\n]+)/g;
/** In an address these are credentials too, though not as a rule. */
const VAGUE = /^(?:key|sig|signature)$/i;
/** The scheme is no secret, and shows what is wrong when a server refuses. */
const SCHEME = /^(?:bearer|basic|token|apikey) +/i;

/** A copy of a file's data, with what `replace` gives in the place of each secret. */
export function replaceWritten(
  data: unknown,
  replace: (secret: Written) => string,
  path = "",
): unknown {
  if (typeof data === "string") return inText(data, replace, path);
  if (Array.isArray(data)) {
    return data.map((item, index) => replaceWritten(item, replace, `${path}.${index}`));
  }
  if (!isMapping(data)) return data;
  const isSent = /\.(?:headers|query)$/.test(path);
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => {
      const at = `${path}.${key}`;
      const isSecret = (typeof value === "string" || typeof value === "number") && isTelling(key);
      if (!isSecret) return [key, replaceWritten(value, replace, at)];
      return [key, replace({ text: String(value).replace(SCHEME, ""), path: at, isSent })];
    }),
  );
}

function inText(whole: string, replace: (secret: Written) => string, path: string): string {
  let count = 0;
  const hidden = (text: string, isSent = true): string =>
    replace({ text: text.replace(SCHEME, ""), path: `${path}#${count++}`, isSent });
  return whole
    .replace(LOGIN, (_, start, password) => start + hidden(password))
    .replace(HEADER, (all, start, name, value) => isTelling(name) ? start + hidden(value) : all)
    .replace(
      FIELD,
      (all, start, name, value) =>
        isTelling(name) || VAGUE.test(name) ? start + hidden(value, isTelling(name)) : all,
    );
}

function isTelling(name: string): boolean {
  return HINT.test(name) && (isSecretName(name) || /^cookie$/i.test(name));
}
