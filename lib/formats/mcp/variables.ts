// The variables in an entry, in the forms of each program that keeps such a file.
import { ValidationError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import { homeFolder, isSet, neededVariable } from "../../host/environment.ts";
import { paths } from "../../host/path.ts";
import type { SecretFinder } from "./secrets.ts";

export interface Surroundings {
  /** The server's name. */
  readonly name: string;
  readonly workspace: string;
  /** Where the scripts that came with its file are. */
  readonly home: string;
  /** The defaults of VS Code's `inputs`, by their ids. */
  readonly inputs: ReadonlyMap<string, string>;
  readonly secrets: SecretFinder;
  /** The only variables that it may refer to. Absent: all of ours. */
  readonly variables?: Values;
}

type Values = Readonly<Record<string, string>>;

/** `${{ env.NAME }}`, `${…}`, and a `$NAME` that is a word of its own, which a password hardly is. */
const REFERENCE =
  /\$\{\{\s*env\.(\w+)\s*\}\}|\$\{((?:[^{}]|\$\{[^{}]*\})*)\}|(?<=^|\s)\$([A-Z_][A-Z\d_]*)(?=$|[\s/])/g;
const VARIABLE = /^(?:env:)?([A-Za-z_]\w*)(?::-(.*))?$/s;
const EDITORS_OWN = /^(?:command|config|file|workspaceFolder):(?!-)/;

/** Fills variables in, and notes those that are not set. What is filled in is never scanned again. */
export class Variables {
  readonly #around: Surroundings;
  readonly #unset = new Set<string>();

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** A bare `$NAME` stays, since an argument may be a script. `own` come before our variables. */
  inText(text: string, own: Values = {}): string {
    return text.replace(
      REFERENCE,
      (whole, dotted, inner, bare) => bare ? whole : this.#valueOf(dotted ?? inner, own) ?? whole,
    );
  }

  /** For `env` and `headers`. */
  inValues(values: Values, own: Values = {}): Record<string, string> {
    const filled = (text: string): string =>
      text.replace(
        REFERENCE,
        (whole, dotted, inner, bare) => this.#valueOf(dotted ?? inner ?? bare, own) ?? whole,
      );
    return Object.fromEntries(Object.entries(values).map(([key, text]) => [key, filled(text)]));
  }

  /** Throws if any that was asked for is not set. */
  check(): void {
    const names = [...this.#unset];
    if (names.length === 0) return;
    const which = names.length === 1 ? "which is not set" : "which are not set";
    const message = `The server "${this.#around.name}" needs ${either(names, "and")}, ${which} ` +
      "in the environment.";
    throw new ValidationError("credential_missing", message);
  }

  /** Nothing, if it is no reference that any of those programs knows. */
  #valueOf(reference: string, own: Values): string | undefined {
    const known = this.#predefined(reference);
    if (known !== undefined) return known;
    if (reference.startsWith("input:")) return this.#input(reference.slice("input:".length));
    if (EDITORS_OWN.test(reference)) {
      const message = `The server "${this.#around.name}" uses ${show(`\${${reference}}`)}, ` +
        "which only its editor can fill in. Use a variable, as in ${NAME}.";
      throw new ValidationError("invalid_option", message);
    }
    const [, name, fallback] = VARIABLE.exec(reference) ?? [];
    if (name === undefined) return undefined;
    const value = Object.hasOwn(own, name) ? own[name] : this.#variable(name);
    if (value) return this.#around.secrets.noted(name, value);
    if (fallback !== undefined) return this.inText(fallback, own);
    if (value === undefined && (this.#around.variables || !isSet(name))) this.#unset.add(name);
    return "";
  }

  #variable(name: string): string | undefined {
    const { variables } = this.#around;
    if (!variables) return neededVariable(name);
    return Object.hasOwn(variables, name) ? variables[name] : undefined;
  }

  #predefined(reference: string): string | undefined {
    const { workspace } = this.#around;
    if (reference === "workspaceFolder" || reference === "workspaceRoot") return workspace;
    if (reference === "workspaceFolderBasename") return paths.basename(workspace);
    if (reference === "pathSeparator" || reference === "/") return paths.separator;
    return reference === "userHome" ? homeFolder() : undefined;
  }

  /** An editor would ask for it. Here `api-key` and `apiKey` both come from API_KEY. */
  #input(id: string): string {
    const name = id.replace(/(?<=[a-z])(?=[A-Z])|\W+/g, "_").toUpperCase();
    const value = this.#variable(name) ?? this.#around.inputs.get(id);
    if (value === undefined) this.#unset.add(name);
    return this.#around.secrets.noted(name, value ?? "");
  }
}
