// The few constructs that a generated document needs. A definition's text always stays text.
import { fence } from "../base/text/fence.ts";

export interface Markup {
  readonly extension: string;
  text(text: string): string;
  code(text: string): string;
  /** Takes markup that `text` or `code` made, as do the cells of a table. */
  heading(level: number, title: string): string;
  listing(lines: string): string;
  table(header: readonly string[], rows: readonly (readonly string[])[]): string;
}

function flat(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

export const MARKDOWN: Markup = {
  extension: "md",
  text: (text) =>
    flat(text).replace(
      /[\\`*[\]<>&#~$|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|^[-+=]|(?<=^\d+)[.)]/g,
      "\\$&",
    ),
  code(text) {
    const ticks = fence("`", text, 1);
    const pad = ticks.length > 1 ? " " : "";
    return flat(text) && ticks + pad + flat(text) + pad + ticks;
  },
  heading: (level, title) => `${"#".repeat(level)} ${title}`,
  listing: (lines) => `${fence("`", lines, 3)}sh\n${lines}\n${fence("`", lines, 3)}`,
  table: (header, rows) =>
    [header, header.map(() => "---"), ...rows]
      .map((cells) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`)
      .join("\n"),
};

/** AsciiDoc has no escape that works everywhere, but it passes a character reference through. */
function references(text: string): string {
  return flat(text).replace(
    /[\\`*[\]{}<>&#~^+|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|[:;](?=\S)|-(?=-)|\((?=[(CRT])|^\W|(?<=^\w+)[.:]/g,
    (mark) => `&#${mark.codePointAt(0)};`,
  );
}

export const ASCIIDOC: Markup = {
  extension: "adoc",
  text: references,
  code: (text) => flat(text) && `\`\`${references(text)}\`\``,
  heading: (level, title) => `${"=".repeat(level)} ${title}`,
  listing(lines) {
    // Directives are obeyed even inside a listing, unless a backslash comes first.
    const safe = lines.replace(/^(?=(?:include|ifn?def|ifeval|endif)::)/gm, "\\");
    return `[source,sh]\n${fence("-", lines, 4)}\n${safe}\n${fence("-", lines, 4)}`;
  },
  table: (header, rows) =>
    [
      '[options="header"]',
      "|===",
      ...[header, ...rows].map((cells) => `| ${cells.join(" | ")}`),
      "|===",
    ].join("\n"),
};
