// What an operation takes as its body, and what it answers with.
import { type Mapping, mappingOf } from "../../../base/document/document.ts";
import {
  essenceOf,
  FORM,
  isJsonType,
  type Media,
  MULTIPART,
  type Operation,
  type RequestBody,
} from "../api.ts";
import { flagOf, textOf, textsOf } from "./loose.ts";
import { type Context, styleOf } from "./parameters.ts";

/** `operation` has the document's `consumes`, unless it has its own. */
export function bodyOf(
  operation: Mapping,
  declared: readonly Mapping[],
  context: Context,
): RequestBody | undefined {
  const parameter = declared.find((written) => written.in === "body");
  const body = parameter ?? mappingOf(context.schemas.references.follow(operation.requestBody));
  const content = parameter ? contentOf(parameter, operation.consumes) : mappingOf(body.content);
  const media = Object.entries(content).map(([type, written]) =>
    mediaOf(type, mappingOf(written), context)
  );
  if (media.length === 0) return undefined;
  return { required: flagOf(body.required) ?? false, description: textOf(body.description), media };
}

/** Swagger gives one schema, and lists the media types apart from it. */
function contentOf({ schema }: Mapping, listed: unknown): Mapping {
  const usual = mappingOf(schema).format === "binary"
    ? "application/octet-stream"
    : "application/json";
  const types = textsOf(listed).length > 0 ? textsOf(listed) : [usual];
  return Object.fromEntries(types.map((type) => [type, { schema }]));
}

function mediaOf(type: string, { schema, encoding }: Mapping, context: Context): Media {
  const encodings = Object.entries(mappingOf(encoding)).map(([name, value]) => {
    const written = mappingOf(value);
    const isStyled = ["style", "explode", "allowReserved"].some((key) => key in written);
    const style = isStyled ? styleOf(written, "query", context.warn) : undefined;
    const headers = Object.keys(mappingOf(written.headers));
    if (headers.length > 0) {
      context.warn(["requestBody"], `The headers of the part "${name}" are not sent`, {
        rule: "ignored-key",
      });
    }
    return [name, { contentType: textOf(written.contentType), style }];
  });
  return { type, schema: context.schemas.take(schema), encoding: Object.fromEntries(encodings) };
}

export function formTypeOf(operation: Mapping, declared: readonly Mapping[]): string | undefined {
  const fields = declared.filter((written) => written.in === "formData");
  if (fields.length === 0) return undefined;
  const types = textsOf(operation.consumes).map(essenceOf);
  const hasFile = fields.some(({ type, items }) => [type, mappingOf(items).type].includes("file"));
  return hasFile || types.includes(MULTIPART) && !types.includes(FORM) ? MULTIPART : FORM;
}

export function answerOf(
  operation: Mapping,
  { isSwagger, schemas }: Context,
): Pick<Operation, "accept" | "response"> {
  const responses = mappingOf(schemas.references.follow(operation.responses));
  const successes = Object.keys(responses).filter((status) => /^2(?:\d\d|XX)$/i.test(status));
  const offered = (successes.length > 0 ? successes : ["default"]).flatMap((status) => {
    const response = mappingOf(schemas.references.follow(responses[status]));
    if (!isSwagger) return Object.entries(mappingOf(response.content));
    return response.schema ? Object.entries(contentOf(response, operation.produces)) : [];
  });
  const json = offered.filter(([type]) => isJsonType(type) || type === "*/*");
  const types = (json.length > 0 ? json.slice(0, 1) : offered).map(([type]) => type);
  // Successes may differ, as 200 and 202 do. Two media types of one success seldom do.
  const shapes = json.filter(([type]) => type === types[0])
    .map(([, media]) => schemas.take(mappingOf(media).schema ?? {}));
  const distinct = [...new Map(shapes.map((shape) => [JSON.stringify(shape), shape])).values()];
  const isStated = !isSwagger || textsOf(operation.produces).length > 0;
  return {
    accept: isStated && [...new Set(types)].join(", ") || undefined,
    response: distinct.length > 1 ? { anyOf: distinct } : distinct[0],
  };
}
