// The `assertions` of a file or of a step: the conditions that a tool can have.
import { CHECK_NAME, CHECK_NAMES, expectedFor } from "../../action/conditions/written.ts";
import {
  type Fault,
  isMapping,
  listOf,
  type Mapping,
  mappingOf,
  type Path,
} from "../../base/document/document.ts";
import { either, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { textOf } from "./values.ts";

/** What the table of keys cannot say of them. */
export function assertionFaults({ assertions }: Mapping, at: Path): Fault[] {
  if (!assertions) return [];
  return (["pre", "post"] as const).flatMap((side) =>
    listOf(mappingOf(assertions)[side]).flatMap((written, index) => {
      const path = [...at, "assertions", side, index];
      const check = isMapping(written) ? textOf(written.check) : undefined;
      if (check === undefined) return [];
      if (!CHECK_NAME.test(check)) return unknownCheck(check, [...path, "check"]);
      const expected = expectedFor(mappingOf(written), side);
      return expected ? { path, rule: "bad-condition", message: `Expected ${expected}` } : [];
    })
  );
}

/** Whether they run a command. */
export function hasCustomCheck({ assertions }: Mapping): boolean {
  return Object.values(mappingOf(assertions)).flatMap(listOf)
    .some((written) => mappingOf(written).check === "custom");
}

function unknownCheck(check: string, path: Path): Fault {
  return {
    path,
    rule: "bad-condition",
    message: `Unknown check ${show(check)}`,
    suggestion: didYouMean(check, CHECK_NAMES) || `The checks are ${either(CHECK_NAMES, "and")}.`,
  };
}
