// Markdown as Slack's own markup, in which `<…>` is a command unless it is escaped.

const FENCE = "```";
const IS_FENCE = /^\s*```/;
const HEADING = /^ {0,3}#{1,6} +(?=\S)/;
const BULLET = /^(\s*)[-*+] +/;
/** Only to these schemes, since a link to `!channel` would be that command. */
const LINK = /!?\[([^[\]]{0,200})\]\(((?:https?:\/\/|mailto:)(?:[^\s()|]|\([^\s()|]*\)){1,500})\)/;
/** Code comes first, as nothing in it is markup. */
const INLINE = new RegExp(
  [/`[^`]+`/, LINK, /(?<!\*)\*\*([^*]+)\*\*(?!\*)/, /~~([^~]+)~~/].map(({ source }) => source).join(
    "|",
  ),
  "g",
);

/** Slack breaks a longer message where it likes. */
const MOST_CHARACTERS = 4000;
/** Slack drops what comes after this in one message, and we do so in one step's text. */
const MOST_IN_ALL = 40_000;
/** What may not be parted: a link, an escape, or a character. */
const UNIT = /<[^>]*>|&\w+;|./gsu;

/** The texts of the messages that say something. None, if it is blank. */
export function toMessages(markdown: string): string[] {
  const room = MOST_CHARACTERS - 2 * `${FENCE}\n`.length;
  const messages: string[] = [];
  let text = "";
  let isCode = false;
  for (const line of shortened(markdown).split(/\r?\n/)) {
    const isFence = IS_FENCE.test(line) && line.lastIndexOf(FENCE) === line.indexOf(FENCE);
    for (const piece of piecesOf(isCode || isFence ? codeLine(line) : proseLine(line), room)) {
      if (text.length + piece.length > room + `${FENCE}\n`.length) {
        messages.push(isCode ? text + FENCE : text);
        text = isCode ? `${FENCE}\n` : "";
      }
      text += `${piece}\n`;
    }
    if (isFence) isCode = !isCode;
  }
  return [...messages, text].map((each) => each.trimEnd()).filter(Boolean);
}

/** What a person wrote, as they saw it. Mentions keep their form, as we know no names. */
export function fromSlack(text: string): string {
  return text
    .replace(/<((?:https?:\/\/|mailto:)[^<>|]*)(?:\|[^<>]*)?>/g, "$1")
    .replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}

function shortened(text: string): string {
  const rest = text.length - MOST_IN_ALL;
  if (rest <= 0) return text.toWellFormed();
  return `${text.slice(0, MOST_IN_ALL).toWellFormed()}\n[${rest} more characters are cut]`;
}

/** Slack would show the name of a block's language as its first line. */
function codeLine(line: string): string {
  return /^\s*```[\w+#-]*\s*$/.test(line) ? FENCE : escaped(line);
}

function proseLine(line: string): string {
  const text = escaped(line);
  if (!HEADING.test(text)) return inline(text.replace(BULLET, "$1• "));
  return `*${inline(text.replace(HEADING, "").replaceAll("**", "").trimEnd())}*`;
}

function inline(text: string): string {
  return text.replace(INLINE, (code, label, url, bold, struck) => {
    if (url) return label ? `<${url}|${label}>` : `<${url}>`;
    if (bold) return `*${inline(bold)}*`;
    return struck ? `~${inline(struck)}~` : code;
  });
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function piecesOf(line: string, room: number): string[] {
  if (line.length <= room) return [line];
  const pieces = [""];
  for (const [unit] of line.matchAll(UNIT)) {
    if (pieces[pieces.length - 1].length + unit.length > room) pieces.push("");
    pieces[pieces.length - 1] += unit;
  }
  return pieces;
}
