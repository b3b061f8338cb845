// The model of one task, with its retries and fallbacks.
import { type Mapping, mappingsIn } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import type { Model } from "../../../model/model.ts";
import { openModel } from "../../../model/providers/open.ts";
import type { Work } from "../step_type.ts";
import { admit, choose, providersAtHand, usualModelOf, type Wish } from "./choose.ts";
import { optionOf, textOption, wholeNumber, writtenValues } from "./options.ts";

const VARIABLE = /\$\{(\w+)\}/g;

/** The first is the step's own. A fallback that cannot be had is left out, with a warning. */
export async function modelsOf(work: Work): Promise<Model[]> {
  const { settings } = work;
  if (settings.model) return [settings.model];
  const variables = { caller: settings.env, file: work.env };
  const retry: Mapping = Object(await optionOf("retry", work));
  const open = (wish: Mapping): Promise<Model> => {
    const choice = choose(wishOf(wish, work), variables);
    admit(choice, settings);
    const retries = wholeNumber("maxRetries", wish.maxRetries ?? retry.maxRetries);
    return openModel(choice.name, { apiKey: choice.apiKey, baseUrl: choice.baseUrl, retries });
  };
  const first = await open({
    provider: await textOption("provider", work),
    model: await textOption("model", work),
    apiKey: await textOption("apiKey", work),
  });
  const models = [first];
  const fallback: Mapping = Object(await optionOf("fallback", work));
  const others = isAutomatic(fallback) && !first.name.startsWith("mock/")
    ? providersAtHand(variables).filter((provider) => !first.name.startsWith(`${provider}/`))
    : [];
  const listed = mappingsIn(fallback.providers);
  for (const wish of [...listed, ...others.map((provider) => ({ provider }))]) {
    try {
      models.push(await open({ model: usualModelOf(wish.provider), ...wish }));
    } catch (error) {
      if (!(error instanceof UkiryuError)) throw error;
      work.log(`A fallback is left out. ${error.message}`, "warn");
    }
  }
  return models;
}

/** The other strategies keep to one model or provider, and so to what is listed. */
function isAutomatic({ auto, strategy = "any" }: Mapping): boolean {
  return auto === true && (strategy === "any" || strategy === "custom");
}

/** Only a variable that the author wrote in that very key is filled in, so no value can name one. */
function wishOf(wish: Mapping, work: Work): Wish {
  const { scope, env } = work;
  const others = writtenValues("fallback", work)
    .flatMap((each) => mappingsIn(Object(each).providers));
  const filled = (key: keyof Wish): string | undefined => {
    const written = [...writtenValues(key, work), ...others.map((each) => each[key])].join();
    return wish[key]?.toString().replace(
      VARIABLE,
      (whole, name) => written.includes(whole) ? env[name] ?? scope.variables()[name] ?? "" : whole,
    ) || undefined;
  };
  return { provider: filled("provider"), model: filled("model"), apiKey: filled("apiKey") };
}
