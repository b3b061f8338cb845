// A secret seldom travels as it was typed.
import { toBase64 } from "./bytes.ts";
import { toBytes } from "./utf8.ts";

/** Every encoder but base64 leaves such a text alone. */
const PLAIN = /^[\w.-]*$/;
/** A shorter text turns up by chance, and to mask it would spoil the answer. */
export const SHORTEST = 6;
const MOST_RECENT = 16;

/** Call after call has the same token, and to encode it takes a tenth of a quick call's time. */
const recent = new Map<string, readonly string[]>();

/** A secret as URLs, forms and base64 may write it. */
export function encodedForms(secret: string): readonly string[] {
  const known = recent.get(secret);
  if (known) return known;
  const escaped = PLAIN.test(secret) ? [] : escapedForms(secret.toWellFormed());
  const forms = new Set(
    escaped.concat(secret.length < SHORTEST ? [] : base64Forms(secret)),
  );
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(secret, [...forms]);
  return [...forms];
}

function escapedForms(secret: string): string[] {
  const strict = encodeURIComponent(secret);
  const inUrls = [
    strict,
    strict.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
    strict.replaceAll("'", "%27"),
    encodeURI(secret),
    new URLSearchParams({ "": secret }).toString().slice(1),
    strict.replaceAll("%20", "+"),
    ...normalised(secret),
  ];
  return [
    secret.trim(),
    ...inUrls,
    ...inUrls.map((form) => form.replace(/%[\dA-F]{2}/g, (escape) => escape.toLowerCase())),
  ];
}

/** What is left of a text in a URL's path, in its query, or as a URL that gets another origin. */
function normalised(secret: string): string[] {
  const pathOf = (url: URL): string => url.pathname + url.search;
  const forms = [
    pathOf(new URL(`http://host/_${secret}`)).slice(2),
    new URL(`http://host/?${secret}`).search.slice(1),
    /^\s*https?:/i.test(secret) && URL.canParse(secret) ? pathOf(new URL(secret)) : "",
  ];
  // A `#` or a `..` can leave next to nothing.
  return forms.filter((form) => form.length >= Math.min(SHORTEST, secret.length));
}

/** Inside a longer text, a secret starts at one of three places in a group of bytes. */
function base64Forms(secret: string): string[] {
  const bytes = toBytes(secret);
  const forms = [toBase64(bytes)];
  for (let skipped = 0; skipped < 3; skipped++) {
    const inner = bytes.subarray(skipped);
    // The last letter also holds bits of whatever follows.
    forms.push(toBase64(inner).slice(0, Math.floor(inner.length * 4 / 3)));
  }
  const marked = forms.filter((form) => /[+/=]/.test(form));
  const inUrls = marked.map((form) => form.replaceAll("+", "-").replaceAll("/", "_"));
  return [...forms, ...inUrls, ...marked.map(encodeURIComponent)];
}
