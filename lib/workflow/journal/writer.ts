// One run's place in the journal, while this process is at work on it.
import { messageOf } from "../../base/errors.ts";
import { Batcher } from "../../host/batcher.ts";
import type { RunEvent, RunStatus } from "../events.ts";
import type { References } from "./references.ts";
import { rewriteEvent } from "./secrets.ts";
import type { Row, Store } from "./store.ts";

const UPDATE = "UPDATE runs SET status = ?, changed_at = ?, bytes = ? WHERE serial = ?";
const MOST_ROWS = 16;
/** How often the run's size is noted, so that it is roughly known after a kill. */
const NOTE_BYTES = 1024 * 1024;

export interface Writing {
  readonly row: Row;
  readonly references: References;
  readonly warn: (message: string) => void;
}

export class Writer {
  readonly #store: Store;
  readonly #writing: Writing;
  readonly #release: () => void;
  readonly #batcher = new Batcher<RunEvent>((events) => this.#insert(events));
  #serial: number;
  #bytes: number;
  #noted: number;
  #isBroken = false;

  /** Claims the run. Call it in a transaction. */
  constructor(store: Store, writing: Writing) {
    const { row } = writing;
    this.#store = store;
    this.#writing = writing;
    this.#serial = store.lastSerialOf(row);
    this.#bytes = this.#noted = row.bytes;
    this.#note("running");
    this.#release = store.claim(row.id);
  }

  /** How many events the run has. */
  get serial(): number {
    return this.#serial;
  }

  /** A task's end outlives our process once this returns, and its start a moment later. */
  write(event: RunEvent): void {
    if (event.type === "task_started") this.#batcher.add(event);
    else this.#batcher.flush(event);
  }

  /** A journal that fails does not end the run. */
  #insert(events: readonly RunEvent[]): void {
    if (this.#isBroken) return;
    const { row, references } = this.#writing;
    const contents = events.map((event) =>
      JSON.stringify(references.isEmpty ? event : rewriteEvent(event, references.conceal))
    );
    try {
      for (let at = 0; at < contents.length; at += MOST_ROWS) {
        this.#store.append(row, this.#serial + at, contents.slice(at, at + MOST_ROWS));
      }
      this.#serial += contents.length;
      for (const content of contents) this.#bytes += content.length;
      if (this.#bytes - this.#noted > NOTE_BYTES) this.#note("running");
    } catch (error) {
      this.#break(error);
    }
  }

  async end(status: RunStatus): Promise<void> {
    this.#batcher.close();
    let isReleased = false;
    try {
      await this.#store.state.transact(() => {
        this.#note(status);
        isReleased = true;
        this.#release();
      });
    } catch (error) {
      this.#break(error);
      if (!isReleased) this.#release();
    }
  }

  #note(status: RunStatus | "running"): void {
    this.#store.state.run(UPDATE, status, Date.now(), this.#bytes, this.#writing.row.serial);
    this.#noted = this.#bytes;
  }

  #break(error: unknown): void {
    if (this.#isBroken) return;
    this.#isBroken = true;
    this.#writing.warn(
      `The journal stops here, so resuming would repeat what follows. ${messageOf(error)}`,
    );
  }
}
