// One picture of a run for the live view: what has just ended, what is under way, and the whole.
import { exactly } from "../chat/printable.ts";
import { widthOf } from "../cli/report.ts";
import { markOf, type Paint, remarksOn, statusOf } from "./lines.ts";
import { endedOf, type Standing, type Tally } from "./tally.ts";

export interface Ended {
  readonly standing: Standing;
  readonly at: number;
}

export interface Framing {
  readonly recent: readonly Ended[];
  readonly startedAt: number;
  readonly now: number;
  readonly width: number;
  readonly height: number;
  readonly paint: Paint;
}

interface Row {
  readonly mark: string;
  readonly name: string;
  /** How much of it is done, from 0 to 1. */
  readonly part?: number;
  readonly remarks: string;
}

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const MOST_ROWS = 12;
const BAR = 20;
/** The mark, and the gaps after it and after the name. */
const FURNITURE = 4;

/** No more lines than the height, and none wider than the width. */
export function frameOf(tally: Tally, framing: Framing): string[] {
  const { recent, now, height, paint } = framing;
  const room = Math.max(0, Math.min(height, MOST_ROWS) - 1);
  const spinner = paint("cyan", SPINNER[Math.floor(now / 100) % SPINNER.length]);
  const fitting = tally.active.size > room ? room - 1 : room;
  const rows: Row[] = [];
  for (const standing of tally.active.values()) {
    if (rows.length >= fitting) break;
    rows.push(activeRow(standing, spinner, now));
  }
  if (rows.length < tally.active.size && room > 0) {
    rows.push({ mark: " ", name: `${tally.active.size - rows.length} more`, remarks: "" });
  }
  const past = recent.slice(Math.max(0, recent.length - (room - rows.length)));
  const all = [...past.map((ended) => endedRow(ended, paint)), ...rows, wholeRow(tally, framing)];
  const widest = Math.max(...all.map(({ name }) => widthOf(name)));
  const nameWidth = Math.min(widest, Math.ceil((framing.width - FURNITURE) / 2));
  return all.map((row) => lineOf(row, nameWidth, framing));
}

function activeRow(standing: Standing, mark: string, now: number): Row {
  const { items, ended, attempt, pass } = standing;
  const remarks = [
    items !== undefined && `${endedOf(standing)}/${items}`,
    ended.failed > 0 && `${ended.failed} failed`,
    pass > 1 && `pass ${pass}`,
    items === undefined && attempt > 1 && `try ${attempt}`,
    clock(now - standing.startedAt),
  ];
  const part = items ? endedOf(standing) / items : undefined;
  return { mark, name: exactly(standing.name), part, remarks: joined(remarks) };
}

function endedRow({ standing, at }: Ended, paint: Paint): Row {
  const remarks = joined([remarksOn(standing), clock(at - standing.startedAt)]);
  return { mark: markOf(statusOf(standing), paint), name: exactly(standing.name), remarks };
}

function wholeRow({ workflow, total, finished, failed }: Tally, { now, startedAt }: Framing): Row {
  const remarks = joined([
    `${finished.size}/${total} steps`,
    failed.size > 0 && `${failed.size} failed`,
    clock(now - startedAt),
  ]);
  return { mark: " ", name: exactly(workflow), part: finished.size / (total || 1), remarks };
}

/** In a narrow window the bar goes first, and then the ends of the words. */
function lineOf({ mark, name, part, remarks }: Row, nameWidth: number, framing: Framing): string {
  const { width, paint } = framing;
  if (nameWidth < 1) return width > 0 ? mark : "";
  const room = width - FURNITURE - nameWidth;
  const label = clipped(name, nameWidth);
  const start = `${mark} ${label}${" ".repeat(nameWidth - widthOf(label))}  `;
  // It is sized by the window alone, so that it keeps still as the words change.
  const length = Math.min(BAR, room - 26);
  if (part === undefined || length < 5) return start + paint("dim", clipped(remarks, room));
  const full = Math.floor(Math.min(part, 1) * length);
  const bar = paint("cyan", "━".repeat(full)) + paint("dim", "─".repeat(length - full));
  return `${start}${bar} ${paint("dim", clipped(remarks, room - length - 1))}`;
}

function clipped(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  if (width < 1) return "";
  const characters = [...text].slice(0, width);
  while (widthOf(characters.join("")) >= width) characters.pop();
  return `${characters.join("")}…`;
}

/** Whole seconds, since digits that race are no use to a reader. */
function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  if (seconds < 1) return "";
  return seconds < 60 ? `${seconds}s` : `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
}

function joined(remarks: readonly (string | false)[]): string {
  return remarks.filter(Boolean).join(", ");
}
