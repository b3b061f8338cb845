// From a caller's request to what may be put in Redis.
import { findParameter } from "../../action/input/values.ts";
import type { QueueRequest } from "../../action/queue.ts";
import type { ParameterSignature } from "../../action/signature.ts";
import { tracing } from "../../action/trace/span.ts";
import { messageOf, ValidationError } from "../../base/errors.ts";
import { toBase64 } from "../../base/text/bytes.ts";
import { show } from "../../base/text/phrase.ts";
import { isSecretName } from "../../base/text/secret_name.ts";
import { variable } from "../../host/environment.ts";
import { absolute } from "../../host/path.ts";
import { inheritedFrom } from "../../workflow/run/lineage.ts";
import { MOST_BYTES, type Reply, type SentCall, type Target } from "./messages.ts";

export function targetOf(request: QueueRequest): Target {
  const { tool, command, version, implementation, options } = request;
  const cwd = absolute(options?.cwd ?? options?.policy?.roots?.[0] ?? ".");
  return { tool, command, version, implementation, cwd };
}

export function callOf(request: QueueRequest, target: Target): SentCall {
  const { params, mayRepeat, options: { signal: _, stdin, policy, ...rest } = {} } = request;
  for (const [name, end] of Object.entries({ stdin, stdout: rest.stdout, stderr: rest.stderr })) {
    const isOurs = name !== "stdin" && end === "inherit" ||
      typeof end === "object" && !(end instanceof Uint8Array) && !("file" in end);
    if (isOurs) refuse(`"${name}" is a stream, which cannot reach another machine. Use a file`);
  }
  if (policy?.audit !== undefined) refuse("the audit log is the worker's. Give it --audit");
  const options = {
    ...rest,
    stdin: stdin instanceof Uint8Array ? { base64: toBase64(stdin) } : stdin,
    policy: policy && { ...policy, roots: (policy.roots ?? ["."]).map((root) => absolute(root)) },
  };
  const trace = tracing.tracer?.current()?.carrier ?? inheritedTrace();
  const { association } = inheritedFrom(request.options ?? {});
  return { ...target, params, options, mayRepeat, association, trace };
}

function inheritedTrace(): SentCall["trace"] {
  const traceparent = variable("TRACEPARENT");
  return traceparent ? { traceparent, tracestate: variable("TRACESTATE") } : undefined;
}

/** Throws if the call holds what the worker has said is secret. */
export function textToSend(call: SentCall, secrets: NonNullable<Reply["secrets"]>): string {
  const known = { parameters: secrets as readonly ParameterSignature[] };
  const variables = Object.keys(call.options?.env ?? {});
  const text = jsonOf(call);
  const secret = variables.find(isSecretName) ??
    (secrets.length > 0 ? [...variables, ...namesIn(call.params)] : [])
      .find((name) => findParameter(known, name));
  if (secret !== undefined) {
    refuse(`${show(secret)} is a secret, and those come only from the worker's environment`);
  }
  if (text.length > MOST_BYTES) refuse("it is larger than 16 MiB. Put its input in a file");
  return text;
}

function jsonOf(call: SentCall): string {
  try {
    return JSON.stringify(call, (key, value) => {
      // JSON would turn these into null, which means that the parameter was not given.
      const isOdd = typeof value === "number" && !Number.isFinite(value) && key !== "timeoutMs";
      if (isOdd || typeof value === "bigint") return String(value);
      return value instanceof Map ? Object.fromEntries(value) : value;
    });
  } catch (error) {
    return refuse(`JSON cannot carry its parameters: ${messageOf(error)}`);
  }
}

/** Every name that is given a value, in records and lists of options too. */
function namesIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  if ("name" in value && "value" in value && typeof value.name === "string") {
    return [value.name, "name", "value", ...namesIn(value.value)];
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return entries.flatMap(([name, inner]) =>
    (inner ?? null) === null ? [] : [name, ...namesIn(inner)]
  );
}

function refuse(reason: string): never {
  throw new ValidationError("invalid_option", `Cannot send the call to a worker: ${reason}.`);
}
