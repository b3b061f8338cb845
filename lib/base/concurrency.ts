import { onAbort } from "./abort.ts";

/** How many finished results may wait behind a slow one, for each job. It bounds the memory. */
const BACKLOG = 64;
const MOST_BACKLOG = 10_000;

/**
 * Works on up to `jobs` items at once, and yields the results in the items' order, each as soon
 * as those before it are out. Items are read only as they are needed, and no more
 * once `stop` is aborted.
 */
export async function* mapConcurrently<Item, Outcome>(
  items: Iterable<Item> | AsyncIterable<Item>,
  work: (item: Item, index: number) => Promise<Outcome>,
  jobs: number | (() => number),
  stop?: AbortSignal,
): AsyncGenerator<Outcome> {
  const queue: Promise<Outcome>[] = [];
  let [running, isReading, isWanted] = [0, true, true];
  const isFull = (): boolean => {
    const most = typeof jobs === "number" ? jobs : jobs();
    return running >= most || queue.length >= Math.min(most * BACKLOG, most + MOST_BACKLOG);
  };
  let changed = Promise.withResolvers<void>();
  const notify = (): void => {
    changed.resolve();
    changed = Promise.withResolvers();
  };
  const enqueue = (outcome: Promise<Outcome>): void => {
    running++;
    queue.push(outcome);
    const finish = (): void => {
      running--;
      notify();
    };
    outcome.then(finish, finish);
    notify();
  };
  // Reading runs apart from yielding, so that a result is not held up by input that is slow to come.
  const read = async (): Promise<void> => {
    let index = 0;
    for await (const item of items) {
      if (!isWanted || stop?.aborted) return;
      enqueue(work(item, index++));
      while (isWanted && isFull()) await changed.promise;
    }
  };
  read().catch((error) => enqueue(Promise.reject(error))).then(() => {
    isReading = false;
    notify();
  });
  const stopListening = onAbort(stop, notify);
  try {
    while (isReading && !stop?.aborted || queue.length > 0) {
      if (queue.length === 0) await changed.promise;
      else {
        const outcome = await queue[0];
        queue.shift();
        notify();
        yield outcome;
      }
    }
  } finally {
    isWanted = false;
    stopListening();
    notify();
  }
}
