const RUBY_ESCAPES: Readonly<Record<string, string>> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?=\\n?(?![^]))",
  "\\h": "[0-9A-Fa-f]",
  "[:alnum:]": "A-Za-z0-9",
  "[:alpha:]": "A-Za-z",
  "[:digit:]": "0-9",
  "[:lower:]": "a-z",
  "[:space:]": "\\s",
  "[:upper:]": "A-Z",
  "[:xdigit:]": "0-9A-Fa-f",
};

/** Compiles a definition's regular expression. Many were written for Ruby, so its escapes work. */
export function compilePattern(source: string, flags = ""): RegExp {
  const ignoreCase = source.startsWith("(?i)");
  const body = source.slice(ignoreCase ? 4 : 0)
    .replace(/\\.|\[:[a-z]+:\]/g, (token) => RUBY_ESCAPES[token] ?? token);
  return new RegExp(body, ignoreCase && !flags.includes("i") ? `${flags}i` : flags);
}

/** Whether such a pattern matches the whole of a text. */
export function matchesWhole(source: string, text: string): boolean {
  const pattern = compilePattern(source);
  return new RegExp(`^(?:${pattern.source})$`, pattern.flags).test(text);
}

/** A regular expression that matches exactly this text. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Matches a whole name, where `*` is any text. */
export function wildcard(glob: string, flags = ""): RegExp {
  return new RegExp(`^${glob.split(/\*+/).map(literalPattern).join(".*")}$`, `s${flags}`);
}

/** Whether a name fits a `wildcard`, or any of a list of them. */
export function fitsWildcards(name: string, globs: unknown): boolean {
  return [globs].flat().some((glob) => wildcard(String(glob)).test(name));
}

/** Whether it compiles with the `u` flag, as a JSON Schema's patterns must. */
export function isUnicodePattern(source: unknown): boolean {
  try {
    return typeof source === "string" && !!new RegExp(source, "u");
  } catch {
    return false;
  }
}
