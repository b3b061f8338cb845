import type { RunEvent } from "../../workflow/events.ts";
import type { Report } from "../../workflow/report/report.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";

/** Who takes part in a run besides the terminal: the live view. */
export interface Onlooker {
  readonly settings: Partial<RunSettings>;
  /** Answers in place of stdin. */
  readonly ask: NonNullable<RunSettings["ask"]>;
  onEvent(event: RunEvent): void;
  onStored(id: string): void;
  /** Its secrets are masked. */
  onReport(report: Report): void;
}
