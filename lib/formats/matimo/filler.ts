import type { CheckedInput } from "../../action/action.ts";
import { plainValues } from "../../action/input/values.ts";
import { show } from "../../base/text/phrase.ts";
import { type Credential, isSecret, placedCredentials, readCredential } from "./credentials.ts";
import { encode, sourcesOf } from "./encodings.ts";
import { type Layout, unsentIn } from "./layout.ts";
import { once } from "./once.ts";
import type { Encoding } from "./schema.ts";
import { type Slot, slotsIn, type Template } from "./template.ts";
import { joined, type Writer } from "./writers.ts";

const credentialsOf = once(placedCredentials);
const secretNamesOf = once((layout: Layout) => {
  const { definition: { parameters = {} }, uses } = layout;
  const names = [...Object.keys(parameters), ...uses.map(({ name }) => name)];
  return new Set(names.filter((name) => isSecret(name, layout)));
});

/** The values of one call, and the filling of its templates. */
export class Filler {
  /** The secrets that have been placed so far, by name. */
  readonly secrets = new Set<string>();
  readonly warnings: string[] = [];
  readonly #values: Map<string, unknown>;
  readonly #read = new Map<string, string | undefined>();
  readonly #credentials: ReadonlyMap<string, Credential>;

  constructor(readonly layout: Layout, readonly input: CheckedInput) {
    const { execution } = layout.definition;
    this.#values = new Map(Object.entries(plainValues(input.values)));
    this.#credentials = credentialsOf(layout);
    this.#warnOf(unsentIn(layout), "the definition has no place for it");
    if (execution.type === "http") {
      execution.parameter_encoding?.forEach((each) => this.#derive(each));
    }
  }

  /** Undefined if it is unset. */
  valueOf({ name, expression }: Pick<Slot, "name" | "expression">): unknown {
    if (expression) return expression.evaluate((name) => this.valueOf({ name }));
    const value = this.#values.get(name) ?? this.#credential(name);
    if (value !== undefined && secretNamesOf(this.layout).has(name)) this.secrets.add(name);
    return value;
  }

  /** A slot that is unset leaves nothing. */
  fill(template: Template, write: Writer = joined): string {
    return template.map((part) => {
      if (typeof part === "string") return part;
      const value = this.valueOf(part);
      if (value === undefined) return "";
      return this.input.mistakes.attempt(part.name, () => write(value, part)) ?? "";
    }).join("");
  }

  /** Whether a template has slots, and a value for none of them. */
  isUnset(template: Template): boolean {
    const slots = slotsIn(template);
    return slots.length > 0 && slots.every((slot) => this.valueOf(slot) === undefined);
  }

  #credential(name: string): string | undefined {
    const credential = this.#credentials.get(name);
    if (credential && !this.#read.has(name)) {
      this.#read.set(name, readCredential(this.layout.definition.name, credential, this.input));
    }
    return this.#read.get(name);
  }

  #derive(encoding: Encoding): void {
    const { target } = encoding;
    const names = sourcesOf(encoding);
    if (this.#values.has(target) && !names.includes(target)) {
      const elsewhere = this.layout.uses.map(({ name }) => name);
      return this.#warnOf(
        names.filter((name) => !elsewhere.includes(name)),
        `${show(target)} is given in its place`,
      );
    }
    const sources = names.map((name): [string, unknown] => [name, this.valueOf({ name })])
      .filter(([, value]) => value !== undefined);
    const encoded = encode(encoding, new Map(sources), this.input.mistakes);
    if (sources.some(([name]) => this.secrets.has(name))) this.input.hide(encoded);
    this.#values.set(target, encoded);
  }

  /** A default is the author's own, so its loss is no news to the caller. */
  #warnOf(names: readonly string[], reason: string): void {
    for (const name of names.filter((each) => this.#values.has(each))) {
      const usual = this.layout.definition.parameters?.[name]?.default;
      if (JSON.stringify(this.#values.get(name)) === JSON.stringify(usual)) continue;
      this.warnings.push(`${show(name)} is not used: ${reason}.`);
    }
  }
}
