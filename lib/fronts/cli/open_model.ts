// From the flags that choose a model, to the model.
import { readSetting } from "../../action/settings/settings.ts";
import { summarise } from "../../base/document/finding.ts";
import { show } from "../../base/text/phrase.ts";
import { makeFolder, openWriter } from "../../host/write.ts";
import { withBudget } from "../../model/middleware/budget.ts";
import { withCache } from "../../model/middleware/cache.ts";
import { poolOf, withFallback } from "../../model/middleware/fallback.ts";
import { withLog } from "../../model/middleware/log.ts";
import type { Model } from "../../model/model.ts";
import { openModel } from "../../model/providers/open.ts";
import { priceOf } from "../../model/providers/prices.ts";
import { type FlagValues, misuse, wholeNumber } from "./command.ts";
import { MODEL_FLAGS } from "./model_flags.ts";
import { warn } from "./terminal.ts";

type ModelFlags = FlagValues<typeof MODEL_FLAGS>;

/** Nothing, if no model is named. */
export async function modelFrom(flags: ModelFlags): Promise<Model | undefined> {
  if (flags.model === undefined) {
    const stray = Object.keys(MODEL_FLAGS).find((name) => isGiven(flags[name as keyof ModelFlags]));
    if (stray) throw misuse(`--${stray} needs --model.`);
    return undefined;
  }
  const budget = {
    cost: amountOf(flags.budget),
    tokens: wholeNumber("token-budget", flags["token-budget"]),
  };
  const open = (names: readonly string[]): Promise<Model[]> =>
    Promise.all(names.map((name) => openOne(name, flags)));
  const onFailure = ({ message }: Error): void => warn(`${message} Asking the next model.`);
  const pool = poolOf(await open([flags.model, ...flags.pool ?? []]), { onFailure });
  const spares = await open(flags.fallback ?? []);
  const model = withBudget(withFallback([pool, ...spares], { onFailure }), budget);
  const folder = flags["model-cache"];
  if (folder === undefined) return model;
  // A wrong folder is told before anything is spent.
  makeFolder(folder);
  return withCache(model, { folder });
}

async function openOne(name: string, flags: ModelFlags): Promise<Model> {
  const { prices, "model-timeout": timeout, "model-log": log } = flags;
  const seconds = timeout === undefined
    ? undefined
    : readSetting("timeout", timeout, "--model-timeout");
  const model = await openModel(name, {
    prices,
    timeoutMs: seconds && seconds * 1000,
    mock: flags["mock-config"],
    onWarning: (finding) => warn(summarise(finding)),
  });
  const needsPrice = flags.budget !== undefined && !/^mock(?:\/|$)/.test(name);
  if (needsPrice && !await priceOf(name, prices ?? {})) {
    throw misuse(`--budget needs the price of ${name}, in the file that --prices names.`);
  }
  return log === undefined ? model : loggedTo(log, model);
}

function loggedTo(path: string, model: Model): Model {
  const append = (text: string): void => {
    using file = openWriter(path, "append", 0o600);
    file.write(text);
  };
  // Nothing is spent that could not be logged.
  append("");
  return withLog(model, (entry) => append(`${JSON.stringify(entry)}\n`));
}

function amountOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw misuse(`--budget is ${show(text)}, expected an amount such as 0.50.`);
}

function isGiven(value: string | readonly string[] | undefined): boolean {
  return value !== undefined && value.length > 0;
}
