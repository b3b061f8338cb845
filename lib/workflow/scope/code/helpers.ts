// The functions that a workflow's code can call. They are text, so that no bundler can rewrite them,
// and only those that the code names are compiled. `given` holds what they know of the run.
import { RANKS } from "../permissions.ts";

const LOWER = `const lower = (value) => String(value ?? "").toLowerCase();`;
const LIST = `const list = (value) => Array.isArray(value) ? value : [];`;
const RANK = `const ranks = ${JSON.stringify(RANKS)};
  const atLeast = (level) => {
    const least = ranks.indexOf(String(level).toUpperCase());
    if (least < 0) throw new RangeError("the permission is " + level + ", expected one of " + ranks.join(", "));
    return ranks.indexOf(given.association) >= least;
  };`;
const BASE64 = `const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const encode = (bytes) => bytes.replace(/[^]{1,3}/g, (three) => {
    const bits = three.charCodeAt(0) << 16 | three.charCodeAt(1) << 8 | three.charCodeAt(2);
    return [18, 12, 6, 0].map((shift, at) => at > three.length ? "=" : digits[bits >> shift & 63]).join("");
  });
  const decode = (text) => {
    const bare = String(text).replace(/\\s|=+\\s*$/g, "").replace(/-/g, "+").replace(/_/g, "/");
    if (/[^A-Za-z0-9+/]/.test(bare) || bare.length % 4 === 1) throw new TypeError("the text is not base64");
    return bare.replace(/.{2,4}/g, (four) => {
      const bits = [...four.padEnd(4, "A")].reduce((bits, digit) => bits << 6 | digits.indexOf(digit), 0);
      return String.fromCharCode(bits >> 16, bits >> 8 & 255, bits & 255).slice(0, four.length - 1);
    });
  };
  const toBytes = (text) => unescape(encodeURIComponent(text));
  const toText = (bytes) => {
    try { return decodeURIComponent(escape(bytes)); } catch { return bytes; }
  };`;

const HAS_ISSUE =
  `(issues, field, value) => list(issues).some((issue) => issue?.[field] === value)`;
const HAS_FILE = `(issues, part) => list(issues).some((issue) => issue?.file?.includes(part))`;

/** Each one's source, and what that needs. */
const HELPERS: Readonly<Record<string, readonly [source: string, needs?: string]>> = {
  contains: [`(text, part) => lower(text).includes(lower(part))`, LOWER],
  startsWith: [`(text, part) => lower(text).startsWith(lower(part))`, LOWER],
  endsWith: [`(text, part) => lower(text).endsWith(lower(part))`, LOWER],
  length: [`(value) => typeof value === "string" ? value.length : Object.keys(value ?? {}).length`],
  always: [`() => true`],
  success: [`() => true`],
  failure: [`() => false`],
  any: [`(items, test = Boolean) => list(items).some(test)`, LIST],
  all: [`(items, test = Boolean) => list(items).every(test)`, LIST],
  none: [`(items, test = Boolean) => !list(items).some(test)`, LIST],
  count: [`(items, test = Boolean) => list(items).filter(test).length`, LIST],
  hasIssue: [HAS_ISSUE, LIST],
  hasIssueWith: [HAS_ISSUE, LIST],
  countIssues: [
    `(issues, field, value) => list(issues).filter((issue) => issue?.[field] === value).length`,
    LIST,
  ],
  hasFileMatching: [HAS_FILE, LIST],
  hasFileWith: [HAS_FILE, LIST],
  hasMinPermission: [`atLeast`, RANK],
  isOwner: [`() => atLeast("OWNER")`, RANK],
  isMember: [`() => atLeast("MEMBER")`, RANK],
  isCollaborator: [`() => atLeast("COLLABORATOR")`, RANK],
  isContributor: [`() => atLeast("CONTRIBUTOR")`, RANK],
  isFirstTimer: [`() => given.association.startsWith("FIRST_TIME")`],
  escapeXml: [`(text) => String(text ?? "").replace(/[&<>"']/g, (mark) =>
    "&" + { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" }[mark] + ";")`],
  btoa: [`(text) => encode(toBytes(String(text)))`, BASE64],
  atob: [`(text) => toText(decode(text))`, BASE64],
  Buffer: [
    `{ from(text, encoding = "utf8") {
      const isBase64 = (name) => {
        if (!/^(utf-?8|base64)$/i.test(name)) throw new RangeError("the encoding is " + name + ", expected utf8 or base64");
        return /base64/i.test(name);
      };
      const bytes = isBase64(encoding) ? decode(text) : toBytes(String(text));
      return { length: bytes.length, toString: (as = "utf8") => isBase64(as) ? encode(bytes) : toText(bytes) };
    } }`,
    BASE64,
  ],
  loadConfig: [`(path) => {
    const file = new Map(given.files).get(path);
    if (!file) throw new TypeError("loadConfig needs its path written out in quotes");
    if (file.problem) throw new Error(file.problem);
    return file.data;
  }`],
};

export const HELPER_NAMES: readonly string[] = Object.keys(HELPERS);

/** Statements that define these helpers. */
export function helpersNamed(names: readonly string[]): string {
  const needs = new Set(names.map((name) => HELPERS[name][1]));
  return [...needs, ...names.map((name) => `this.${name} = ${HELPERS[name][0]};`)].join("\n");
}
