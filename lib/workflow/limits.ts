/** Past these a workflow is refused, or its step fails. */
export const LIMITS = {
  steps: 10_000,
  /** Of one `forEach`, over all the items that it ran for. */
  items: 100_000,
  /** Workflows inside workflows. */
  depth: 10,
  /** Of one task's output, as JSON. */
  outputBytes: 16 * 1024 * 1024,
} as const;
