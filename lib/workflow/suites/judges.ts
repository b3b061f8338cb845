import { ValidationError } from "../../base/errors.ts";
import { variable } from "../../host/environment.ts";
import type { Model } from "../../model/model.ts";
import { admit, makerOf } from "../steps/ai/choose.ts";
import type { Staging } from "./stage.ts";

/** The caller's model, or else the one that the expectation, the suite or the environment names. */
export async function openJudge(
  named: string | undefined,
  { suite, settings }: Staging,
): Promise<Model> {
  if (settings.model) return settings.model;
  const usual = suite.tests.defaults?.llm_judge;
  const name = named ?? usual?.model ?? variable("VISOR_JUDGE_MODEL");
  if (!name) {
    const message = "No model is named: set tests.defaults.llm_judge.model, or give --model.";
    throw new ValidationError("invalid_option", message);
  }
  const provider = usual?.provider ?? makerOf(name);
  const full = provider ? `${provider}/${name}` : name;
  admit({ provider: full.split("/")[0], name: full }, settings);
  const { openModel } = await import("../../model/providers/open.ts");
  return await openModel(full);
}
