// The flag of each command that removes what is old.
import { show } from "../../base/text/phrase.ts";
import { type FlagValues, misuse } from "./command.ts";

const DAY_MS = 24 * 60 * 60 * 1000;
const USUAL_DAYS = "30";

export const AGE = {
  "older-than": { value: "DAYS", help: `Keep what is newer; ${USUAL_DAYS} if not given` },
} as const;

/** What is from before this time is old. */
export function cutoffFrom({ "older-than": days = USUAL_DAYS }: FlagValues<typeof AGE>): Date {
  if (/^\d{1,5}(?:\.\d+)?$/.test(days)) return new Date(Date.now() - Number(days) * DAY_MS);
  throw misuse(`--older-than is ${show(days)}, expected a number of days.`);
}
