// Holds the triggers to Visor's real files. It listens on nothing, and runs no step.
import assert from "node:assert/strict";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { TRIGGERS } from "../../lib/workflow/triggers/table.ts";
import { type Score, score } from "./score.ts";

const SECRETS = { WEBHOOK_SECRET: "a", HTTP_SERVER_SECRET: "b", HMAC_SECRET: "c" };

/** How many steps each endpoint of a file runs, and then each schedule. Model-labelled. */
const STARTS: Readonly<Record<string, readonly number[]>> = {
  "cron-webhook-config": [3, 2, 2, 1, 2],
  "http-integration-config": [1, 1, 4, 2],
  "https-server-config": [2, 2, 2, 1],
  "webhook-pipeline-config": [4, 3, 2],
  "scheduler-example": [1, 1, 1, 1],
};

export async function checkVisorTriggers(reference: string): Promise<Score[]> {
  const check = async (name: string): Promise<void> => {
    const definition = await readDefinition(`${reference}/visor/examples/examples/${name}.yaml`);
    const settings = settingsFor({ env: SECRETS });
    const triggers = await Promise.all(TRIGGERS.map((open) => open(definition, settings, {})));
    const starts = triggers.flatMap((trigger) => trigger?.starts ?? []);
    assert.deepEqual(starts.map(({ selection }) => selection.steps?.length), STARTS[name]);
    assert.ok(triggers.every((trigger) => !trigger?.route || trigger.isGuarded));
  };
  return [await score("Visor examples whose triggers open", Object.keys(STARTS), check)];
}
