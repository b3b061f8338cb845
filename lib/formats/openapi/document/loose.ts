// Real documents have wrong types in places that no call needs, so each value is read loosely.
import { type Fault, listOf, type Path } from "../../../base/document/document.ts";
import { DefinitionValidationError } from "../../../base/errors.ts";

/** Reports something that we can work around. The path starts at what is being read. */
export type Warn = (path: Path, message: string, more?: Partial<Fault>) => void;

/** YAML reads `name: 404` as a number. */
export function textOf(value: unknown): string | undefined {
  const isScalar = ["string", "number", "boolean"].includes(typeof value);
  return isScalar ? String(value).trim() || undefined : undefined;
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => textOf(item) ?? []);
}

export function flagOf(value: unknown): boolean | undefined {
  return textOf(value) === undefined ? undefined : /^(?:true|yes)$/i.test(String(value));
}

/** A mistake that nothing can be made of. Whoever reports it for an operation adds the full stop. */
export function flaw(message: string): DefinitionValidationError {
  return new DefinitionValidationError("definition_invalid", message);
}
