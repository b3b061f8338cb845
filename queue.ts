/**
 * Runs calls on other machines, through a Redis: the workers that run them, and their senders.
 *
 * @example
 * ```ts
 * import { openQueue } from "@ukiryu/ukiryu/queue";
 *
 * export async function countLines(url: string, file: string): Promise<unknown> {
 *   await using queue = await openQueue(url);
 *   const { result, error } = await queue.attempt({ tool: "wc", params: { files: [file] } });
 *   if (error) throw error;
 *   return result?.data;
 * }
 * ```
 *
 * @module
 */
export type { Queue, QueueOutcome, QueueRequest, QueueWorker } from "./lib/action/queue.ts";
export type { ConnectOptions } from "./lib/fronts/queue/connection.ts";
export type { WorkerInfo } from "./lib/fronts/queue/messages.ts";
export { openQueue, type QueueOptions, type Sender } from "./lib/fronts/queue/sender.ts";
export { startWorker, type Worker, type WorkerOptions } from "./lib/fronts/queue/worker.ts";
