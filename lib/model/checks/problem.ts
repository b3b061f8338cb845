// What is wrong with a check, before anything runs.
import { z } from "zod";
import { isMapping } from "../../base/document/document.ts";
import { mapping } from "../../base/document/keys.ts";
import { show } from "../../base/text/phrase.ts";
import { TEXT } from "./check_type.ts";
import { LABEL_NAME, METRIC_NAME, METRIC_TYPES } from "./metrics.ts";
import { anyValues, faultMessage, fit, readCheck } from "./read.ts";
import { TRIGGERS } from "./trigger.ts";

/** `readCheck` looks at the values of these. */
const SHARED = anyValues("type params message description enabled when threshold".split(" "));

const USES = {
  assertion: mapping({ ...SHARED, pass_threshold: z.unknown().optional() }),
  validator: mapping({ ...SHARED, fail_on_violation: z.boolean().optional() }),
  eval: mapping({
    ...SHARED,
    id: TEXT,
    trigger: z.enum(Object.keys(TRIGGERS)),
    sample_percentage: z.number().refine((n) => n >= 0 && n <= 100, "0 to 100").optional(),
    groups: z.array(TEXT).optional(),
    metric: z.looseObject({
      name: z.string().regex(METRIC_NAME, "a Prometheus metric name"),
      type: z.enum(METRIC_TYPES),
      range: mapping({ min: z.number().optional(), max: z.number().optional() }).optional(),
      labels: z.record(z.string().regex(LABEL_NAME), z.string()).optional(),
    }).optional(),
  }),
};

/** Why a check is unknown or ill-formed, as a sentence. */
export function checkProblem(check: unknown, use: keyof typeof USES): string | undefined {
  try {
    if (isMapping(check)) fit<unknown>(USES[use], check);
    const { type } = readCheck(check, use === "validator");
    if (use === "validator" && type.unsupported) throw new Error(type.unsupported);
    return undefined;
  } catch (error) {
    return faultMessage(check, error);
  }
}

/** The problems of a list of evals, with any id that comes twice. */
export function evalsProblems(evals: readonly unknown[]): { index: number; message: string }[] {
  const ids = evals.map((each) => isMapping(each) ? each.id : undefined);
  return evals.flatMap((each, index) => {
    const isRepeat = ids.indexOf(ids[index]) < index;
    const message = checkProblem(each, "eval") ??
      (isRepeat ? `Two evals have the id ${show(ids[index])}.` : undefined);
    return message ? [{ index, message }] : [];
  });
}
