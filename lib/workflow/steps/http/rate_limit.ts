// A step's `rate_limit`: so many requests in a span of time, and more tries after a 429.
import { backoffOf } from "../../../action/retry.ts";
import { type Fault, isMapping } from "../../../base/document/document.ts";
import { pause } from "../../../host/timer.ts";
import { atLeast, notAmong, unfit } from "../faults.ts";
import type { Site, Work } from "../step_type.ts";
import type { Sending } from "./send.ts";

const SPANS_MS: Readonly<Record<string, number>> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
};

export function rateLimitFaults(site: Site): Fault[] {
  return [
    ...unfit(site, ["rate_limit", "requests"], atLeast(1)),
    ...unfit(site, ["rate_limit", "max_retries"], atLeast(0)),
    ...unfit(site, ["rate_limit", "initial_delay_ms"], atLeast(0)),
    ...notAmong(site, ["rate_limit", "per"], Object.keys(SPANS_MS)),
    ...notAmong(site, ["rate_limit", "backoff"], ["fixed", "exponential"]),
  ];
}

/** Steps with one `key` share their allowance. Without a key, those with one origin do. */
export function rateLimitOf(work: Work, url: string): Sending {
  const limit = work.step.keys.rate_limit;
  if (!isMapping(limit)) return {};
  const { key = url.split("/", 3).join("/"), requests, per = "second" } = limit;
  const rule = {
    retries: Number(limit.max_retries ?? 3),
    backoff: limit.backoff === "fixed" ? "constant" : "exponential",
    delayMs: Number(limit.initial_delay_ms ?? 1000),
  } as const;
  return {
    async queue() {
      if (requests === undefined) return;
      const starts = (work.shared.get(`rate_limit ${key}`) ?? []) as number[];
      work.shared.set(`rate_limit ${key}`, starts);
      const now = performance.now();
      const free = (starts.at(-Number(requests)) ?? -Infinity) + SPANS_MS[String(per)];
      starts.push(Math.max(now, free));
      if (free > now) await pause(free - now, work.signal);
    },
    waitAfter({ http, failure }, tries) {
      if (http?.status !== 429 || tries > rule.retries) return undefined;
      return failure?.retryAfterMs ?? backoffOf(rule, tries);
    },
  };
}
