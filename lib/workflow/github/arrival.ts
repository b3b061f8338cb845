// The event that GitHub Actions started the job for.
import { isMapping, type Mapping, valueAt } from "../../base/document/document.ts";
import { decodeFile, preferringUtf8 } from "../../base/encoding/decode.ts";
import { ValidationError } from "../../base/errors.ts";
import { parseJsonOr, whereNotJson } from "../../base/text/json.ts";
import { show, size } from "../../base/text/phrase.ts";
import type { Environment } from "../../host/environment.ts";
import { readBounded } from "../../host/read.ts";
import { onlyRead } from "../tool/inputs.ts";
import type { Definition } from "../workflow.ts";
import { eventFor, spelling } from "./events.ts";
import type { Happening } from "./variables.ts";

export interface Arrival extends Happening {
  /** GitHub's name for the event. */
  readonly name: string;
  /** Whether `event` is a name of Visor's or ours, and not only GitHub's. */
  readonly isKnown: boolean;
}

/** GitHub sends no larger payload. */
const MOST_BYTES = 25 * 1024 * 1024;

export function arrivalFrom(variable: Environment): Arrival {
  const needed = (name: string): string =>
    variable(name) ?? refuse(`${name} is not set, though GITHUB_ACTIONS is.`);
  const name = needed("GITHUB_EVENT_NAME");
  const payload = payloadAt(needed("GITHUB_EVENT_PATH"));
  const { action } = payload;
  const known = eventFor(name, action);
  return {
    ...{ name, action, payload },
    event: known ?? spelling(name, action),
    isKnown: known !== undefined,
    repository: String(
      valueAt(payload, ["repository", "full_name"]) ?? needed("GITHUB_REPOSITORY"),
    ),
  };
}

/** Those of a `workflow_dispatch` that the workflow takes, as text. An empty box gives none. */
export async function inputsOf(
  { name, payload: { inputs } }: Arrival,
  definition: Definition,
): Promise<[name: string, text: string][]> {
  if (name !== "workflow_dispatch" || !isMapping(inputs)) return [];
  return Object.entries(await onlyRead(definition, inputs))
    .map(([name, value]): [string, string] => [name, String(value ?? "")])
    .filter(([, text]) => text !== "");
}

function payloadAt(path: string): Mapping {
  const fault = `The event's payload, ${show(path, 300)},`;
  const bytes = readBounded(path, MOST_BYTES) ?? refuse(`${fault} is over ${size(MOST_BYTES)}.`);
  const text = decodeFile(bytes, path, preferringUtf8(bytes));
  if (text.trim() === "") refuse(`${fault} is empty.`);
  const payload = parseJsonOr(text);
  if (payload === undefined) refuse(`${fault} is not JSON${whereNotJson(text)}.`);
  return isMapping(payload) ? payload : refuse(`${fault} is not a JSON object.`);
}

function refuse(message: string): never {
  throw new ValidationError("invalid_parameters", message);
}
