// What tools were called with.
import { z } from "zod";
import { mapping } from "../../../base/document/keys.ts";
import { show } from "../../../base/text/phrase.ts";
import { demanded, DEMANDS, type Demands, hasArgument, shortfall } from "../call_demands.ts";
import {
  checkType,
  type CheckTypes,
  holds,
  listed,
  mappingOf,
  type Measure,
  TEXT,
  TEXTS,
} from "../check_type.ts";
import type { Subject } from "../subject.ts";
import { theCalls } from "./tool_use.ts";

const spellings = { tool_name: "tool", required_args: "expected_args", args: "expected_args" };

export const TOOL_ARGUMENTS: CheckTypes = {
  tool_calls_with_args: checkType({ tool: TEXT.optional(), ...DEMANDS }, {
    spellings,
    needsOneOf: Object.keys(DEMANDS),
    measure: ({ tool, ...demands }, subject) => callsMeet("every", tool, demands, subject),
  }),

  tool_args: checkType({ tool: TEXT, expected_args: mappingOf(z.unknown()) }, {
    aliases: ["tool_args_session"],
    spellings,
    measure: ({ tool, ...demands }, subject) => callsMeet(1, tool, demands, subject),
  }),

  tool_args_excluded_session: checkType({ tool: TEXT, excluded_args: mappingOf(z.unknown()) }, {
    aliases: ["tools_not_called_with_args"],
    spellings: { tool_name: "tool", forbidden_args: "excluded_args" },
    measure({ tool, excluded_args }, subject) {
      // A list is a value that is forbidden, and so is each of its items.
      const used = Object.entries(excluded_args).flatMap(([name, values]) =>
        subject.callsOf(tool)
          .filter((call) => [values, ...[values].flat()].some((it) => hasArgument(call, name, it)))
          .map(({ args }) => `one has ${show(name)} as ${show(args[name])}`)
      );
      const expected = `no call of ${show(tool)} with any of ${show(excluded_args)}`;
      return holds(used.length === 0, expected, used[0] ?? "found none");
    },
  }),

  tool_call_chain: checkType({ steps: z.array(mapping({ tool: TEXT, ...DEMANDS })).min(1) }, {
    measure({ steps }, { calls }) {
      let taken = 0;
      let found = theCalls(calls);
      for (const call of calls) {
        if (!call.names.includes(steps[taken]?.tool)) continue;
        const fault = shortfall(call, steps[taken]);
        if (fault) {
          found = `step ${taken + 1} has ${fault}`;
          break;
        }
        taken++;
      }
      const expected = steps.map((step) => show(step.tool) + demanded(step)).join(", then ");
      return { score: taken / steps.length, expected: `a call of ${expected}`, found };
    },
  }),

  invariant_fields_preserved: checkType({ tool: TEXT, fields: TEXTS }, {
    spellings,
    measure({ tool, fields }, subject) {
      const calls = subject.callsOf(tool);
      if (calls.length < 2) return { skipped: `${show(tool)} was not called twice` };
      const lost = fields.filter((field) => {
        const has = calls.map(({ args }) => Object.hasOwn(args, field));
        return !has.includes(true) || has.includes(false, has.indexOf(true));
      });
      return {
        score: 1 - lost.length / fields.length,
        expected: `calls of ${show(tool)} to keep ${listed(fields)}`,
        found: lost.length > 0 ? `a later one lacks ${listed(lost)}` : "they do",
      };
    },
  }),
};

/** Whether so many of a tool's calls meet the demands. It takes at least one. */
export function callsMeet(
  wanted: number | "every",
  tool: string | undefined,
  demands: Demands,
  subject: Subject,
): Measure {
  const calls = subject.callsOf(tool);
  const faults = calls.flatMap((call) => shortfall(call, demands) ?? []);
  const met = calls.length - faults.length;
  const isMet = met >= (wanted === "every" ? Math.max(calls.length, 1) : wanted);
  const some = wanted === "every" ? "every call" : wanted === 1 ? "a call" : `${wanted} calls`;
  const expected = `${some} of ${tool ? show(tool) : "a tool"}${demanded(demands)}`;
  if (calls.length === 0) return holds(false, expected, theCalls(subject.calls));
  return holds(isMet, expected, isMet || !faults[0] ? `found ${met}` : `one has ${faults[0]}`);
}
