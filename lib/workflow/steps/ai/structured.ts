// Answers that fit a step's `schema`.
import type { JsonSchema } from "../../../action/describe/json_schema.ts";
import { messageOf, PolicyError, ValidationError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Message, Model, ModelReply, ModelRequest } from "../../../model/model.ts";
import { ModelError } from "../../../model/providers/failure.ts";
import { dataOf } from "../../../model/providers/structured.ts";
import { schemaFile, schemaNamed } from "../../load/schemas.ts";
import { refusalOf } from "../../scope/fence.ts";
import { jsonText, plainText } from "../holes.ts";
import type { Work } from "../step_type.ts";
import { sampleOf } from "./sample.ts";

const MOST_MENDS = 2;

/** Nothing, for a step that wants plain words. */
export async function schemaOf(work: Work): Promise<JsonSchema | undefined> {
  const { step, scope } = work;
  const { schema } = step.keys;
  if (typeof schema !== "string" || step.schema) return step.schema;
  const pieces = await scope.pieces(schema);
  const text = plainText(pieces).trim();
  if (!text.startsWith("{")) return text === "plain" ? undefined : named(text, work);
  try {
    return JSON.parse(jsonText(pieces));
  } catch (error) {
    const message = `The schema of ${show(step.name)} is not JSON once it is rendered`;
    throw new ValidationError("invalid_parameters", `${message}: ${messageOf(error)}`);
  }
}

/** A file that the author spells out was read with the workflow, so here a value chooses it. */
function named(name: string, { step, definition, settings }: Work): JsonSchema | undefined {
  const file = schemaFile(name, definition.document, [...step.at, "schema"]);
  const problem = file && refusalOf(file, settings);
  if (!problem) return schemaNamed(file ?? name, definition);
  throw new PolicyError("policy_refused", `Cannot read the schema ${show(name, 300)}: ${problem}.`);
}

/** A model whose last words are JSON that fits. It is shown a misfit, and asked again. */
export function withSchema(model: Model, schema: JsonSchema): Model {
  return {
    name: model.name,
    async generate(request) {
      let next = request.tools?.length ? described(request, schema) : { ...request, schema };
      for (let mends = 0;; mends++) {
        try {
          return await fitted(model, next, schema);
        } catch (error) {
          if (!(error instanceof ModelError) || error.answer === undefined) throw error;
          if (mends === MOST_MENDS) throw error;
          const messages = [...next.messages, ...complaint(error, schema)];
          next = { ...request, messages, schema, tools: [] };
        }
      }
    },
  };
}

/** Some providers take tools or a schema, and not both, so here the schema is given in words. */
function described(request: ModelRequest, schema: JsonSchema): ModelRequest {
  const system = [request.system, `When you are done with the tools: ${demand(schema)}`];
  return { ...request, system: system.filter(Boolean).join("\n\n") };
}

async function fitted(model: Model, request: ModelRequest, shape: JsonSchema): Promise<ModelReply> {
  const isMock = model.name.startsWith("mock/");
  const reply = await model.generate(isMock ? { ...request, schema: undefined } : request);
  if (reply.message.toolCalls?.length) return reply;
  const hasOnlyWords = isMock && !/^\s*[[{]/.test(reply.message.content);
  const data = hasOnlyWords
    ? sampleOf(shape)
    : reply.data ?? await dataOf(model.name, reply, shape);
  return { ...reply, message: { ...reply.message, content: JSON.stringify(data) } };
}

function complaint({ message, answer }: ModelError, schema: JsonSchema): Message[] {
  return [
    { role: "assistant", content: answer || "(nothing)" },
    { role: "user", content: `${message}\n${demand(schema)}` },
  ];
}

function demand(schema: JsonSchema): string {
  return `Answer with nothing but JSON that fits this schema.\n${JSON.stringify(schema)}`;
}
