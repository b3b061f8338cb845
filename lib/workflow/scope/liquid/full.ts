// The templates that need Liquid itself. Import this lazily.
import { UkiryuError } from "../../../base/errors.ts";
import { sentences } from "../../../base/text/phrase.ts";
import { TemplateError } from "../../../language/liquid/error.ts";
import { LiquidTemplate, type RenderOptions } from "../../../language/liquid/template.ts";
import type { Frame } from "../frame.ts";
import { isFromUrl, subjectOf } from "../place.ts";
import { remembered } from "../remembered.ts";
import { isVariable } from "../variables.ts";
import { withQuotedOptions } from "./chat_history.ts";
import { FILTERS, FRAME } from "./filters.ts";

export type Way = "text" | "value" | "pieces" | "trustedPieces";

export type Rendered<Chosen extends Way> = ReturnType<LiquidTemplate[Chosen]>;

interface Rendering {
  readonly frame: Frame;
  readonly source: string;
  read(name: string): unknown;
}

const parsed = remembered((source) => ({
  template: new LiquidTemplate(withQuotedOptions(source), { filters: FILTERS }),
  words: [...new Set([...source.match(/\w+/g) ?? [], ...source.match(/\w[\w-]*\w/g) ?? []])],
}));

export async function renderFully<Chosen extends Way>(
  { frame, source, read }: Rendering,
  way: Chosen,
): Promise<Rendered<Chosen>> {
  try {
    const { template, words } = parsed(source);
    const options = words.includes("readfile") ? await readingOf(frame, source) : {};
    const named = words.filter((word) => isVariable(frame, word)).map((name) => [name, read(name)]);
    const variables = { ...Object.fromEntries(named), [FRAME]: frame };
    return template[way](variables, options) as Rendered<Chosen>;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    const subject = subjectOf(frame, "template", source, error.offset);
    const message = sentences(`${subject} failed: ${error.message}.`, error.suggestion);
    throw new UkiryuError("step_failed", message);
  }
}

export function parsingProblem(source: string): TemplateError | undefined {
  try {
    parsed(source);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return error;
  }
}

async function readingOf(frame: Frame, source: string): Promise<RenderOptions> {
  if (isFromUrl(frame, source)) return {};
  const { refusalOf } = await import("../fence.ts");
  return {
    folder: frame.folder ?? frame.settings.cwd,
    refusalOf: (path) => refusalOf(path, frame.settings),
  };
}
