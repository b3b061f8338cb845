import * as fc from "fast-check";
import { fromSlack, toMessages } from "../../lib/workflow/triggers/slack/mrkdwn.ts";
import { assert, SEED, test } from "../support.ts";

test("Markdown becomes mrkdwn, and code is only escaped", () => {
  const cases = {
    "## A **big** day": "*A big day*",
    "**bold**, ~~gone~~ and `**code**`": "*bold*, ~gone~ and `**code**`",
    "- one\n  * two": "• one\n  • two",
    "[a](https://example.com/?b&c) ![d](https://example.com/e_(f))":
      "<https://example.com/?b&amp;c|a> <https://example.com/e_(f)|d>",
    "```sh\n# a <b\n- **c**\n```\n# d": "```\n# a &lt;b\n- **c**\n```\n*d*",
    "<!channel> & [all](!here) [you](@U1)": "&lt;!channel&gt; &amp; [all](!here) [you](@U1)",
  };
  for (const [markdown, text] of Object.entries(cases)) {
    assert.deepEqual(toMessages(markdown), [text]);
  }
  assert.deepEqual(toMessages(" \n"), []);
});

test("long text is split with its code still code, and is cut in the end", () => {
  const parts = toMessages(`\`\`\`\n${"a line\n".repeat(1000)}\`\`\``);
  assert.equal(parts.length, 2);
  for (const part of parts) assert.match(part, /^```\n(a line\n)+```$/);
  assert.equal(parts.join("").split("a line").length, 1001);
  assert.match(toMessages("x".repeat(40_123)).at(-1), /\[123 more characters are cut\]$/);
});

test("no text makes a command, a broken escape or a message that is too long", () => {
  const piece = fc.constantFrom(
    ...["<", ">", "&", "!channel", "@U1", "[", "](", ")", "https://e", "|", "**", "`", "\n```\n"],
    ...["# ", "\n", "😀", "&".repeat(790), "😀".repeat(1990), "[a](https://e)".repeat(300)],
  );
  const isSound = (text) =>
    text.length <= 4000 && text.isWellFormed() &&
    !/[<>&]/.test(text.replace(/<https:\/\/[^<>]*>|&(?:amp|lt|gt);/g, ""));
  const pieces = fc.array(piece, { maxLength: 20 });
  fc.assert(fc.property(pieces, (all) => toMessages(all.join("")).every(isSound)), SEED);
});

test("a person's text is read as they wrote it", () => {
  const sent = "a &lt;b&gt; &amp;lt; <https://example.com/?c&amp;d|example.com> <@U2>";
  assert.equal(fromSlack(sent), "a <b> &lt; https://example.com/?c&d <@U2>");
});
