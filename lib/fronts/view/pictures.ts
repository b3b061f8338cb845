// The pictures that a task wrote. One is asked for by its place in the events, never by a path.
import { type Period, readUntouched, untouched, wasWrittenIn } from "../../host/own_file.ts";
import { paths } from "../../host/path.ts";
import type { HttpReply } from "../../host/sockets.ts";
import type { TaskEnded } from "../../workflow/events.ts";
import { wordsOf } from "./mentions.ts";
import type { TaskReply } from "./replies.ts";
import type { Shown } from "./shown.ts";

const MOST_BYTES = 32 * 1024 * 1024;
const MOST_PICTURES = 100;
const MOST_CANDIDATES = 2000;
const HEAD_BYTES = 4096;
/** Even when it is opened as a page, an SVG then has no origin, runs nothing and fetches nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

/** A file is a picture only if its name and its first bytes agree that it is. */
const FORMATS = [
  { type: "image/png", name: /\.png$/i, head: /^.PNG\r\n/s },
  { type: "image/jpeg", name: /\.jpe?g$/i, head: /^\xff\xd8\xff/ },
  { type: "image/gif", name: /\.gif$/i, head: /^GIF8[79]a/ },
  { type: "image/webp", name: /\.webp$/i, head: /^RIFF.{4}WEBP/s },
  { type: "image/avif", name: /\.avif$/i, head: /^.{4}ftypavi[fs]/s },
  { type: "image/bmp", name: /\.bmp$/i, head: /^BM/ },
  { type: "image/svg+xml", name: /\.svg$/i, head: /<svg[\s>]/ },
] as const;

/** A path with a picture's name. One that no tool declared was only mentioned. */
interface Candidate {
  readonly path: string;
  readonly isDeclared: boolean;
}

export function picturesOf(
  event: TaskEnded,
  { serial, run, folder }: { serial: number; run?: string; folder?: string },
): TaskReply["pictures"] {
  const query = run === undefined ? "" : `?${new URLSearchParams({ run })}`;
  return [...candidatesOf(event, folder).entries()]
    .filter(([, candidate]) => isOwn(candidate, event, folder))
    .slice(0, MOST_PICTURES)
    .map(([index, { path }]) => ({
      name: paths.basename(path),
      url: `/files/${serial}-${index}${query}`,
    }));
}

export function pictureReply(log: Shown, id: string): HttpReply | undefined {
  const [, serial, index] = /^([1-9]\d{0,8})-(\d{1,9})$/.exec(id)?.map(Number) ?? [];
  if (serial === undefined) return undefined;
  const [found] = log.after(serial - 1);
  const event = found?.[1];
  if (event?.type !== "task_ended") return undefined;
  const candidate = candidatesOf(event, log.folder).at(index);
  if (!candidate || !isOwn(candidate, event, log.folder)) return undefined;
  const { path } = candidate;
  const format = FORMATS.find(({ name }) => name.test(path));
  const body = format && readUntouched(path, periodOf(event), MOST_BYTES);
  if (!body || !format.head.test(String.fromCharCode(...body.subarray(0, HEAD_BYTES)))) return;
  const headers = { "content-type": format.type, "content-security-policy": POLICY };
  return { status: 200, headers, body };
}

/** They depend on nothing but the event, so each keeps its place. */
function candidatesOf({ outcome }: TaskEnded, folder: string | undefined): Candidate[] {
  const isPicture = (path: string): boolean => FORMATS.some(({ name }) => name.test(path));
  const declared = new Set(outcome.calls?.flatMap(({ files = [] }) => files).filter(isPicture));
  const mentioned = folder === undefined
    ? []
    : wordsOf(outcome).filter(isPicture).map((word) => paths.resolve(folder, word));
  return [...new Set([...declared, ...mentioned])].slice(0, MOST_CANDIDATES)
    .map((path) => ({ path, isDeclared: declared.has(path) }));
}

function isOwn({ path, isDeclared }: Candidate, event: TaskEnded, folder = ""): boolean {
  const period = periodOf(event);
  return isDeclared ? untouched(path, period) !== undefined : wasWrittenIn(folder, path, period);
}

function periodOf({ outcome: { startedAt, durationMs } }: TaskEnded): Period {
  return { from: startedAt, to: startedAt + durationMs };
}
