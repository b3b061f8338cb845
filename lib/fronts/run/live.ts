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
  #drawn: readonly string[] = [];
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
    if (this.#held) return void this.#held.push(text);
    const lines = this.#drawn;
    stderr.write(`${this.#wiped()}${text}\n${this.#drawing(lines)}`);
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
    stderr.write(`${this.#drawing(lines)}\x1B[J`);
  }

  /** Each line is written over, and not wiped first, so that nothing flickers. */
  #drawing(lines: readonly string[]): string {
    const text = this.#back() + lines.map((line) => `${line}\x1B[K\n`).join("");
    this.#drawn = lines;
    return text;
  }

  /** It starts a column in, since tmux takes a wipe of the whole screen as a cue to save it. */
  #wiped(): string {
    const text = this.#drawn.length > 0 ? `${this.#back()} \x1B[J\r` : "";
    this.#drawn = [];
    return text;
  }

  #back(): string {
    return this.#drawn.length > 0 ? `\r\x1B[${this.#drawn.length}A` : "";
  }
}
