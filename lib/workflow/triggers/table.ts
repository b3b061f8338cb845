// Every way of starting a run from outside.
import type { Mapping } from "../../base/document/document.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { scheduleTrigger } from "./schedule.ts";
import { slackTrigger } from "./slack/slack.ts";
import type { Trigger } from "./trigger.ts";
import { webhookTrigger } from "./webhook/webhook.ts";

/** Gives nothing if the file does not ask for it, and throws if it cannot be served. */
type Opener = (
  definition: Definition,
  settings: RunSettings,
  inputs: Mapping,
) => Trigger | undefined | Promise<Trigger | undefined>;

export const TRIGGERS: readonly Opener[] = [
  webhookTrigger,
  (definition, settings) => scheduleTrigger(definition, settings),
  slackTrigger,
];
