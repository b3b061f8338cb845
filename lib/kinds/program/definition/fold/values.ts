import type { Guarded } from "../../../../action/signature.ts";

type Text = string | number | boolean;

/** A key that takes one value or a list, as a list. */
export function list<T>(value: T | readonly T[] | undefined): T[] {
  return value === undefined ? [] : [value].flat() as T[];
}

export function texts(value: Text | readonly Text[] | undefined): string[] {
  return list(value).map(String);
}

/** Fixed words: a list as it is, or text split at blanks. */
export function words(value: Text | readonly Text[] | undefined): string[] {
  return Array.isArray(value) ? texts(value) : String(value ?? "").split(" ").filter(Boolean);
}

export function text(value: Text | undefined): string | undefined {
  return value === undefined ? undefined : String(value).trim();
}

export function isOn(value: unknown): boolean {
  return value === true || /^(?:yes|on)$/i.test(String(value));
}

export function milliseconds(seconds: string | number | undefined): number | undefined {
  return Number(seconds) > 0 ? Number(seconds) * 1000 : undefined;
}

export function versionsOf({ since, until }: { since?: Text; until?: Text }): string | undefined {
  return [since && `>= ${since}`, until && `< ${until}`].filter(Boolean).join(", ") || undefined;
}

export function guardsOf(raw: { when?: string | string[]; unless?: string | string[] }): Guarded {
  return { when: some(list(raw.when)), unless: some(list(raw.unless)) };
}

export function mapValues<A, B>(
  record: Readonly<Record<string, A>> | undefined,
  change: (value: A) => B,
): Record<string, B> | undefined {
  return record &&
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** The list, unless it is empty: folded data leaves out what says nothing. */
export function some<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
