// What programs said when asked to name themselves, kept so that a warm call starts one process.
// The words are kept, and not what we made of them, so that a changed definition needs no new run.
import { shortHash } from "../../../base/text/hash.ts";
import { cacheFolder } from "../../../host/environment.ts";
import { paths } from "../../../host/path.ts";
import { isGranted } from "../../../host/permissions.ts";
import { optionalText } from "../../../host/read.ts";
import { writeAtomically } from "../../../host/write.ts";

/** A question to a program, and the state of the program's file when it was asked. */
export interface Question {
  readonly key: string;
  readonly stamp: string;
}

export interface Answer extends Question {
  readonly format: number;
  readonly output: string;
}

/** An answer that is stored in any other format is asked for again. */
export const ANSWER_FORMAT = 2;

const memory = new Map<string, Answer>();

export function detectionsFolder(): string | undefined {
  const folder = cacheFolder();
  return folder && paths.join(folder, "detections");
}

export function surveyFile(): string | undefined {
  const folder = detectionsFolder();
  return folder && paths.join(folder, "survey.json");
}

export function recall({ key, stamp }: Question): string | undefined {
  const answer = memory.get(key) ?? stored<Answer>(fileFor(key));
  const isCurrent = answer?.format === ANSWER_FORMAT && answer.key === key &&
    answer.stamp === stamp;
  if (!isCurrent || typeof answer.output !== "string") return undefined;
  memory.set(key, answer);
  return answer.output;
}

export function remember(question: Question, output: string): void {
  const answer = { format: ANSWER_FORMAT, ...question, output };
  memory.set(answer.key, answer);
  store(fileFor(answer.key), answer);
}

export function store(path: string | undefined, content: object): void {
  try {
    if (path && isGranted({ name: "write", path: paths.dirname(path) })) {
      writeAtomically(path, JSON.stringify(content), { overwrite: true });
    }
  } catch {
    // A cache that cannot be written only costs time.
  }
}

export function forgetDetections(): void {
  memory.clear();
}

export function stored<Content>(path: string | undefined): Content | undefined {
  try {
    return JSON.parse(path && optionalText(path) || "null") ?? undefined;
  } catch {
    return undefined; // Damaged: it will be written again.
  }
}

/** One file for each question needs no lock. The file repeats its key, so a clash is only a miss. */
function fileFor(key: string): string | undefined {
  const folder = detectionsFolder();
  return folder && `${folder}${paths.separator}${shortHash(key)}.json`;
}
