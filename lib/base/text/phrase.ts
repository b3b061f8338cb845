/** A value as a message shows it: quoted, on one line, and cut short. */
export function show(value: unknown, limit = 80): string {
  return shorten(describe(value), limit);
}

function describe(value: unknown): string {
  if (typeof value !== "string" && typeof value !== "object") return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return "an object";
  }
}

/** The text, or its start and an ellipsis. */
export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).toWellFormed()}…` : text;
}

/** "a, b or c". */
export function either(words: readonly string[], conjunction = "or"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** "1 file", "2 files". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Joins the sentences that are not empty. */
export function sentences(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** "5.42ms", "1.2s", "3m 7s". */
export function duration(ms: number): string {
  if (ms < 1000) return `${Number(ms.toFixed(2))}ms`;
  if (ms < 60_000) return `${Number((ms / 1000).toFixed(2))}s`;
  return `${Math.floor(ms / 60_000)}m ${Math.floor(ms / 1000) % 60}s`;
}

/** "512 bytes", "1.5 MiB". */
export function size(bytes: number): string {
  if (bytes < 1024) return count(bytes, "byte");
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["KiB", "MiB", "GiB"][power - 1]}`;
}

/** A sentence that is to go on from other words. */
export function uncapitalised(text: string): string {
  return text.replace(/^[A-Z]/, (first) => first.toLowerCase());
}

/** An error whose reasons are a list, with those run on, for where it must fit on one line. */
export function runOn(message: string): string {
  return message.replace(/([.:?]?)\n {2}- /g, (_, end) => `${end || ";"} `);
}
