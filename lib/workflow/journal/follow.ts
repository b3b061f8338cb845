// Reading a stored run bit by bit, while this process or another may still be adding to it.
import type { Mapping } from "../../base/document/document.ts";
import type { RunEvent } from "../events.ts";
import { References } from "./references.ts";
import { rewriteEvent, rewriteValues } from "./secrets.ts";
import { openStore, type StoredRun } from "./store.ts";

/** A run's events, with their secrets masked. */
export interface EventLog {
  /**
   * Those after a serial, each with its own. They count from 1. An event whose JSON lacks the
   * `hint` may be left out, which is quicker.
   */
  after(serial: number, hint?: string): Iterable<readonly [number, RunEvent]>;
}

export interface Followed extends EventLog, Disposable {
  readonly inputs: Mapping;
  readonly folder: string;
  /** How it stands now. */
  standing(): Promise<StoredRun>;
}

export async function followRun(id: string): Promise<Followed> {
  const store = await openStore();
  const close = (): void => store[Symbol.dispose]();
  const standing = () => store.state.transact(() => store.named(id));
  try {
    const row = await standing();
    const { mark, inputs } = store.requestOf(row);
    const { mask } = new References(mark, new Map());
    return {
      inputs: rewriteValues(inputs, mask),
      folder: row.folder,
      standing,
      *after(last, hint) {
        while (true) {
          const page = store.pageOf(row, last, hint);
          if (page.length === 0) return;
          for (const { serial, content } of page) {
            const event: RunEvent = JSON.parse(content);
            yield [serial, content.includes(mark) ? rewriteEvent(event, mask) : event];
            last = serial;
          }
        }
      },
      [Symbol.dispose]: close,
    };
  } catch (error) {
    close();
    throw error;
  }
}
