import type { Mapping } from "../../base/document/document.ts";
import type { Piece } from "../../language/pieces.ts";
import type { MemoryChange } from "../events.ts";
import type { CodeOptions } from "./code/run.ts";
import { simpleValue } from "./code/simple.ts";
import { type Frame, namespaceOf, record, type ScopeOptions } from "./frame.ts";
import { renderData, renderPieces, renderText } from "./liquid/render.ts";
import type { Memory } from "./memory.ts";
import { environmentOf, LAYERED } from "./variables.ts";

let sandbox: Promise<typeof import("./code/run.ts")> | undefined;

/** What one task's templates and code can see. To make one costs next to nothing. */
export class Scope {
  #frame: Frame;

  constructor(options: ScopeOptions) {
    this.#frame = { ...options, more: {}, changes: [] };
  }

  /** What was changed in the memory through it, or through any scope that was made from it. */
  get changes(): MemoryChange[] {
    return this.#frame.changes;
  }

  /** With more variables. `outputs`, `inputs`, `args` and `env` are laid over what it has. */
  with(variables: Mapping): Scope {
    const before = this.#frame.more;
    const more = { ...before, ...variables };
    for (const name of LAYERED) {
      if (before[name]) more[name] = { ...before[name], ...variables[name] as Mapping };
    }
    return this.#changed({ more });
  }

  text(template: string): Promise<string> {
    return renderText(this.#frame, template);
  }

  /** Liquid in each text, at any depth. A text that is one hole keeps the value's type. */
  value(data: unknown): Promise<unknown> {
    return renderData(this.#frame, data);
  }

  /** For shell text, URLs and JSON, where a value must stay apart from what the author wrote. */
  pieces(template: string): Promise<Piece[]> {
    return renderPieces(this.#frame, template);
  }

  /** The value of an expression, or of a body with `return`. */
  async evaluate(code: string, options: CodeOptions = {}): Promise<unknown> {
    const simple = options.before ? undefined : simpleValue(this.#frame, code);
    if (simple) return simple.value;
    const { runCode } = await (sandbox ??= import("./code/run.ts"));
    return await runCode(this.#frame, code, options);
  }

  /** A condition may be several statements, of which the last is the answer. */
  async holds(code: string): Promise<boolean> {
    return Boolean(await this.evaluate(code, { givesLast: true }));
  }

  /** The environment that a step may see. */
  variables(): Readonly<Record<string, string>> {
    return environmentOf(this.#frame);
  }

  /** To read. A change must go through `change`, or a resumed run would lose it. */
  get memory(): Pick<Memory, "get" | "has" | "keys"> {
    return this.#frame.memory;
  }

  /** The part of the memory that is meant when none is named. */
  get namespace(): string {
    return namespaceOf(this.#frame);
  }

  change(change: Omit<MemoryChange, "namespace"> & { readonly namespace?: string }): void {
    record(this.#frame, { ...change, namespace: change.namespace ?? this.namespace });
  }

  /** Does some work while no other task's code changes the memory. */
  inTurn<T>(work: (scope: Scope) => Promise<T>): Promise<T> {
    return this.#frame.memory.inTurn(() => work(this.#changed({ hasTurn: true })));
  }

  #changed(changes: Partial<Frame>): Scope {
    const scope = new Scope(this.#frame);
    scope.#frame = { ...this.#frame, ...changes };
    return scope;
  }
}
