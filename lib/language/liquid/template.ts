// Liquid, as the rest of the code sees it. Import it lazily: it brings the package.
import { analyzeSync, Context, type Liquid, type Template, toValueSync } from "liquidjs";
import { duration } from "../../base/text/phrase.ts";
import type { Hole, Piece } from "../pieces.ts";
import { engineWith, LIMITS } from "./engine.ts";
import { explained, TemplateError } from "./error.ts";
import type { Filters, Scope } from "./filters.ts";
import type { Hint } from "./hints.ts";
import type { Bounds } from "./inside.ts";
import { type Outline, outlinesOf } from "./outline.ts";
import { TemplateParser } from "./parser.ts";
import { Print, Written } from "./parts.ts";
import { Printer } from "./printer.ts";
import { begin } from "./state.ts";

export interface TemplateOptions {
  /** More filters. Keep one table for all templates, as an engine is made for each table. */
  readonly filters?: Filters;
}

export interface RenderOptions extends Bounds {
  readonly timeoutMs?: number;
}

/** A place where a template reads a variable that it does not set itself. */
export interface Use {
  /** The names that lead to the value, up to the first that is computed. */
  readonly path: readonly string[];
  readonly offset: number;
  readonly hint?: Hint;
}

/** A parsed template. Making one and rendering it throw `TemplateError`. */
export class LiquidTemplate {
  readonly #engine: Liquid;
  readonly #parser: TemplateParser;
  readonly #parts: Template[];
  #uses?: readonly Use[];

  constructor(readonly source: string, { filters }: TemplateOptions = {}) {
    if (source.length > LIMITS.source) {
      throw new TemplateError(`it is over the limit of ${LIMITS.source} characters`, 0);
    }
    if (source.split(/\{[{%]/).length - 1 > LIMITS.tags) {
      throw new TemplateError(`it is over the limit of ${LIMITS.tags} tags and outputs`, 0);
    }
    this.#engine = engineWith(filters);
    this.#parser = new TemplateParser(this.#engine);
    this.#parts = explained(() => this.#parser.parse(source));
  }

  /** Plain text, in which the quoting filters quote. */
  text(scope: Scope, options: RenderOptions = {}): string {
    return this.#render(scope, { ...options, quotes: true }).buffer;
  }

  /** The value of a template that is one `{{ … }}`, blanks aside. Any other gives its text. */
  value(scope: Scope, options: RenderOptions = {}): unknown {
    const parts = this.#parts.filter((part) => !(part instanceof Written) || part.text.trim());
    const { buffer, printed } = this.#render(scope, { ...options, quotes: true });
    const isOneValue = parts.length === 1 && parts[0] instanceof Print;
    return isOneValue && typeof printed !== "string" ? printed : buffer;
  }

  /** Shell text. Its holes are quoted later, by their place, so the quoting filters do nothing. */
  pieces(scope: Scope, options: RenderOptions = {}): Piece[] {
    const { pieces } = this.#render(scope, { ...options, quotes: false });
    if (!this.#parser.quotes || !pieces.some(isRaw)) return pieces;
    // Nothing will quote a raw hole later, so whatever went into it must be quoted now.
    const quoted = this.#render(scope, { ...options, quotes: true }).pieces.filter(isRaw);
    return pieces.map((piece) => isRaw(piece) ? { ...piece, value: quoted.shift()?.value } : piece);
  }

  /** Shell text in which every hole is code, so the quoting filters must quote. */
  trustedPieces(scope: Scope, options: RenderOptions = {}): Piece[] {
    return this.#render(scope, { ...options, quotes: true }).pieces
      .map((piece) => typeof piece === "string" ? piece : { ...piece, mode: "raw" });
  }

  /** What it could print, with no values. Each branch is in at least one of these. */
  outlines(): Outline[] {
    return outlinesOf(this.#parts);
  }

  uses(): readonly Use[] {
    return this.#uses ??= this.#findUses();
  }

  #findUses(): Use[] {
    const { globals } = analyzeSync(this.#parts, { partials: false });
    const lineStarts = [0, ...Array.from(this.source.matchAll(/\n/g), ({ index }) => index + 1)];
    return Object.values(globals).flat().map(({ segments, location: { row, col } }) => {
      const computed = segments.findIndex((segment) => typeof segment === "object");
      const path = segments.slice(0, computed < 0 ? undefined : computed).map(String);
      const offset = lineStarts[row - 1] + col - 1;
      return { path, offset, hint: this.#parser.hints.get(offset) };
    });
  }

  #render(scope: Scope, options: RenderOptions & { readonly quotes: boolean }): Printer {
    const { folder, refusalOf, quotes, timeoutMs = LIMITS.timeMs } = options;
    const liquid = this.#engine;
    const limits = { sync: true, renderLimit: timeoutMs };
    // `increment` writes to the scope that it is given.
    const context = new Context({ ...scope }, liquid.options, limits, { liquid });
    begin(context, { scope, folder, refusalOf, quotes, loopNames: this.#parser.loopNames });
    const printer = new Printer(context);
    explained(() => toValueSync(liquid.renderer.renderTemplates(this.#parts, context, printer)), {
      "template render limit exceeded": `it took longer than ${duration(timeoutMs)}`,
      "memory alloc limit exceeded": `it made more than ${LIMITS.memory} characters and items`,
    });
    return printer;
  }
}

function isRaw(piece: Piece): piece is Hole {
  return typeof piece !== "string" && piece.mode === "raw";
}
