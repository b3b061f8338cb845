import { UkiryuError } from "../../base/errors.ts";
import type { Model } from "../model.ts";
import { metered } from "./meter.ts";

/** The most that may be spent. What is absent has no limit. */
export interface Budget {
  /** In the currency of the prices. */
  readonly cost?: number;
  /** Tokens read and written. */
  readonly tokens?: number;
  /** Calls of the model. */
  readonly calls?: number;
}

/**
 * Refuses every call once a limit is reached, with `budget_spent`. What a call costs is known
 * only afterwards, so those under way at that moment can pass the limit.
 */
export function withBudget(model: Model, budget: Budget): Model {
  const meter = metered(model);
  let calls = 0;
  let unpriced: string | undefined;
  return {
    name: model.name,
    async generate(request) {
      const { usage } = meter;
      const tokens = usage.inputTokens + usage.outputTokens;
      refuseIfSpent({ cost: usage.cost ?? 0, tokens, calls }, budget);
      if (budget.cost !== undefined && unpriced) {
        const message = `The budget cannot be kept: ${unpriced} has no price.`;
        throw new UkiryuError("budget_spent", message);
      }
      calls++;
      const reply = await meter.generate(request);
      if (reply.usage.cost === undefined) unpriced = reply.message.model ?? model.name;
      return reply;
    },
  };
}

function refuseIfSpent(spent: Required<Budget>, budget: Budget): void {
  for (const measure of ["cost", "tokens", "calls"] as const) {
    const limit = budget[measure];
    if (limit === undefined || spent[measure] < limit) continue;
    const used = Number(spent[measure].toPrecision(10));
    const amount = measure === "cost" ? `a cost of ${used}` : `${used} ${measure}`;
    throw new UkiryuError("budget_spent", `The budget is spent: ${amount}, of ${limit} allowed.`);
  }
}
