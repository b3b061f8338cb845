// A few lines at the foot of a terminal, drawn again as the run goes on.
import { columns, rows } from "../../host/terminal.ts";
import { after } from "../../host/timer.ts";
import { stderr } from "../cli/terminal.ts";
import { type Ended, frameOf } from "./frame.ts";
import type { Standing, Tally } from "./tally.ts";

/** A run that is over sooner draws nothing, and no number of events draws more often. */
const FRAME_MS = 100;
const RECENT = 5;

export class Live {
  readonly #tally: Tally;
  readonly #startedAt = Date.now();
  readonly #recent: Ended[] = [];
  /** The lines that were held back while the terminal was another's. */
  #held: string[] | undefined;
  #drawn = 0;
  #stop: () => void;

  constructor(tally: Tally) {
    this.#tally = tally;
    this.#stop = after(FRAME_MS, () => this.#tick());
  }

  end(standing: Standing, at: number): void {
    if (this.#recent.push({ standing, at }) > RECENT) this.#recent.shift();
  }

  /** Prints a line that stays, above the view. */
  print(text: string): void {
    if (this.#held) this.#held.push(text);
    else stderr.line(this.#wiped() + text);
  }

  async aside<T>(work: () => Promise<T>): Promise<T> {
    stderr.write(this.#wiped());
    this.#held = [];
    try {
      return await work();
    } finally {
      const held = this.#held;
      this.#held = undefined;
      for (const text of held) this.print(text);
    }
  }

  close(): void {
    this.#stop();
    stderr.write(this.#wiped());
  }

  #tick(): void {
    this.#stop = after(FRAME_MS, () => this.#tick());
    if (this.#held) return;
    const lines = frameOf(this.#tally, {
      ...{ recent: this.#recent, startedAt: this.#startedAt, now: Date.now() },
      // A full line may wrap, and a full screen scrolls. Neither could then be wiped.
      ...{ width: columns() - 1, height: rows() - 1, paint: stderr.paint },
    });
    // Each line is written over, and not wiped first, so that nothing flickers.
    stderr.write(`${this.#back()}${lines.map((line) => `${line}\x1B[K\n`).join("")}\x1B[J`);
    this.#drawn = lines.length;
  }

  #wiped(): string {
    const text = this.#drawn > 0 ? `${this.#back()}\x1B[J` : "";
    this.#drawn = 0;
    return text;
  }

  #back(): string {
    return this.#drawn > 0 ? `\r\x1B[${this.#drawn}A` : "";
  }
}
