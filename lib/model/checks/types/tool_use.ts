// Which tools and agents were called, how often, and in what order.
import { z } from "zod";
import { mapping } from "../../../base/document/keys.ts";
import { count, show } from "../../../base/text/phrase.ts";
import {
  type CheckType,
  checkType,
  type CheckTypes,
  COUNT,
  holds,
  isWithin,
  listed,
  POSITIVE,
  soMany,
  stepsTaken,
  TEXT,
  TEXTS,
} from "../check_type.ts";
import { type Call, isAmong } from "../subject.ts";

/** The calls of the turn that is being checked, or those of every turn. */
type Reach = "callsInScope" | "calls";

const spellings = Object.fromEntries(
  ["tools", "tool", "tool_name", "agents", "agent", "agent_names"].map((
    key,
  ) => [key, "tool_names"]),
);

export const TOOL_USE: CheckTypes = {
  tools_called: called("callsInScope", ["tool_called"]),
  tools_called_session: called("calls", []),
  agent_invoked: called("calls", []),
  tools_not_called: notCalled("callsInScope"),
  tools_not_called_session: notCalled("calls"),
  agent_not_invoked: notCalled("calls"),

  tool_call_count: checkType(
    { tool: TEXT.optional(), min: COUNT.optional(), max: COUNT.optional() },
    {
      spellings: { tool_name: "tool", min_calls: "min", max_calls: "max" },
      needsOneOf: ["min", "max"],
      measure({ tool, ...bounds }, subject) {
        const { length } = subject.callsOf(tool);
        const expected = `${soMany(bounds, "call")} of ${tool ? show(tool) : "tools"}`;
        return holds(isWithin(length, bounds), expected, `found ${length}`);
      },
    },
  ),

  tool_call_sequence: checkType({ sequence: TEXTS }, {
    measure: ({ sequence }, { calls }) => ({
      score: stepsTaken(sequence, calls.map(({ names }) => names)) / sequence.length,
      expected: `calls of ${listed(sequence)}, in that order`,
      found: theCalls(calls),
    }),
  }),

  tool_anti_pattern: checkType(
    { patterns: z.array(mapping({ sequence: TEXTS, message: z.string().optional() })).min(1) },
    {
      measure({ patterns }, { calls }) {
        const names = calls.map(({ names }) => names);
        const seen = patterns.find(({ sequence }) =>
          stepsTaken(sequence, names) >= sequence.length
        );
        const { sequence, message } = seen ?? patterns[0];
        const expected = `no calls of ${listed(sequence)} in that order`;
        return holds(!seen, message ? `${expected} (${message})` : expected, theCalls(calls));
      },
    },
  ),

  tool_no_repeat: checkType({ tools: TEXTS.optional(), max_repeats: POSITIVE.default(1) }, {
    measure({ tools, max_repeats }, { calls }) {
      if (calls.length === 0) return { skipped: "there is no tool call to check" };
      let run = 0;
      const repeated = calls.find((call, index) => {
        run = call.name === calls[index - 1]?.name ? run + 1 : 1;
        return run > max_repeats && isAmong(call, tools);
      });
      const which = tools ? listed(tools, "or") : "a tool";
      const expected = `at most ${count(max_repeats, "call")} of ${which} in a row`;
      return holds(!repeated, expected, theCalls(calls));
    },
  }),
};

export function theCalls(calls: readonly Call[]): string {
  const names = calls.map(({ name }) => name);
  return calls.length > 0 ? `the calls were ${listed(names)}` : "no tool was called";
}

function called(reach: Reach, aliases: readonly string[]): CheckType {
  const shape = {
    tool_names: TEXTS,
    min_calls: COUNT.optional(),
    max_calls: COUNT.optional(),
    require_args: z.boolean().optional(),
    no_error: z.boolean().optional(),
  };
  return checkType(shape, {
    aliases,
    spellings,
    measure({ tool_names, min_calls, max_calls: max, require_args, no_error }, subject) {
      const bounds = { min: min_calls ?? Math.min(max ?? 1, 1), max };
      const counted = subject[reach]
        .filter(({ args }) => !require_args || Object.keys(args).length > 0)
        .filter(({ answer }) => !no_error || (answer && !answer.isError));
      const met = tool_names.filter((tool) =>
        isWithin(counted.filter(({ names }) => names.includes(tool)).length, bounds)
      );
      const times = (min_calls ?? max) === undefined ? "a call" : soMany(bounds, "call");
      const kind = `${require_args ? ", with arguments" : ""}${no_error ? ", with no error" : ""}`;
      return {
        score: met.length / tool_names.length,
        expected: `${times} of ${listed(tool_names)}${kind}`,
        found: theCalls(subject[reach]),
      };
    },
  });
}

function notCalled(reach: Reach): CheckType {
  return checkType({ tool_names: TEXTS }, {
    spellings,
    measure: ({ tool_names }, subject) =>
      holds(
        !subject[reach].some((call) => isAmong(call, tool_names)),
        `no call of ${listed(tool_names, "or")}`,
        theCalls(subject[reach]),
      ),
  });
}
