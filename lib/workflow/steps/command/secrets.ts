// What a command's line, its messages and its output must not show.
import { decoysFor, disguisesIn, secretsIn } from "../../../formats/visor/secrets.ts";
import { isSecret } from "../../../formats/visor/variables.ts";
import { allVariables } from "../../../host/environment.ts";
import type { Piece } from "../../../language/pieces.ts";
import type { RunSettings } from "../../run/settings.ts";
import { isTemplate, written } from "../keys.ts";
import type { Work } from "../step_type.ts";

type Variables = Readonly<Record<string, string>>;

/** The environment is read once for a run, and not once for each call. */
const inherited = new WeakMap<RunSettings, Variables>();

/** The secret variables that the step sets or names, and what its template made of them. */
export async function secretsOf(work: Work, pieces: readonly Piece[]): Promise<string[]> {
  const variables = { ...inheritedSecrets(work.settings), ...onlySecrets(work.env) };
  if (Object.keys(variables).length === 0) return [];
  const exec = written(work, "exec") ?? "";
  const text = [exec, written(work, "stdin"), ...Object.values(work.step.env)].join("\n");
  const secrets = secretsIn(text, variables, work.env);
  if (secrets.length === 0 || !isTemplate(exec)) return secrets;
  const decoyed = work.scope.with({ env: decoysFor(secrets, variables) });
  return [...secrets, ...disguisesIn(pieces, await decoyed.pieces(exec).catch(() => []))];
}

function inheritedSecrets(settings: RunSettings): Variables {
  const secrets = inherited.get(settings) ?? onlySecrets({ ...allVariables(), ...settings.env });
  inherited.set(settings, secrets);
  return secrets;
}

function onlySecrets(variables: Variables): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => isSecret(name)));
}
