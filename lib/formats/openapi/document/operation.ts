import { isMapping, type Mapping, mappingOf } from "../../../base/document/document.ts";
import { shapeFaults } from "../../../base/document/shape.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { type Assertions, assertionsSchema } from "../../assertions.ts";
import type { Operation } from "../api.ts";
import { securityOf, serverOf } from "./access.ts";
import { answerOf, bodyOf, formTypeOf } from "./content.ts";
import { ASSERTIONS, REFUSED } from "./files.ts";
import { flagOf, flaw, textOf, textsOf } from "./loose.ts";
import { type Context, declaredParameters, parametersOf } from "./parameters.ts";

/** An operation where the document has it. */
export interface Written {
  readonly path: string;
  /** In lower case. */
  readonly method: string;
  readonly item: Mapping;
  readonly operation: unknown;
}

/** An operation with a mistake in it is kept, with its `problem`. */
export function operationOf(written: Written, context: Context): Operation {
  const operation = mappingOf(written.operation);
  const outline = {
    method: written.method.toUpperCase(),
    // Without its slash, a path would run on from the name of the host.
    path: written.path.replace(/^\/?/, "/"),
    description: descriptionOf(written),
    tags: textsOf(operation.tags),
    security: [],
    parameters: [],
  };
  try {
    return sendable({ ...outline, ...requestOf(written, context) }, context);
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    return { ...outline, problem: { code: error.code, message: error.message } };
  }
}

/** The operation's `x-mcp` comes before its path's. */
export function overrideOf(
  { item, operation }: Written,
  key: "name" | "description",
): string | undefined {
  return [operation, item].map((holder) => textOf(mappingOf(mappingOf(holder)["x-mcp"])[key]))
    .find(Boolean);
}

function descriptionOf(written: Written): string | undefined {
  const { summary, description, deprecated } = mappingOf(written.operation);
  const [brief, long] = [textOf(summary), textOf(description)];
  const own = brief && long?.startsWith(brief) ? long : [brief, long].filter(Boolean).join("\n\n");
  const words = overrideOf(written, "description") ??
    (own || (textOf(written.item.summary) ?? textOf(written.item.description)));
  return flagOf(deprecated) ? `Deprecated. ${words ?? ""}`.trim() : words;
}

function requestOf(
  { path, item, operation: written }: Written,
  context: Context,
): Partial<Operation> {
  const { references } = context.schemas;
  const own = references.follow(written);
  if (!isMapping(own)) throw flaw(`The operation is ${show(own)}, expected a mapping`);
  const { root } = references;
  const operation = { consumes: root.consumes, produces: root.produces, ...own };
  const declared = declaredParameters([item, operation], context);
  return {
    server: serverOf([root, item, operation], references.origin.url),
    security: securityOf(operation, references, context.warn),
    parameters: parametersOf(declared, path, context),
    body: bodyOf(operation, declared, context),
    formType: formTypeOf(operation, declared),
    ...answerOf(operation, context),
    assertions: assertionsOf(operation, context),
  };
}

function assertionsOf(operation: Mapping, { warn }: Context): Assertions | undefined {
  if (Object.hasOwn(operation, REFUSED + ASSERTIONS)) {
    warn([ASSERTIONS], `"${ASSERTIONS}" has no effect in a remote document`, {
      rule: "ignored-key",
    });
  }
  const written = operation[ASSERTIONS] ?? undefined;
  const [fault] = written === undefined ? [] : shapeFaults(assertionsSchema, written);
  if (fault) throw flaw(`In "${ASSERTIONS}": ${fault.message}`);
  return written as Assertions | undefined;
}

/** The fields of a GET's form go in its query, as a browser's do. */
function sendable(operation: Operation, { warn }: Context): Operation {
  const { method, body, formType, parameters } = operation;
  if (body && formType) throw flaw("The operation has both a body and formData parameters");
  if (method !== "GET" && method !== "HEAD") return operation;
  if (body && method === "HEAD") {
    warn(["requestBody"], "A HEAD request is sent with no body", { rule: "ignored-key" });
  }
  return {
    ...operation,
    body: method === "GET" ? body : undefined,
    formType: undefined,
    parameters: parameters.map((each) => each.in === "formData" ? { ...each, in: "query" } : each),
  };
}
