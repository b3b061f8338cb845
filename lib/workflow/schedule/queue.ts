/** Visor's order: the plan that a step came with, its level in the graph, then its place. */
export type Rank = readonly [wave: number, level: number, order: number];

/** Hands out the lowest rank first, and of equals the oldest. */
export class RankedQueue<Entry> {
  /** Sorted with the next one last, where it is cheap to remove. */
  readonly #entries: { readonly rank: Rank; readonly entry: Entry }[] = [];

  add(rank: Rank, entry: Entry): void {
    let [low, high] = [0, this.#entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(this.#entries[middle].rank, rank) > 0) low = middle + 1;
      else high = middle;
    }
    this.#entries.splice(low, 0, { rank, entry });
  }

  get first(): Entry | undefined {
    return this.#entries.at(-1)?.entry;
  }

  dropFirst(): void {
    this.#entries.pop();
  }
}

function compare(a: Rank, b: Rank): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}
