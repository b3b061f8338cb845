// What an `a2a` step asks, and of whom.
import { missingCredential } from "../../../action/credentials.ts";
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { takeLogin, webAddress } from "../../../kinds/http/address.ts";
import { headerProblem } from "../../../kinds/http/headers.ts";
import { urlText } from "../holes.ts";
import { Filler } from "../http/variables.ts";
import { rendered, written } from "../keys.ts";
import type { Work } from "../step_type.ts";

export interface Errand {
  readonly url: URL;
  /** Whether the address is that of the card itself. */
  readonly isCard: boolean;
  readonly headers: Readonly<Record<string, string>>;
  /** Added to the address of each request. */
  readonly query: Readonly<Record<string, string>>;
  /** Of the first message, in the protocol's JSON. */
  readonly parts: readonly Mapping[];
  /** What is said when the agent asks for more. */
  readonly reply?: string;
  readonly secrets: readonly string[];
}

export async function errandOf(work: Work): Promise<Errand> {
  const filler = new Filler(work);
  const card = written(work, "agent_card");
  const address = urlText(await filler.pieces(card ?? written(work, "agent_url") ?? ""));
  const url = webAddress(address) ?? refuse(work, "its address is no http:// or https:// URL");
  if (takeLogin(url)) refuse(work, 'its address has a login, where "auth" is expected');
  const { headers, query } = signatureOf(work, filler);
  for (const [name, value] of Object.entries(headers)) {
    const problem = headerProblem(name, value, url);
    if (problem) refuse(work, `the header "${name}" ${problem}`);
  }
  const data = await work.scope.value(work.step.keys.data ?? undefined);
  const parts = [
    { text: await rendered(work, "message") },
    ...data === undefined ? [] : [{ data }],
  ];
  const reply = await rendered(work, "on_input_required");
  return { url, isCard: !!card, headers, query, parts, reply, secrets: filler.secrets };
}

function signatureOf({ step, task }: Work, filler: Filler): Pick<Errand, "headers" | "query"> {
  const { auth } = step.keys;
  if (!isMapping(auth)) return { headers: {}, query: {} };
  const variable = String(auth.token_env);
  const token = filler.variable(variable, { isHidden: true })?.trim();
  if (!token) throw missingCredential(task.step, [variable]);
  if (auth.scheme !== "api_key") {
    return { headers: { authorization: `Bearer ${token}` }, query: {} };
  }
  if (auth.param_name) return { headers: {}, query: { [String(auth.param_name)]: token } };
  return { headers: { [String(auth.header_name ?? "x-api-key")]: token }, query: {} };
}

function refuse({ task }: Work, problem: string): never {
  throw new ValidationError("invalid_parameters", `Cannot build "${task.step}": ${problem}.`);
}
