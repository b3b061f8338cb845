// The facts of a run as the journal keeps them, with a reference in the place of each secret.
import type { Mapping } from "../../base/document/document.ts";
import { newMark, References } from "../journal/references.ts";
import { secretsOf } from "../journal/secrets.ts";
import type { Definition } from "../workflow.ts";
import type { Facts } from "./facts.ts";

/** Its version is the state file's. */
export interface StoredFacts {
  readonly mark: string;
  readonly facts: Facts;
}

export function toStored(facts: Facts, definition: Definition, inputs: Mapping): StoredFacts {
  const mark = newMark();
  return { mark, facts: new References(mark, secretsOf(definition, inputs)).conceal(facts) };
}

/** A secret that is no longer set becomes stars. */
export function fromStored(stored: StoredFacts, definition: Definition, inputs: Mapping): Facts {
  const { reveal, mask } = new References(stored.mark, secretsOf(definition, inputs));
  return mask(reveal(stored.facts));
}
