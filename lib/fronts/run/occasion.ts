// Tells a run what it is about: GitHub's event, or the branch that is checked out.
import { factsOfBranch } from "../../workflow/github/branch.ts";
import { contextOf, type Facts } from "../../workflow/github/facts.ts";
import { fromStored, type StoredFacts, toStored } from "../../workflow/github/stored.ts";
import { printable } from "../chat/printable.ts";
import { warn } from "../cli/terminal.ts";
import type { Actions } from "./actions.ts";
import type { Order } from "./order.ts";
import type { Job } from "./prepare.ts";

export async function withOccasion(job: Job, order: Order, actions?: Actions): Promise<Job> {
  const facts = await factsOf(job, order, actions);
  return {
    ...job,
    settings: { ...job.settings, context: facts && contextOf(facts) },
    notes: facts && { occasion: toStored(facts, job.definition, job.inputs) },
    willPost: actions?.willPost(job, facts),
    publish: actions && ((report) => actions.publish(report, job, facts)),
  };
}

async function factsOf(
  job: Job,
  { resumed }: Order,
  actions?: Actions,
): Promise<Facts | undefined> {
  if (resumed) {
    const stored = resumed.request.notes?.occasion as StoredFacts | undefined;
    return stored && fromStored(stored, job.definition, job.inputs);
  }
  const say = (message: string): void => warn(printable(message));
  return await (actions ? actions.facts(job, say) : factsOfBranch(job.settings, say));
}
