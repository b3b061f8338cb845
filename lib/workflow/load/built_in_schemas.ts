// What a model is asked to write when a step names a schema and does not state one.
import type { Mapping } from "../../base/document/document.ts";

function text(description: string, choices?: readonly string[]): Mapping {
  return { type: "string", description, ...choices && { enum: choices } };
}

function object(required: readonly string[], properties: Mapping): Mapping {
  return { type: "object", required, properties };
}

const ISSUE = object(["file", "line", "message", "severity"], {
  file: text("The path, from the root of the project."),
  line: { type: "integer", description: "Where it starts, from 1." },
  endLine: { type: "integer", description: "Where it ends, if on a later line." },
  ruleId: text("A short name for this kind of fault."),
  message: text("What is wrong, and why that matters."),
  severity: text("How much it matters.", ["info", "warning", "error", "critical"]),
  category: text("Such as security, performance, style, logic or documentation."),
  suggestion: text("How to mend it, in words."),
  replacement: text("The code to put in place of those lines."),
});

const PLAIN = object(["text"], { text: text("The whole answer, in Markdown.") });

export const BUILT_IN_SCHEMAS: Readonly<Record<string, Mapping>> = {
  "code-review": object(["issues"], {
    issues: { type: "array", description: "Empty if nothing is wrong.", items: ISSUE },
  }),
  overview: object(["text"], {
    text: text("What the change does and where, in Markdown."),
    tags: object([], {
      label: text("One word for the kind of change, such as bug or feature."),
      "review-effort": { type: "integer", minimum: 1, maximum: 5, description: "1 is the least." },
    }),
  }),
  "issue-assistant": object(["text"], {
    text: text("The reply, in Markdown."),
    intent: text("What the writer wants: issue_triage, comment_reply or comment_retrigger."),
    labels: {
      type: "array",
      description: "Labels that suit the issue.",
      items: { type: "string" },
    },
  }),
  plain: PLAIN,
};
