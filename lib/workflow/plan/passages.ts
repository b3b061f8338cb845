// Faults in the templates and the code of one workflow.
import { type Fault, mappingsIn } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Note } from "../../formats/visor/holes.ts";
import { locateInside } from "../../formats/visor/place.ts";
import { firstOf } from "../load/findings.ts";
import { type Passage, surveyOf } from "../load/keys/survey.ts";
import { textOf } from "../load/values.ts";
import { codeProblem, templateProblem } from "../scope/syntax.ts";
import type { Definition } from "../workflow.ts";
import { mixUpIn } from "./mix_ups.ts";

const HOLE = /\{%-?\s*(raw|comment)\s*-?%\}[^]*?end\1|\{\{[^{}]*\}\}|\{%[^{}]*%\}/g;
const OUTPUT =
  /(?<![\w.'"-])outputs(?:_raw|_history|\.history)?(?:\.([\w-]+)|\[(["'])([^"'\n]+)\2\])/g;
/** Liquid reads these of any mapping, and `outputs` has a history of its own. */
const NO_STEPS = ["history", "size", "first", "last"];

/** `isThorough` adds the checks that would load Liquid for a run that can do without it. */
export async function passageFindings(
  definition: Definition,
  { isThorough }: { readonly isThorough: boolean },
): Promise<Finding[]> {
  const { document } = definition;
  const known = outputNames(definition);
  const faults: (Note & Fault)[] = [];
  for (const passage of surveyOf(document.data).passages) {
    const { path, text, language } = passage;
    const problem = await problemIn(passage);
    if (problem) faults.push({ ...problem, path, ...verdictOn(passage, problem) });
    if (problem || language === "javascript") continue;
    const notes = [
      ...known ? unknownOutputs(text, known) : [],
      ...isThorough && language === "shell" ? (await import("./holes.ts")).holesIn(text) : [],
    ];
    // The note stays as it is, since its suggestion is worked out only if it is shown.
    for (const note of notes) {
      faults.push(Object.assign(note, { path, severity: "warning" as const }));
    }
  }
  return firstOf(faults).map((fault) => locateInside(document, fault, fault.offset));
}

function verdictOn(passage: Passage, { offset }: Note): Pick<Fault, "severity"> & Partial<Note> {
  const suggestion = mixUpIn(passage, offset);
  return suggestion
    ? { severity: "warning", rule: "mixed-languages", suggestion }
    : { severity: "error" };
}

async function problemIn({ text, language }: Passage): Promise<Note | undefined> {
  if (language !== "javascript") {
    const problem = await templateProblem(text);
    return problem &&
      { ...problem, rule: "bad-template", message: `Cannot read the template: ${problem.message}` };
  }
  const problem = await codeProblem(text);
  if (problem === undefined) return undefined;
  const line = Number(/\bon line (\d+)/.exec(problem)?.[1] ?? 1);
  const offset = text.trimEnd().split("\n").slice(0, -1).slice(0, line - 1)
    .reduce((length, each) => length + each.length + 1, 0);
  // The finding has the line in the file, and a second number would only confuse.
  const message = `Cannot read the JavaScript: ${problem.replace(/ on line \d+/, "")}`;
  return { offset, rule: "bad-code", message };
}

/** What `outputs` can have. Nothing if code decides that. */
function outputNames({ steps, outputs }: Definition): ReadonlySet<string> | undefined {
  const preparations = [...steps.values()].flatMap(({ onInit }) => onInit ?? []);
  if (preparations.some(({ runCode }) => runCode !== undefined)) return undefined;
  const prepared = preparations.flatMap(({ run }) => mappingsIn(run))
    .flatMap(({ as, tool, step, workflow }) => textOf(as ?? tool ?? step ?? workflow) ?? []);
  return new Set([...steps.keys(), ...outputs.map(({ name }) => name), ...prepared]);
}

function unknownOutputs(template: string, known: ReadonlySet<string>): Note[] {
  const holes = [...template.matchAll(HOLE)].filter(([, skipped]) => !skipped);
  return holes.flatMap((hole) =>
    [...hole[0].matchAll(OUTPUT)].flatMap(({ 1: bare, 3: quoted, index }) => {
      const name = bare ?? quoted;
      if (known.has(name) || NO_STEPS.includes(name)) return [];
      return {
        offset: hole.index + index,
        rule: "unknown-output",
        message: `There is no step ${show(name)}, so this is always empty`,
        get suggestion(): string | undefined {
          return didYouMean(name, known) || undefined;
        },
      };
    })
  );
}
