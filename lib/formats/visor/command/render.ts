import type { CheckedInput } from "../../../action/action.ts";
import { isRemote } from "../../../base/text/address.ts";
import { absolute } from "../../../host/path.ts";
import { TemplateError } from "../../../language/liquid/error.ts";
import type { Scope } from "../../../language/liquid/filters.ts";
import type { Piece } from "../../../language/pieces.ts";
import { originOf } from "../merge.ts";
import { locateInside } from "../place.ts";
import { decoysFor, disguisesIn } from "../secrets.ts";
import type { Command, TemplateKey } from "./command.ts";

/** A template failed. The message is a clause, with the file and the line. */
export class RenderFault extends Error {}

export interface Rendering {
  readonly input: CheckedInput;
  readonly scope: Scope & { readonly env: Readonly<Record<string, string>> };
  /** Whether its holes are left for the shell's quoting. Otherwise each is text, as it stands. */
  readonly keepsValues?: boolean;
}

/** One of a command's templates. Whatever it makes of a secret variable becomes a secret too. */
export function renderPieces(command: Command, key: TemplateKey, rendering: Rendering): Piece[] {
  const pieces = render(command, key, rendering);
  const { scope, input } = rendering;
  const decoys = decoysFor(input.secrets(), scope.env);
  if (Object.keys(decoys).length === 0) return pieces;
  let withDecoys: Piece[] = [];
  try {
    const env = { ...scope.env, ...decoys };
    withDecoys = render(command, key, { ...rendering, scope: { ...scope, env } });
  } catch (error) {
    if (!(error instanceof RenderFault)) throw error;
  }
  disguisesIn(pieces, withDecoys).forEach(input.hide);
  return pieces;
}

export function renderText(command: Command, key: TemplateKey, rendering: Rendering): string {
  return renderPieces(command, key, rendering)
    .map((piece) => typeof piece === "string" ? piece : piece.value).join("");
}

function render(command: Command, key: TemplateKey, rendering: Rendering): Piece[] {
  const { document, at, templates: { [key]: template } } = command;
  const { input: { cwd = "." }, scope, keepsValues } = rendering;
  const path = [...at, key];
  const options = { folder: isRemote(originOf(document, path).file) ? undefined : absolute(cwd) };
  try {
    return (keepsValues
      ? template?.pieces(scope, options)
      : template?.trustedPieces(scope, options)) ?? [];
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const { message, offset } = error;
    const { file, line } = locateInside(document, { path, rule: "render", message }, offset);
    throw new RenderFault(`its template "${key}" failed at ${file}:${line}: ${message}`);
  }
}
