import type { Report } from "./report.ts";

/** A run's result for programs. Each field is always there, and is null where it has no value. */
export function jsonOf(report: Report): object {
  return {
    run: report.id ?? null,
    workflow: report.definition.name,
    success: report.success,
    status: report.status,
    output: report.output ?? null,
    error: report.error ?? null,
    steps: report.steps.map((step) => ({
      name: step.name,
      type: step.type,
      status: step.status,
      output: step.output ?? null,
      text: step.text ?? null,
      error: step.error ?? null,
      handled: step.isHandled ?? false,
      reason: step.reason ?? null,
      runs: step.runs,
      cached: step.cached,
      interrupted: step.interrupted ?? 0,
      items: step.items ?? null,
      duration_ms: Math.round(step.durationMs),
    })),
    issues: report.issues.map((issue) => ({
      step: issue.step,
      severity: issue.severity,
      message: issue.message,
      rule_id: issue.ruleId ?? null,
      category: issue.category ?? null,
      file: issue.file ?? null,
      line: issue.line ?? null,
      end_line: issue.endLine ?? null,
      suggestion: issue.suggestion ?? null,
    })),
    duration_ms: Math.round(report.durationMs),
  };
}
