// One task's conversation with its model, from the prompt to the output.
import { deadlineOf } from "../../../action/answer.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { duration, show } from "../../../base/text/phrase.ts";
import { runTurn, type Turn, type TurnResult } from "../../../model/loop/turn.ts";
import { withFallback } from "../../../model/middleware/fallback.ts";
import type { Message } from "../../../model/model.ts";
import type { Done, Work } from "../step_type.ts";
import { transformed } from "../transform.ts";
import { modelsOf } from "./model.ts";
import { optionOf, textOption, wholeNumber } from "./options.ts";
import { sessionOf } from "./session.ts";
import { schemaOf, withSchema } from "./structured.ts";
import { toolsOf } from "./tools/gather.ts";

export async function ask(prompt: string, work: Work): Promise<Done> {
  const timeoutMs = wholeNumber("timeout", await optionOf("timeout", work));
  using deadline = deadlineOf({ timeoutMs, signal: work.signal });
  try {
    const output = await answerTo(prompt, { ...work, signal: deadline.signal });
    return { output: await transformed(output, work) };
  } catch (error) {
    if (!timeoutMs || deadline.signal.reason !== "timeout") throw error;
    const message = `${show(work.step.name)} had no answer in ${duration(timeoutMs)}.`;
    throw new UkiryuError("timeout", message);
  }
}

async function answerTo(prompt: string, work: Work): Promise<unknown> {
  const schema = await schemaOf(work);
  const models = (await modelsOf(work)).map((model) => schema ? withSchema(model, schema) : model);
  const stage = { system: await systemOf(work), tools: await toolsOf(work) };
  const turn = {
    model: withFallback(models, { onFailure: ({ message }) => work.log(message, "warn") }),
    stage: () => stage,
    maxSteps: wholeNumber("max_iterations", await optionOf("max_iterations", work)) || undefined,
    signal: work.signal,
    labels: { step: work.task.step },
  };
  const session = sessionOf(work);
  const added: Message[] = [];
  const say = async (content: string): Promise<string> => {
    added.push({ role: "user", content });
    const answer = await wholeAnswer({ ...turn, messages: [...session.messages, ...added] });
    added.push(...answer.added);
    return answer.text;
  };
  const first = await say(prompt);
  const review = await textOption("completion_prompt", work);
  const text = review === undefined ? first : await say(review);
  session.keep(added);
  return schema ? JSON.parse(text) : { text: text.trim() };
}

async function systemOf(work: Work): Promise<string | undefined> {
  const parts = [await textOption("ai_persona", work), await textOption("system_prompt", work)];
  return parts.filter(Boolean).join("\n\n") || undefined;
}

/** Later steps could not tell half an answer from a whole one. */
async function wholeAnswer(turn: Turn): Promise<TurnResult> {
  const answer = await runTurn(turn);
  if (answer.finish !== "length" && answer.finish !== "filtered") return answer;
  const cause = answer.finish === "length" ? "the limit on tokens" : "the provider's filter";
  throw new UkiryuError("model_failed", `The answer of ${turn.model.name} was cut by ${cause}.`);
}
