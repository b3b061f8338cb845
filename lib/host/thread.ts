// Another thread. Every runtime has Node's, and only those can be told not to keep us alive.
import { Worker } from "node:worker_threads";

/** Its first message says that it listens. Deno drops a question that comes before then. */
const BOOTSTRAP = `import("node:worker_threads").then(async ({ parentPort, workerData }) => {
  const { answer } = await import(workerData);
  parentPort.on("message", (question) => answer(question, (reply) => parentPort.postMessage(reply)));
  parentPort.postMessage(null);
});`;

export interface Hearer<Reply> {
  hear(reply: Reply): void;
  /** The thread could not start, or it died, or `hear` threw. */
  fail(error: unknown): void;
}

export interface Thread<Question, Reply> {
  /** Passes on each reply, and keeps our process alive, until the function that it returns is called. */
  ask(question: Question, hearer: Hearer<Reply>): () => void;
  /** On Deno, one that is busy goes on until it is idle. */
  end(): void;
}

/** `address` is the URL of a module that exports `answer(question, reply)`. */
export function startThread<Question, Reply>(address: string): Thread<Question, Reply> {
  // The flags that we were started with, such as --import or --test, are not for it.
  const worker = new Worker(BOOTSTRAP, { eval: true, workerData: address, execArgv: [] });
  let current: Hearer<Reply> | undefined;
  const hear = (reply: Reply): void => {
    try {
      current?.hear(reply);
    } catch (error) {
      current?.fail(error);
    }
  };
  const { promise: listening, resolve } = Promise.withResolvers<void>();
  worker.once("message", () => {
    worker.on("message", hear);
    resolve();
  });
  worker.on("error", (error) => current?.fail(error));
  worker.on("exit", () => current?.fail(new Error("A thread ended before it had answered.")));
  return {
    ask(question, hearer) {
      current = hearer;
      worker.ref();
      listening.then(() => worker.postMessage(question)).catch(hearer.fail);
      return () => {
        current = undefined;
        worker.unref();
      };
    },
    end: () => void worker.terminate(),
  };
}
