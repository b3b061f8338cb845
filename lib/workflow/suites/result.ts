// What a case came to, fit to be shown: placed in its file, with no secret, and not too long.
import { locate } from "../../base/document/document.ts";
import { maskOf, secretsOf } from "../journal/secrets.ts";
import type { Complaint } from "./expect/check.ts";
import type { CaseResult, StageResult } from "./report.ts";
import { type Staging, variablesOf } from "./stage.ts";
import type { Case } from "./suite.ts";

export type Failure = Complaint & { readonly stage?: string };

interface Ending {
  readonly failures: readonly Failure[];
  readonly stages?: readonly StageResult[];
  readonly durationMs?: number;
}

/** A message starts with what came, and ends with what was expected. */
const KEPT_AT_EACH_END = 400;

export function resultOf(
  tested: Pick<Case, "name" | "stages">,
  { failures, stages = [], durationMs = 0 }: Ending,
  staging: Staging,
): CaseResult {
  const { definition } = staging.suite;
  const { document } = definition;
  const secrets = [
    secretsOf(definition, {}, staging.settings.env),
    ...tested.stages.map((stage) =>
      secretsOf(definition, stage.keys.workflow_input ?? {}, variablesOf(stage, staging))
    ),
  ];
  const mask = maskOf(...secrets);
  return {
    file: document.file,
    name: tested.name,
    status: failures.length > 0 ? "failed" : "passed",
    failures: failures.map(({ stage, ...fault }) => {
      const finding = mask(locate(document, fault));
      return { ...finding, message: abridged(finding.message), stage };
    }),
    stages: stages.map((stage) => ({
      ...stage,
      errors: mask(stage.errors).map(abridged),
      suggestedMocks: mask(stage.suggestedMocks),
    })),
    durationMs,
  };
}

function abridged(text: string): string {
  const cut = text.length - 2 * KEPT_AT_EACH_END;
  if (cut < KEPT_AT_EACH_END) return text;
  const [start, end] = [text.slice(0, KEPT_AT_EACH_END), text.slice(-KEPT_AT_EACH_END)];
  return `${start}…(${cut} more characters)…${end}`.toWellFormed();
}
