const ANCHORS: Readonly<Record<string, string>> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?=\\n?(?![^]))",
};

/** Ruby's named sets, each as it is written inside a class. */
const SETS: Readonly<Record<string, string>> = {
  "\\h": "0-9A-Fa-f",
  "[:alnum:]": "A-Za-z0-9",
  "[:alpha:]": "A-Za-z",
  "[:ascii:]": "\\x00-\\x7f",
  "[:blank:]": " \\t",
  "[:cntrl:]": "\\x00-\\x1f\\x7f",
  "[:digit:]": "0-9",
  "[:graph:]": "!-~",
  "[:lower:]": "a-z",
  "[:print:]": " -~",
  "[:punct:]": "!-/:-@\\[-`{-~",
  "[:space:]": "\\s",
  "[:upper:]": "A-Z",
  "[:word:]": "\\w",
  "[:xdigit:]": "0-9A-Fa-f",
};

const ESCAPE_OR_CLASS = /\\[^]|(\[\^?)((?:\\[^]|\[:\^?[a-z]+:\]|[^\]\\])*)/g;
const SET_OR_ESCAPE = /(-?)(\\[hH]|\[:\^?[a-z]+:\])(-?)|\\[^]/g;

/** Compiles a definition's regular expression. Many were written for Ruby, so its escapes work. */
export function compilePattern(source: string, flags = ""): RegExp {
  const ignoreCase = source.startsWith("(?i)");
  const body = source.slice(ignoreCase ? 4 : 0).replace(
    ESCAPE_OR_CLASS,
    (token, opening, members) => opening ? opening + insideClass(members) : outsideClass(token),
  );
  return new RegExp(body, ignoreCase && !flags.includes("i") ? `${flags}i` : flags);
}

function outsideClass(escape: string): string {
  const set = setNamed(escape);
  return set ? `[${set}]` : ANCHORS[escape] ?? escape;
}

/** A dash beside a set is itself, and must not make a range with the set's first or last member. */
function insideClass(members: string): string {
  return members.replace(SET_OR_ESCAPE, (token, before, name, after) => {
    const set = name && setNamed(name);
    return set ? (before && "\\-") + set + (after && "\\-") : token;
  });
}

function setNamed(name: string): string | undefined {
  const opposite = SETS[name === "\\H" ? "\\h" : name.replace("^", "")];
  return SETS[name] ?? (opposite && allBut(opposite));
}

/** A class cannot hold a negated one, so the other characters are listed. */
function allBut(set: string): string {
  if (set === "\\s") return "\\S";
  const member = new RegExp(`[${set}]`);
  const others = [...Array(128).keys()].filter((code) => !member.test(String.fromCharCode(code)));
  return `${
    others.map((code) => `\\x${code.toString(16).padStart(2, "0")}`).join("")
  }\\x80-\\uffff`;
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
