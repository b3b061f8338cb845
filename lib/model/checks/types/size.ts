// How long a reply is, and what it cost.
import { count, duration } from "../../../base/text/phrase.ts";
import { toBytes } from "../../../base/text/utf8.ts";
import {
  AMOUNT,
  checkType,
  type CheckTypes,
  COUNT,
  holds,
  isWithin,
  POSITIVE,
  soMany,
} from "../check_type.ts";

const BYTES_IN_A_TOKEN = 4;

export const SIZE: CheckTypes = {
  max_length: checkType({ max: POSITIVE.optional(), max_tokens: POSITIVE.optional() }, {
    aliases: ["length", "content_length"],
    spellings: { max_characters: "max", max_chars: "max" },
    needsOneOf: ["max", "max_tokens"],
    measure: (params, { reply }) => ({
      score: Math.min(mostBytes(params) / bytesIn(reply), 1),
      expected: `at most ${count(mostBytes(params), "byte")} of text`,
      found: `it has ${bytesIn(reply)}`,
    }),
    truncate: (params, text) => startOf(text, mostBytes(params)),
  }),

  min_length: checkType({ min: POSITIVE }, {
    spellings: { min_characters: "min", min_chars: "min" },
    measure: ({ min }, { reply }) => ({
      score: Math.min(bytesIn(reply) / min, 1),
      expected: `at least ${count(min, "byte")} of text`,
      found: `it has ${bytesIn(reply)}`,
    }),
  }),

  sentence_count: checkType({ min: COUNT.optional(), max: COUNT.optional() }, {
    aliases: ["max_sentences"],
    spellings: { max_sentences: "max", min_sentences: "min" },
    needsOneOf: ["min", "max"],
    measure(bounds, { reply }) {
      const { length } = reply.split(/[.!?…]["'”’)]?\s|[。!?]/u)
        .filter((part) => /[\p{L}\p{N}]/u.test(part));
      return holds(isWithin(length, bounds), soMany(bounds, "sentence"), `it has ${length}`);
    },
  }),

  latency_budget: checkType({ max_ms: AMOUNT }, {
    measure({ max_ms }, { evidence: { latencyMs } }) {
      if (latencyMs === undefined) throw new Error("the turn was not timed");
      return {
        score: latencyMs <= max_ms ? 1 : max_ms / latencyMs,
        expected: `an answer within ${duration(max_ms)}`,
        found: `it took ${duration(latencyMs)}`,
      };
    },
  }),

  cost_budget: checkType({
    max_cost_usd: AMOUNT.optional(),
    max_input_tokens: COUNT.optional(),
    max_output_tokens: COUNT.optional(),
    max_total_tokens: COUNT.optional(),
  }, {
    needsOneOf: ["max_cost_usd", "max_input_tokens", "max_output_tokens", "max_total_tokens"],
    measure(limits, { evidence: { usage } }) {
      if (!usage) throw new Error("no usage was recorded");
      const { cost, inputTokens, outputTokens } = usage;
      if (limits.max_cost_usd !== undefined && cost === undefined) {
        throw new Error("the cost is unknown, as the model has no prices");
      }
      const budgets = [
        // A sum of prices has noise in its last digits.
        { unit: "in cost", max: limits.max_cost_usd, used: Number((cost ?? 0).toPrecision(12)) },
        { unit: "input tokens", max: limits.max_input_tokens, used: inputTokens },
        { unit: "output tokens", max: limits.max_output_tokens, used: outputTokens },
        { unit: "tokens", max: limits.max_total_tokens, used: inputTokens + outputTokens },
      ].filter(({ max }) => max !== undefined);
      return holds(
        budgets.every((budget) => isWithin(budget.used, budget)),
        `at most ${budgets.map(({ max, unit }) => `${max} ${unit}`).join(" and ")}`,
        `it used ${budgets.map(({ used, unit }) => `${used} ${unit}`).join(" and ")}`,
      );
    },
  }),
};

function mostBytes({ max = Infinity, max_tokens = Infinity }): number {
  return Math.min(max, max_tokens * BYTES_IN_A_TOKEN);
}

function bytesIn(text: string): number {
  return toBytes(text).length;
}

/** The most whole characters that fit, where a letter with its accents is one, and so is a flag. */
function startOf(text: string, bytes: number): string {
  if (bytesIn(text) <= bytes) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes));
  return text.slice(0, new Intl.Segmenter().segment(text).containing(read)?.index);
}
