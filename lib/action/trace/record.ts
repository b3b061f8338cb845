/** The `version` on each line of a trace file. */
export const TRACE_FORMAT = 1;

/** The value of a span's attribute. Other data is recorded as JSON text. */
export type AttributeValue = string | number | boolean | string[];

/** One span that has ended. Its secrets are masked. */
export interface SpanRecord {
  /** The trace that it is a part of: 32 hex digits. */
  readonly traceId: string;
  /** Its own id: 16 hex digits. */
  readonly spanId: string;
  /** The span that it is inside, which may be another process's. */
  readonly parentSpanId?: string;
  /** What was done, such as `visor.check.build`. */
  readonly name: string;
  /** When it began: seconds since 1970, and nanoseconds. */
  readonly startTime: [number, number];
  /** When it ended, likewise. */
  readonly endTime: [number, number];
  /** How long it took, in milliseconds. */
  readonly duration: number;
  /** What is known of it. */
  readonly attributes: Readonly<Record<string, AttributeValue>>;
  /** What happened during it, such as a line that a step logged. */
  readonly events: readonly {
    readonly name: string;
    readonly time: [number, number];
    readonly attributes: Readonly<Record<string, AttributeValue>>;
  }[];
  /** Whether it failed. The attribute `error.message` says why. */
  readonly status: "ok" | "error";
}

export function timeOf(milliseconds: number): [number, number] {
  return [Math.floor(milliseconds / 1000), Math.floor(milliseconds % 1000 * 1e6)];
}

export function millisecondsOf([seconds, nanoseconds]: readonly [number, number]): number {
  return seconds * 1000 + nanoseconds / 1e6;
}
