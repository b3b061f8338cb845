/** What the steps have given so far, as one task sees it. All but `names` take constant time. */
export interface Past {
  names(): Iterable<string>;
  has(step: string): boolean;
  /** Under a `forEach`, the current item's. */
  output(step: string): unknown;
  /** Under a `forEach`, the whole list. */
  raw(step: string): unknown;
  history(step: string): readonly Entry[];
}

/** One output of a step. */
export interface Entry {
  readonly output: unknown;
  /** When, in milliseconds since 1970. */
  readonly at: number;
  /** Its place among the outputs of all steps. */
  readonly serial: number;
}
