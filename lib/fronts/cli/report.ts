// How the commands that report something print it.
import { stdout } from "./terminal.ts";
import { toYaml } from "../../base/document/yaml_text.ts";

export function serialise(data: unknown, format: "json" | "yaml"): string {
  return format === "json" ? `${JSON.stringify(data, null, 2)}\n` : toYaml(data);
}

/** Prints data for a program, or else the lines that say the same to a person. */
export function report(
  format: "text" | "json" | "yaml" | undefined,
  data: unknown,
  lines: () => readonly string[],
): void {
  if (format === "json" || format === "yaml") return stdout.write(serialise(data, format));
  stdout.write(lines().map((line) => `${line}\n`).join(""));
}

/** Rows in columns that line up. */
export function table(rows: readonly (readonly string[])[], indent = ""): string[] {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[column])), 0)
  );
  return cells.map((row) =>
    (indent +
      row.map((cell, column) => cell + " ".repeat(widths[column] - widthOf(cell))).join("  "))
      .trimEnd()
  );
}

/** `Label: value` lines, for the values that there are. */
export function facts(
  entries: Readonly<Record<string, string | number | null | undefined>>,
  indent = "",
): string[] {
  const known = Object.entries(entries).filter(([, value]) => (value ?? "") !== "");
  return table(known.map(([label, value]) => [`${label}:`, String(value)]), indent);
}

/** A heading and its lines, after a blank one; nothing if there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", stdout.paint("bold", title), ...lines] : [];
}

/** How many of the results have each of these statuses. */
export function totalsBy(
  statuses: readonly string[],
  results: readonly { readonly status: string }[],
): Record<string, number> {
  return Object.fromEntries(
    statuses.map((status) => [status, results.filter((each) => each.status === status).length]),
  );
}

/** "3 passed, 0 failed". */
export function tallyLine(totals: Readonly<Record<string, number>>): string {
  return Object.entries(totals).map(([status, amount]) => `${amount} ${status}`).join(", ");
}

/** A definition's text must not be able to move the cursor, or to break a table. */
export function oneLine(text: string): string {
  return text.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, " ");
}

/** A value with its control characters spelt out, so that nothing is hidden or lost. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (mark) => {
    const escaped = JSON.stringify(mark).slice(1, -1);
    return escaped === mark ? `\\x${mark.charCodeAt(0).toString(16)}` : escaped;
  });
}

/** How many of a terminal's columns a text takes: none for an accent, two for a wide character. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30FF\uAC00-\uD7A3\uFF01-\uFF60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}
