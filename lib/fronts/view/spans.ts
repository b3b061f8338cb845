import type { SpanRecord } from "../../action/trace/record.ts";

const MOST_SPANS = 10_000;
const MOST_CHARACTERS = 16 * 1024 * 1024;

/** The latest spans of a run. A trace file is the place for them all. */
export class RecentSpans {
  /** With its size. A map keeps their order, and forgets the oldest at no cost. */
  readonly #spans = new Map<SpanRecord, number>();
  readonly #oldest = this.#spans.entries();
  #characters = 0;

  get size(): number {
    return this.#spans.size;
  }

  all(): SpanRecord[] {
    return [...this.#spans.keys()];
  }

  add(span: SpanRecord): void {
    const size = JSON.stringify(span).length;
    this.#spans.set(span, size);
    this.#characters += size;
    while (this.size > MOST_SPANS || this.#characters > MOST_CHARACTERS && this.size > 1) {
      const [oldest, itsSize] = this.#oldest.next().value!;
      this.#spans.delete(oldest);
      this.#characters -= itsSize;
    }
  }
}
