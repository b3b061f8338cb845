// A tool's made-up answer.
import type { Mapping } from "../../../base/document/document.ts";
import { isJsonText } from "../../../base/text/json.ts";
import { renderGo } from "../../../language/go/render.ts";
import { printed } from "../../../language/go/values.ts";
import type { ToolAnswer } from "../../model.ts";
import type { PackTool } from "../types.ts";
import { answerOf } from "./checked.ts";

export function hasMock({ mock_result, mock_template, mock_parts }: PackTool): boolean {
  return mock_result !== undefined || mock_template !== undefined || mock_parts !== undefined;
}

export function mockAnswer(tool: PackTool, args: Mapping): ToolAnswer {
  const { mock_result, mock_template, mock_parts = [] } = tool;
  const result = mock_template === undefined ? mock_result : templated(mock_template, args);
  const texts = [
    ...result === undefined ? [] : [answerOf(result).content],
    ...mock_parts.flatMap(({ text }) => text ?? []),
  ];
  const media = mock_parts.flatMap(({ media }) =>
    media ? [{ type: media.mime_type, data: media.base64 ?? "" }] : []
  );
  return { content: texts.join("\n"), ...media.length > 0 && { media } };
}

function templated(template: string, args: Mapping): string {
  const text = renderGo(template, args, { print: keptAValue }).trim();
  return isJsonText(text) ? text : JSON.stringify({ result: text });
}

/** A quote in an argument must not end the JSON string that it is printed in. */
function keptAValue(value: unknown, before: string): string {
  const isInString = /^\s*[[{]/.test(before) &&
    before.replace(/\\.|[^"\\]+/gs, "").length % 2 === 1;
  return isInString ? JSON.stringify(printed(value)).slice(1, -1) : printed(value);
}
