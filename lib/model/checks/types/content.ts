// What the replies say.
import { z } from "zod";
import { show } from "../../../base/text/phrase.ts";
import {
  type CheckType,
  checkType,
  type CheckTypes,
  holds,
  listed,
  type Measure,
  PATTERN,
  TEXTS,
} from "../check_type.ts";
import { firstMatch } from "../pattern.ts";
import { type Matching, phrasesIn } from "../search.ts";

const MODE = z.enum(["substring", "word_boundary"]);
const PHRASES = {
  patterns: TEXTS,
  case_sensitive: z.boolean().optional(),
  match_mode: MODE.optional(),
};
const spellings = { words: "patterns", text: "patterns" };

export const CONTENT: CheckTypes = {
  contains: checkType(PHRASES, {
    aliases: ["content_includes"],
    spellings,
    measure: (params, { reply }) => hasAll(reply, params.patterns, params),
  }),

  contains_any: checkType(PHRASES, {
    aliases: ["content_includes_any"],
    spellings,
    measure({ patterns, ...how }, { replies }) {
      const [present] = replies.flatMap((reply) => phrasesIn(reply, patterns, how));
      return holds(
        present !== undefined,
        `a reply with ${listed(patterns, "or")}`,
        present ? `one has ${show(present)}` : `none has any; the last is ${show(replies.at(-1))}`,
      );
    },
  }),

  content_excludes: excludes("substring", ["content_not_includes"]),
  banned_words: excludes("word_boundary", []),

  regex: checkType({ pattern: PATTERN, expect_match: z.boolean().default(true) }, {
    aliases: ["content_matches", "regex_match"],
    measure({ pattern, expect_match }, { reply }) {
      const match = firstMatch(pattern, reply);
      return holds(
        (match !== undefined) === expect_match,
        `the text ${expect_match ? "to" : "not to"} match /${pattern}/`,
        match === undefined ? `nothing matches in ${show(reply)}` : `${show(match)} matches`,
      );
    },
  }),

  field_presence: checkType({ fields: TEXTS }, {
    aliases: ["required_fields"],
    spellings: { required_fields: "fields" },
    measure: ({ fields }, { reply }) => hasAll(reply, fields),
  }),
};

function hasAll(text: string, phrases: readonly string[], how?: Matching): Measure {
  const present = phrasesIn(text, phrases, how);
  const missing = phrases.filter((phrase) => !present.includes(phrase));
  return {
    score: present.length / phrases.length,
    expected: `the text to have ${listed(phrases)}`,
    found: missing.length > 0 ? `${show(text)} lacks ${listed(missing)}` : "it does",
  };
}

function excludes(mode: z.output<typeof MODE>, aliases: readonly string[]): CheckType {
  return checkType({ ...PHRASES, match_mode: MODE.default(mode) }, {
    aliases,
    spellings,
    measure({ patterns, ...how }, { replies }) {
      const present = [...new Set(replies.flatMap((reply) => phrasesIn(reply, patterns, how)))];
      return holds(
        present.length === 0,
        `no text with ${listed(patterns, "or")}`,
        `found ${listed(present)}`,
      );
    },
  });
}
