// `${NAME}` in a step's request, and the secrets that come in that way.
import { ValidationError } from "../../../base/errors.ts";
import { SecretFinder } from "../../../formats/mcp/secrets.ts";
import { isSecret } from "../../../formats/visor/variables.ts";
import type { Piece } from "../../../language/pieces.ts";
import { isTemplate } from "../keys.ts";
import type { Work } from "../step_type.ts";

const DOTTED = /\$\{\{\s*env\.(\w+)\s*\}\}/g;
const REFERENCE = /\$\{([A-Za-z_]\w*)(?::-([^{}]*))?\}/g;
const IN_LIQUID = /\benv(?:\.|\[["'])(\w+)/g;
/** Its value looks like a token, and to mask it would spoil the answer. */
const DIGEST = /(?:^|_)(?:SHA\d*|COMMIT|HASH|DIGEST|REF|REV|REVISION|TAG)$/i;

/** Renders the texts of one request, and gathers its secrets. */
export class Filler {
  readonly #work: Work;
  readonly #secrets = new SecretFinder();

  constructor(work: Work) {
    this.#work = work;
  }

  get secrets(): string[] {
    return this.#secrets.all;
  }

  /** Nothing if it is unset or empty, or if the policy does not pass it. */
  variable(name: string, { isHidden = false } = {}): string | undefined {
    const variables = this.#work.scope.variables();
    const value = Object.hasOwn(variables, name) ? variables[name] : "";
    // To know a webhook's address is to be allowed to call it.
    if (isHidden || isSecret(name) || /hook/i.test(name)) this.#secrets.add(value);
    if (!DIGEST.test(name)) this.#secrets.noted(name, value);
    return value || undefined;
  }

  /**
   * Only the author's text is searched for variables, so no value can name one. A body may have a
   * `${…}` of its own, so there one that is not set stays.
   */
  async pieces(source: string, { isBody = false, isHidden = false } = {}): Promise<Piece[]> {
    const template = source.replace(DOTTED, "${$1}");
    for (const [, name] of template.matchAll(IN_LIQUID)) this.variable(name, { isHidden });
    const pieces = isTemplate(template) ? await this.#work.scope.pieces(template) : [template];
    return pieces.flatMap((piece) =>
      typeof piece === "string" ? this.#expanded(piece, { isBody, isHidden }) : piece
    );
  }

  #expanded(text: string, options: { isBody: boolean; isHidden: boolean }): Piece[] {
    const pieces: Piece[] = [];
    let end = 0;
    for (const match of text.matchAll(REFERENCE)) {
      const [whole, name, fallback] = match;
      const value = this.variable(name, options) ?? fallback;
      if (value === undefined && options.isBody) continue;
      if (value === undefined) throw unset(this.#work.task.step, name);
      pieces.push(text.slice(end, match.index), { value, name: `\${${name}}` });
      end = match.index + whole.length;
    }
    return [...pieces, text.slice(end)];
  }
}

function unset(step: string, name: string): Error {
  const message = `"${step}" needs ${name}, which is not set in its environment.`;
  return new ValidationError("credential_missing", message);
}
